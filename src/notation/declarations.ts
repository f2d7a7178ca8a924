import { LETTERS, type Role, roleOf, WORDS } from "./keywords.ts";
import { rangeIn } from "./label.ts";
import { marked } from "./marks.ts";
import { nameIn } from "./names.ts";
import { blanks, groupOf, type Passage, part, type Token, trimmed } from "./passage.ts";
import { inside, items } from "./split.ts";

/** A statement such as `F = {q1}` or `Startzustand: z0`. */
export interface Declaration {
  readonly role: Role;
  readonly key: string;
  readonly value: Token;
  readonly members: readonly Token[];
}

export interface Declarations {
  readonly declared: readonly Declaration[];
  /** The entries of `M = (Q, Σ, δ, q0, F)`. */
  readonly tuple: readonly Token[];
  /** The text with blanks in their place, so that every offset stays as it is. */
  readonly rest: Passage;
}

const WORD = Object.values(WORDS).join("|");
const LETTER = Object.values(LETTERS).join("|");
const SET = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`;
const BULLET = String.raw`(?:[-•] |\d\. )?`;
const JOINT = "with|where|and|mit|und|wobei";
/** A word needs `:`, `=` or "is". A letter needs `=`, or `:` and one value, since `F: a b` may be a table's row. */
const KEY = new RegExp(
  `(?<=^|[\\s;,."])${BULLET}(?:(?:the|der|die|das|set of|menge der|${JOINT}) ){0,3}` +
    `(?:(${WORD})(?: \\(?(?:${LETTER})\\)?)?(?: {0,9}:?[:=]| (?:is|are|ist|sind):?(?= ))(?: ?(?:${LETTER}) ?=)?` +
    `|(${LETTER}) {0,9}(?::?=|:(?= ?(?:\\{[^{}\\n]*\\}|[^\\s;]+) *(?:$|;))))"?`,
  "gimu",
);
/** A set in braces, or else the rest of the statement. In a spreadsheet's row, that is the rest of the line. */
const VALUE = new RegExp(
  String.raw`^[ \t]*${SET}(?![ \t]*,[ \t]*\{)(?: ?[,.])?|^;.*|^[^;\n]*?(?= →\S|[;\n]|$)`,
);
/** `q2 is accepting`, `z0 ist der Startzustand`. */
const SENTENCE = new RegExp(
  `(?<=^|[;.,] ?)${BULLET}(?:(?:${JOINT}) )?([^\\s;,]{1,40}(?:(?:, ?| and | und )[^\\s;,]{1,40}){0,20}) (?:is|are|ist|sind) ` +
    `(?:(?:the|an?|der|die|ein|only|einzige) ){0,2}(${WORDS.start}|${WORDS.accepting})(?:,? (?:and|und)\\b| ?[.;,]| *$)`,
  "dgimu",
);
const TUPLE = new RegExp(
  String.raw`(?<![^\s:])(?:[A-Z]\w{0,3} ?:?= ?\(|\((?=\{|[QZVNΣ] ?,))((?:[^(){}]|${SET})*)\)(?! ?[=→])[,.]?(?: (?:${JOINT})\b:?)?`,
  "dg",
);
/** `δ:`, `δ: Q × Σ → Q` or `P =` in front of the transitions or rules. */
const HEADING = new RegExp(
  `(?<=^|[\\s;,])${BULLET}(?:(?:${JOINT}) )?(?:δ|Δ|delta|P|R|[Tt]ransitions?(?: function)?|Übergänge|Übergangsfunktion|[Rr]ules|[Pp]roductions|Regeln|Produktionen)(?: δ)? ?` +
    String.raw`(?:: ?\w ?[×x] ?[^→\n]{1,20}→[^,;\n]{1,12}|:?= ?(?=\{\s*(?:\(|[^{}\n]{0,200}→))|:(?= *$| *\{| *[^\s→]{1,60} ?[→(]))`,
  "gm",
);

/** Takes the declarations out of a table, a list of transitions or a grammar. */
export function declarationsIn(passage: Passage): Declarations {
  const declared: Declaration[] = [];
  const { tuple, rest } = withoutTuple(passage);
  const unsaid = rest.replace(SENTENCE, (match) => {
    declared.push(declaration(match[2], groupOf(match, 1)));
    return blanks(match[0]);
  });

  const { text } = unsaid;
  const keys = [...text.matchAll(KEY)].filter(([, word, letter]) => roleOf(word ?? letter));
  let kept = "";
  for (const [index, key] of keys.entries()) {
    const after = part({ text, at: 0 }, key.index + key[0].length, keys[index + 1]?.index);
    const value = part(after, 0, VALUE.exec(after.text)?.[0].length ?? 0);
    if (key[2] && listsMoves(trimmed(value))) continue;
    declared.push(declaration(key[1] ?? key[2], value));
    kept += text.slice(kept.length, key.index) + blanks(key[0] + value.text);
  }
  const undeclared = unsaid.overwritten(kept + text.slice(kept.length));
  return { declared, tuple, rest: undeclared.replace(HEADING, ([heading]) => blanks(heading)) };
}

/** Whether a set holds transitions or rules, and not names. */
export function listsMoves({ text }: Token): boolean {
  return /^\{[^']*→|^\{\s*\((?:[^(),]*,[^(),]*,|\()/.test(text);
}

/** Transitions or rules that are written out inside the tuple stay in the text. */
function withoutTuple(passage: Passage): Pick<Declarations, "tuple" | "rest"> {
  let tuple: Token[] = [];
  const rest = passage.replace(TUPLE, (match) => {
    const [whole, list] = match;
    const entries = items(groupOf(match, 1), ",;");
    const isTelling = whole.includes("=") ? /[{δΣ]|delta/.test(list) : /, ?(?:δ|Δ|delta|P) ?,/.test(list);
    if (tuple.length > 0 || entries.length < 4 || !isTelling) return whole;
    tuple = entries;
    const moves = entries.slice(2).find(listsMoves) ?? { text: "", at: match.index };
    const begin = moves.at - match.index;
    return blanks(whole.slice(0, begin)) + moves.text + blanks(whole.slice(begin + moves.text.length));
  });
  return { tuple, rest };
}

export function declaration(key: string, written: Token): Declaration {
  const value = trimmed({
    ...written,
    text: written.text.replace(/"|^[\s,;|]+|(?<![\s,.;|])[\s,.;|]+$/g, blanks),
  });
  return { role: roleOf(key) ?? "other", key, value, members: membersOf(value) };
}

export function membersOf(set: Token): Token[] {
  const members = items(inside(set, "{[") ?? set, ",; \t\n|").filter(
    ({ text }) => !/^(?:and|und|∅|-|none|keine?r?)$/.test(text) && !isAside(text),
  );
  return members.flatMap((member, index) => {
    const between =
      /^(?:\.{2,3}|…|\\[lc]?dots)$/.test(member.text) &&
      namesBetween(members[index - 1]?.text, members[index + 1]?.text);
    return between ? between.map((text) => ({ text, at: member.at })) : member;
  });
}

/** `(nothing read yet)`, but neither the pair `(p, q)` nor the mark `(start state)`. */
function isAside(text: string): boolean {
  return /^\([^,]* [^,]*\)$/.test(text) && marked({ text, at: 0 }).name.text !== "";
}

/** What the dots stand for in `q0, …, q4` and `a, …, z`. */
function namesBetween(before = "", after = ""): string[] | undefined {
  const [, stem, first, last] =
    /^(\D*)(\d{1,3}) \1(\d{1,3})$/.exec(`${nameIn(before)} ${nameIn(after)}`) ?? [];
  if (stem === undefined) return rangeIn(`${before}-${after}`)?.slice(1, -1);
  return Array.from(
    { length: Number(last) - Number(first) - 1 },
    (_, index) => stem + (Number(first) + index + 1),
  );
}
