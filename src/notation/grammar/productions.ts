import { GRAMMARS } from "../../../assets/messages/notation-grammars.ts";
import { checkLimit } from "../../core/limits.ts";
import { phrase } from "../../reply/message.ts";
import type { Context } from "../format.ts";
import { excerpt, type Passage, part, type Token, tokensOf, trimmed } from "../passage.ts";
import { isRemark, skip } from "../remarks.ts";

/** `left → alternative | alternative`, not yet cut into symbols. */
export interface Production {
  readonly left: Token;
  readonly alternatives: Token[];
}

/** A terminal in quotes, or a nonterminal in angle brackets. An apostrophe after a capital or a digit is a prime. */
export const ENCLOSED =
  /<'[^'\n]*'>|[<⟨][^\s<>|→'][^<>|→\n⟩]{0,60}[>⟩]|(?<![\p{Lu}\d]'{0,3})'[^'\n]*'|(?<=')'[^'\s]+'|"[^"\n]*"/gu;
const GROUPED = /\([^()|]+\|[^()]+\)|\[[^[\]|]+\|[^[\]]+\]|\{[^{}|]+\|[^{}]+\}/g;

/** Rules stand on lines, or after `;`. Brackets may be terminals, so only quotes protect a separator. */
export function productionsIn(passage: Passage, context: Context): Production[] {
  const masked = passage.text.replace(ENCLOSED, (enclosed) => "x".repeat(enclosed.length));
  const unmasked = ({ text, at }: Token): Token =>
    trimmed({ text: passage.text.slice(at, at + text.length), at });
  const slashes = !/[|+*]/.test(masked) && masked.includes("/");
  if (slashes) context.note(phrase(GRAMMARS.slash));
  const productions: Production[] = [];
  let count = 0;
  for (const clause of tokensOf({ text: masked, at: 0 }, /[^;\n]+/g).flatMap(clausesOf)) {
    const arrow = clause.text.indexOf("→");
    const last = productions.at(-1)?.alternatives;
    if (arrow > 0) productions.push({ left: unmasked(part(clause, 0, arrow)), alternatives: [] });
    else if (last?.at(-1)?.text === "") last.pop();
    else if (!last || !/^[|→]/.test(clause.text)) {
      const { text } = unmasked(clause);
      if (!isRemark(text) || text.includes("|"))
        throw passage.refusal(
          clause,
          phrase(GRAMMARS.noArrow, { text: excerpt(text) }),
          phrase(GRAMMARS.ruleFix),
        );
      skip(text, context);
      continue;
    }
    const right = part(clause, arrow < 0 && clause.text.startsWith("|") ? 1 : arrow + 1);
    const [grouped] = tokensOf(right, GROUPED);
    if (grouped) throw passage.refusal(grouped, phrase(GRAMMARS.grouped), phrase(GRAMMARS.groupedFix));
    const alternatives = tokensOf(right, slashes ? /(?<=^|\/)[^/]*/g : /(?<=^|\|)[^|]*/g).map(unmasked);
    count += alternatives.length;
    checkLimit("grammarRules", count);
    productions[productions.length - 1].alternatives.push(...alternatives);
  }
  return productions;
}

/** Where a line has several arrows, a comma or else a space ends each rule. Numbers and bullets are dropped. */
function clausesOf(line: Token): Token[] {
  checkLimit("wordLength", line.text.length / 10);
  const arrows = tokensOf(line, /→/g).map(({ at }) => at - line.at);
  const begins = arrows.slice(1).map((arrow, index) => {
    const between = line.text.slice(arrows[index] + 1, arrow).trimEnd();
    const comma = between.lastIndexOf(",");
    return arrows[index] + 2 + (comma < 0 || between.includes("|", comma) ? between.lastIndexOf(" ") : comma);
  });
  return [0, ...begins]
    .map((begin, index) => trimmed(part(line, begin, begins[index])))
    .map((clause) => {
      const numbering = /^(?:[-•*] |\(?\d+[.)] |[PpRr]\d+: ?)/.exec(clause.text)?.[0] ?? "";
      return trimmed(part(clause, numbering.length, /[^→|\s] ?[,.]$/.test(clause.text) ? -1 : undefined));
    })
    .filter(({ text }) => text !== "");
}
