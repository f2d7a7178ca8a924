import { FORMAT_NAMES } from "../../../assets/messages/notation.ts";
import { GRAMMARS } from "../../../assets/messages/notation-grammars.ts";
import type { Rule } from "../../core/grammar/grammar.ts";
import { checkLimit } from "../../core/limits.ts";
import { alphabetOf } from "../../core/word.ts";
import { phrase } from "../../reply/message.ts";
import { type Declarations, declarationsIn, membersOf } from "../declarations.ts";
import type { Context, Format, Input } from "../format.ts";
import type { Role } from "../keywords.ts";
import { nameIn, raised, SUBSCRIPT } from "../names.ts";
import { excerpt, type Passage, type Token } from "../passage.ts";
import { ENCLOSED, productionsIn } from "./productions.ts";
import { nonterminalsIn, Vocabulary } from "./vocabulary.ts";

export const grammarFormat: Format = {
  name: FORMAT_NAMES.grammar,
  prefixes: ["grammar", "grammatik", "cfg", "bnf"],
  detect: isGrammar,
  read: readGrammar,
};

/** An arrow with a left side, which a table's start arrow lacks. */
const RULE =
  /(?:^|[;{]|: )[ \t]{0,40}(?:[-•*] |\(?\d+[.)] )?(?:[<⟨][^\n→]{1,400}[>⟩]|[\p{L}[][\p{L}\p{N}_'{}[\]-]{0,60})[ \t]{0,40}(?:→|::=)/mu;
const EQUATION = /^[ \t]{0,40}\p{Lu}\w{0,60} ?:?=(?! ?[{(])/gmu;

function isGrammar({ text }: Passage): boolean {
  const head = text.slice(0, 20_000);
  if (RULE.test(head)) return !/^[a-z\d] →[^|]* \*\w[^|]*$/.test(head);
  return !head.includes("→") && head.includes("|") && (head.match(EQUATION)?.length ?? 0) > 1;
}

function readGrammar(typed: Passage, context: Context): Input {
  const declarations = declarationsIn(withArrows(typed));
  const passage = declarations.rest.trim().replace(/^\{(.*)\}[.,]?$/gs, ([, rules]) => ` ${rules}`);
  const productions = productionsIn(passage, context);
  if (productions.length === 0)
    throw passage.refusal({ text: "", at: 0 }, phrase(GRAMMARS.noRules), phrase(GRAMMARS.ruleFix));

  const terminals = new Set([...namesIn(declarations, "alphabet"), ...(context.alphabet ?? [])]);
  const variables = namesIn(declarations, "states");
  const heads = nonterminalsIn(productions).filter(
    (head) => variables.length === 0 || /^\p{Lu}\d*'*$/u.test(head),
  );
  const vocabulary = new Vocabulary(new Set([...variables, ...heads]), terminals, passage, context);
  const lefts = productions.map(({ left }) => {
    const symbols = vocabulary.symbolsIn(left);
    if (symbols.some(({ terminal }) => !terminal)) return symbols;
    throw passage.refusal(
      left,
      phrase(GRAMMARS.noNonterminal, { text: excerpt(left.text) }),
      phrase(GRAMMARS.ruleFix),
    );
  });
  const rules = productions.flatMap(({ alternatives }, index): Rule[] =>
    alternatives
      .filter(({ text }) => text !== "∅")
      .map((right) => ({ left: lefts[index], right: vocabulary.symbolsIn(right) })),
  );

  const [declared] = namesIn(declarations, "start");
  if (declared === undefined && lefts[0].length > 1)
    throw passage.refusal(productions[0].left, phrase(GRAMMARS.noStart), phrase(GRAMMARS.noStartFix));
  const start = declared ?? lefts[0][0].name;
  const symbols = rules.flatMap(({ left, right }) => [...left, ...right]);
  const named = (terminal: boolean): string[] =>
    symbols.filter((symbol) => symbol.terminal === terminal).map(({ name }) => name);
  const nonterminals = [...new Set([start, ...named(false)])];
  const rewritten = new Set(lefts.flat().map(({ name }) => name));
  for (const name of nonterminals)
    if (!rewritten.has(name)) context.note(phrase(GRAMMARS.ruleless, { name }));
  if (declared === undefined && !/^(?:S|Start)/.test(start) && rewritten.has("S"))
    context.note(phrase(GRAMMARS.firstStarts, { name: start }));
  const alphabet = alphabetOf(terminals, named(true));
  checkLimit("symbols", alphabet.length);
  return { kind: "grammar", grammar: { alphabet, nonterminals, start, rules } };
}

/** Writes `::=` as `→`, and `=` or `:` too where there is no arrow at all, and puts subscripts on the line. */
function withArrows(passage: Passage): Passage {
  const arrow = /→|::=/.test(passage.text)
    ? "::="
    : String.raw`(?<=(?:^|;)[ \t]{0,40}[^\s:=;]{1,60}[ \t]{0,40})(?::?=|:)`;
  const pattern = new RegExp(`${ENCLOSED.source}|(${arrow})|(${SUBSCRIPT.source})`, "gmu");
  return passage.replace(pattern, ([text, sign, subscript]) =>
    sign ? "→" : subscript ? raised(text) : text,
  );
}

/** In `G = (V, Σ, P, S)` the two sets come in either order, and so do P and the start. */
function namesIn({ declared, tuple }: Declarations, role: Role): string[] {
  const spelled = ({ text }: Token): string => nameIn(text.replace(/^<(.+)>$/, "$1"));
  const own = declared
    .filter((declaration) => declaration.role === role)
    .flatMap(({ members }) => members.map(spelled));
  const start = tuple.slice(2).find(({ text }) => !/^[PR]$|^\{/.test(text));
  if (own.length > 0 || !start) return own;
  if (role === "start") return [spelled(start)];
  const sets = tuple
    .slice(0, 2)
    .filter(({ text }) => text.startsWith("{"))
    .map((set) => membersOf(set).map(spelled));
  return sets.find((set) => set.includes(spelled(start)) === (role === "states")) ?? [];
}
