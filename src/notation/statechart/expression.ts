import { CHART_SYNTAX } from "../../../assets/messages/notation-statecharts.ts";
import { checkLimit } from "../../core/limits.ts";
import type { Expression, Operator } from "../../core/statecharts/expression.ts";
import type { Message } from "../../reply/message.ts";
import { type Token, tokensOf } from "../passage.ts";

/** Where an expression stops making sense. */
interface Stumble {
  readonly token: Token;
  readonly reason: Message;
}

/** Units are skipped, and a word in quotes is a name. */
const LEXEME =
  /\d+(?:\.\d+)?(?![\p{L}_])|[\p{L}\p{N}_][\p{L}\p{N}_.'?]*(?:\(\))?|'[^'\s]+'|"[^"\s]+"|[=!<>]=|<>|&&|\|\||[^\s€$°]/gu;
const SPELLINGS = new Map(
  Object.entries({
    or: "or oder || | ∨",
    and: "and und && & ∧ ,",
    not: "not nicht ! ¬",
    "==": "== =",
    "!=": "!= <> ≠",
    "<=": "<= ≤",
    ">=": ">= ≥",
    "%": "% mod",
    "*": "* ·",
  }).flatMap(([sign, spellings]) => spellings.split(" ").map((spelling) => [spelling, sign])),
);
/** From the loosest to the tightest. `not` binds between `and` and the comparisons. */
const LEVELS = [["or"], ["and"], ["==", "!=", "<", "<=", ">", ">="], ["+", "-"], ["*", "/", "%"]];
const COMPARISONS = 2;
const TRUTHS = new Map(Object.entries({ true: 1, wahr: 1, false: 0, falsch: 0 }));

/** Reads a guard or the value of an assignment. Several words in a row are one name. */
export function parseExpression(
  text: Token,
  stateNamed: (name: string) => number | undefined,
): Expression | Stumble {
  const lexemes = tokensOf(text, LEXEME);
  checkLimit("nesting", lexemes.length);
  let at = 0;
  let stumble: Stumble | undefined;
  const next = (): string => SPELLINGS.get(lexemes[at]?.text.toLowerCase()) ?? lexemes[at]?.text ?? "";
  const take = (...signs: string[]): string | undefined => {
    const sign = next();
    if (!signs.includes(sign)) return undefined;
    at++;
    return sign;
  };
  const fail = (reason: Message, token = lexemes[Math.min(at, lexemes.length - 1)] ?? text): Expression => {
    stumble ??= { token, reason };
    return { type: "number", value: 0 };
  };
  const isWord = (): boolean => /^[\p{L}\p{N}_]|^['"]./u.test(next()) && !SPELLINGS.has(next());

  const level = (depth: number): Expression => {
    if (depth === LEVELS.length) return operand();
    if (depth === COMPARISONS && take("not")) return { type: "not", inner: level(depth) };
    let whole = level(depth + 1);
    let previous: Expression | undefined;
    for (let sign = take(...LEVELS[depth]); sign; sign = take(...LEVELS[depth])) {
      const right = level(depth + 1);
      // 0 < n < 3 is a chain.
      whole = previous ? joined("and", whole, joined(sign, previous, right)) : joined(sign, whole, right);
      if (depth === COMPARISONS) previous = right;
    }
    return whole;
  };

  const operand = (): Expression => {
    if (take("-")) return joined("-", { type: "number", value: 0 }, operand());
    if (take("(")) {
      const inner = level(0);
      return take(")") ? inner : fail(CHART_SYNTAX.badGuard);
    }
    if (next() === "in" && lexemes[at + 1]) return membership();
    const words: string[] = [];
    while (isWord()) words.push(lexemes[at++].text);
    const name = words.join("_").replace(/\(\)$/, "");
    if (name === "") return fail(CHART_SYNTAX.badGuard);
    const value = /^\d+(?:\.\d+)?$/.test(name) ? Number(name) : TRUTHS.get(name.toLowerCase());
    return value === undefined ? { type: "name", name: name + argumentsAfter() } : { type: "number", value };
  };

  /** `valid(pin)` is one name, as nothing is ever called. */
  const argumentsAfter = (): string => {
    const end = next() === "(" ? lexemes.findIndex(({ text }, index) => index > at && text === ")") : -1;
    return end < 0
      ? ""
      : lexemes
          .splice(at, end + 1 - at)
          .map(({ text }) => text)
          .join("");
  };

  const membership = (): Expression => {
    at++;
    const isBracketed = take("(");
    const name = lexemes[at++] ?? text;
    const state = stateNamed(name.text);
    if (isBracketed && !take(")")) return fail(CHART_SYNTAX.badGuard);
    if (state !== undefined) return { type: "in", state };
    return isBracketed ? fail(CHART_SYNTAX.unknownState, name) : { type: "name", name: `in_${name.text}` };
  };

  const expression = level(0);
  if (at < lexemes.length) fail(CHART_SYNTAX.badGuard);
  return stumble ?? expression;
}

function joined(sign: string, left: Expression, right: Expression): Expression {
  if (sign === "<") return joined(">", right, left);
  const opposite = { "!=": "==", "<=": ">", ">=": "<" }[sign];
  return opposite
    ? { type: "not", inner: joined(opposite, left, right) }
    : { type: sign as Operator, left, right };
}
