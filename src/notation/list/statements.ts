import { type Passage, type Token, trimmed } from "../passage.ts";

/** One line or clause of a list of transitions. A lone state, such as `*q1`, has only `from`. */
export interface Statement {
  readonly from: Token;
  readonly label?: Token;
  readonly to?: Token;
  readonly output?: Token;
  /** `p a q` has no sign of its own, so it might be a row of a table. */
  readonly bare: boolean;
}

/** Ranges, since the patterns take ten times as long to compile with Unicode's classes. */
const LETTERS = String.raw`\w\u00c0-\u1fff₀-₉\u3040-\ud7ff`;
/** Every repetition is bounded and can match a text in one way only, so that a failed match costs constant time. */
const WORD = String.raw`(?:'[^'\n]{0,200}'|(?:_\{\w{1,20}\}|[${LETTERS}⊥∅€$#]){1,60}(?:[-.][${LETTERS}]{1,30}){0,3}'{0,3})`;
const GROUP = String.raw`[{[(](?:[^{}[\]()\n→=]|[{[(][^{}[\]()\n]{0,200}[}\])]){0,400}[}\])]`;
const NAME = String.raw`(?:[→>*] ?){0,2}(?:${WORD}|${GROUP})(?:\*| \((?:start|final|accept|end)\w{0,9}\))?(?: ?/ ?${WORD})?`;
const SYMBOL = String.raw`(?:${WORD}|[-+*.<>!?%&@^\\])(?: ?/(?: ?(?:${WORD}|-(?!→)))?)?`;
const LABEL = String.raw`(?:${SYMBOL}(?: ?[,|] ?${SYMBOL}){0,40}|\{[^{}\n]{1,200}\})`;
const END = String.raw`(?=[ \t,.|}]{0,40}(?:;|$))`;
const FIRST = String.raw`(?<=(?:^|;)[ \t|•-]{0,40})`;
const FROM = `(?<from>${NAME})`;
const READS = `(?<label>${LABEL})`;
const TO = `(?<to>${NAME}(?:, ?${NAME}){1,20}${END}|${NAME}|-)(?![${LETTERS}])`;
const CALL = String.raw`(?:δ|Δ|[Dd]elta|[dfTt])(?:_?\w|')?`;
const WRITES = "(?:[λωμγβgh]|lambda|out|output|[Aa]usgabe)";
const ON = "(?:on|with|via|by|reading|input|mit|bei|für|über|durch|liest)(?: input| Eingabe)?";
const GOES = "(?:→|(?:goes|go|moves?|geht(?: es)?) (?:to|nach|zu|in) )";

/** The ways to write a transition. A `~` stands for any blanks, or none. */
const FORMS = [
  String.raw`${WRITES}~\(~${FROM}~(?:,~${READS}~)?\)~[=→]~(?<output>${WORD}|-)`,
  String.raw`(?:${CALL}~)?\(~${FROM}~[,;]~${READS}~\)~(?::?=|[→∋:])~(?:(?=${CALL}\()|${TO})`,
  String.raw`${FROM}~(?:-{1,4}~[([]?|→~(?=${SYMBOL}~→))${READS}[)\]]?~-{0,2}→~(?=${TO})`,
  String.raw`${FROM}~(?:→\^|\\xrightarrow)\{?${READS}\}?~(?=${TO})`,
  String.raw`${FROM}~→~(?<to>${NAME})(?:~[:,]~| ${ON} | ~[([](?:label~=~)?)${READS}[)\]]?${END}`,
  `${FROM}~(?:[,+]| ${ON} )~${READS}~(?:=|${GOES})~${TO}`,
  `${FIRST}${FROM}[ \\t]~${READS}~→~${TO}${END}`,
  `(?:[Ff]rom|[Vv]on|[Ii]n) ${FROM},? ${ON} ${READS},? (?:go |goes |geht es |geht's )?(?:to|nach|zu|in) ${TO}`,
  String.raw`(?:${CALL}~)?\(~${FROM}~,~(?<label>${SYMBOL})~,~(?<to>${NAME})~\)`,
  String.raw`\(\(~${FROM}~,~${READS}~\)~,~(?<to>${NAME})~\)`,
].map(compiled);
/** `p: a → q, b → r` names its state once. */
const HEAD = compiled(
  `${FIRST}(?:[Ss]tate |Zustand )?${FROM}~:(?=\\s{0,40}(?:- )?(?:${ON} )?${LABEL}~${GOES})`,
);
const BRANCH = compiled(`(?:${ON} )?${READS}~${GOES}~(?<to>${NAME})`);
const TRIPLES = [
  `${FIRST}${FROM}(?:~[,|]~|[ \\t]~)(?<label>${SYMBOL}(?:,${SYMBOL}){0,40}?)(?:~[,|]~|[ \\t]~)(?<to>${NAME})${END}`,
  `(?<=^)${FROM}~;~${READS}~;~(?<to>${NAME})[; ]{0,40}$`,
].map(compiled);
const QUADRUPLE = compiled(
  `(?<=^[ \\t|]{0,9})${[FROM, `(?<label>${SYMBOL})`, `(?<to>${NAME})`, `(?<output>${WORD}|-)`].join("(?:~[,;|]~|[ \\t]~)")}${END}`,
);
const LONE = compiled(`${FIRST}(?=[→>*]|${WORD}~[*/])${FROM}${END}`);
const BETWEEN = /(?:[\s,;.|•]|-{2,}|:-+|- |\(?\d{1,3}[.)] |(?:and|und) )*/y;

function compiled(pattern: string): RegExp {
  return new RegExp(pattern.replaceAll("~", "[ \\t]{0,40}"), "dmy");
}

/** The statements in their order, and as plain tokens the lines that are none. */
export function* statementsIn({ text }: Passage, hasOutputColumn: boolean): Generator<Statement | Token> {
  let head: Token | undefined;
  let chained = -1;
  for (let at = 0; ; ) {
    BETWEEN.lastIndex = at;
    at += BETWEEN.exec(text)?.[0].length ?? 0;
    if (at >= text.length) return;
    const found = firstMatch(
      [HEAD, ...(head ? [BRANCH] : []), ...(hasOutputColumn ? [QUADRUPLE] : []), ...FORMS, ...TRIPLES, LONE],
      text,
      at,
    );
    if (!found && at >= chained && "{}".includes(text[at])) {
      at++;
      continue;
    }
    if (!found) {
      // The target of `p -a→ q` was left in place, since it may be the source of a further arrow.
      const rest = /[^;\n]*/y;
      rest.lastIndex = at;
      const line = rest.exec(text)?.[0] ?? "";
      if (at >= chained) yield trimmed({ text: line, at });
      at = at < chained ? chained : at + line.length;
      continue;
    }
    const [form, match] = found;
    const group = (name: string): Token | undefined => {
      const [start, end] = match.indices?.groups?.[name] ?? [];
      return start === undefined ? undefined : { text: text.slice(start, end), at: start };
    };
    const [from = head, label, to, output] = ["from", "label", "to", "output"].map(group);
    const continues = at < chained;
    if (continues && !(to && to.at >= at + match[0].length)) {
      at = chained;
      continue;
    }
    at += match[0].length;
    if (to) chained = to.at + to.text.length;
    if (form !== BRANCH) head = form === HEAD ? from : undefined;
    if (from) yield { from, label, to, output, bare: form === LONE || TRIPLES.includes(form) };
  }
}

function firstMatch(
  forms: readonly RegExp[],
  text: string,
  at: number,
): [RegExp, RegExpExecArray] | undefined {
  for (const form of forms) {
    form.lastIndex = at;
    const match = form.exec(text);
    if (match) return [form, match];
  }
  return undefined;
}
