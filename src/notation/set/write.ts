import { SETS } from "../../../assets/messages/sets.ts";
import { simplified } from "../../core/arithmetic/polynomial.ts";
import {
  type Condition,
  conjunctsOf,
  keyOf,
  namesIn,
  type Term,
  termsOf,
} from "../../core/arithmetic/term.ts";
import {
  type Clause,
  type Factor,
  isHidden,
  lengthOf,
  type Pattern,
  type SetLanguage,
} from "../../core/languages/set.ts";
import type { Voice } from "../../reply/voice.ts";

/** All that is written here reads back. Exponents have carets, as raised letters are hard to read on a phone. */
export function writeSet({ clauses }: SetLanguage, voice: Voice): string {
  return clauses.map((clause) => writeClause(clause, voice)).join(" ∪ ") || "∅";
}

export function writeClause(clause: Clause, voice: Voice): string {
  const ranges = [...clause.domains]
    .filter(([name]) => !isHidden(name))
    .map(([name, symbols]) => `${name} ∈ {${symbols.map(writeSymbol).join(",")}}*`);
  const stated = conjunctsOf(clause.condition).filter(
    (part) => !namesIn(...termsOf(part)).some(isHidden) && !lengthIn(part),
  );
  const conditions = [
    ...ranges,
    ...stated.map((part) => writeCondition(part, clause, voice, ranges.length + stated.length > 1)),
  ];
  return `{${writePattern(clause.pattern, voice, clause)}${conditions.length > 0 ? ` | ${conditions.join(", ")}` : ""}}`;
}

/** The hidden word whose length a condition gives, as `{a,b}^n` does. */
function lengthIn(condition: Condition): string | undefined {
  return condition.type === "compare" && isHidden(keyOf(condition.left)) ? keyOf(condition.left) : undefined;
}

export function writePattern(pattern: Pattern, voice: Voice, clause?: Clause): string {
  const write = (factor: Factor): string => {
    if (factor.type === "symbol") return writeSymbol(factor.symbol);
    if (factor.type === "power") {
      const base = writePattern(factor.base, voice, clause);
      return (/^(?:.(?:_.)?|'[^']*')$/u.test(base) ? base : `(${base})`) + raised(factor.exponent);
    }
    if (!clause || !isHidden(factor.name)) return factor.name + (factor.reversed ? "^R" : "");
    const length = conjunctsOf(clause.condition).find((part) => lengthIn(part) === lengthOf(factor.name));
    const symbols = clause.domains.get(factor.name)?.map(writeSymbol).join(",");
    return `{${symbols}}${length?.type === "compare" ? raised(length.right) : "*"}`;
  };
  const glued = (at: number): boolean =>
    at === 0 || (pattern[at - 1].type === "symbol" && pattern[at].type === "symbol");
  return pattern.map((factor, at) => (glued(at) ? "" : " ") + write(factor)).join("") || voice.letters.eps;
}

function writeSymbol(symbol: string): string {
  return /^(?:(?![ελΛΣ])\p{L}(?:_.)?|[\d#$@[\]])$/u.test(symbol) ? symbol : `'${symbol}'`;
}

function raised(exponent: Term): string {
  if (namesIn(exponent).some(isHidden)) return simplified(exponent).type === "variable" ? "*" : "^+";
  const text = writeTerm(exponent).replace(/ ([-+−]) /g, "$1");
  return /^(?:\d+|\p{L})$/u.test(text) ? `^${text}` : `^(${text})`;
}

const STRENGTH: Readonly<Record<Term["type"], number>> = {
  mod: 0,
  "+": 1,
  "-": 1,
  "*": 2,
  "/": 2,
  "^": 3,
  factorial: 4,
  number: 5,
  variable: 5,
  abs: 5,
  prime: 5,
};

export function writeTerm(term: Term, least = 0): string {
  const text = bareTerm(term);
  return STRENGTH[term.type] < least ? `(${text})` : text;
}

function bareTerm(term: Term): string {
  if (term.type === "number") return String(term.value);
  if (term.type === "variable") return term.name;
  if ("inner" in term) {
    return term.type === "factorial"
      ? `${writeTerm(term.inner, 5)}!`
      : `${term.type}(${writeTerm(term.inner)})`;
  }
  const { type, left, right } = term;
  if (type === "^") return writeTerm(left, 5) + raised(right);
  if (type === "mod") return `${writeTerm(left, 2)} mod ${writeTerm(right, 3)}`;
  if (type === "-" && keyOf(left) === "0") return `−${writeTerm(right, 2)}`;
  if (type === "+" || type === "-")
    return `${writeTerm(left, 1)} ${type === "+" ? "+" : "−"} ${writeTerm(right, 2)}`;
  const [front, back] = [writeTerm(left, 2), writeTerm(right, 3)];
  if (type === "/") return `${front}/${back}`;
  return left.type === "number" && /^[\p{L}(]/u.test(back) ? front + back : `${front}·${back}`;
}

export function writeCondition(
  condition: Condition,
  clause: Pick<Clause, "tests">,
  voice: Voice,
  nested = false,
): string {
  switch (condition.type) {
    case "compare":
      return `${writeTerm(condition.left)} ${condition.relation} ${writeTerm(condition.right)}`;
    case "is":
      return `${writeTerm(condition.term)} ${voice.label(SETS[condition.property])}`;
    case "flag": {
      const { relation = "equals", left = [], right = [] } = clause.tests.get(condition.name) ?? {};
      const verb = relation === "equals" ? "=" : voice.label(SETS[relation]);
      return `${writePattern(left, voice)} ${verb} ${writePattern(right, voice)}`;
    }
    case "not": {
      const inner = writeCondition(condition.inner, clause, voice);
      return condition.inner.type === "flag" && inner.includes(" = ")
        ? inner.replace(" = ", " ≠ ")
        : `${voice.label(SETS.not)} (${inner})`;
    }
    default: {
      const parts = condition.parts.map((part) => writeCondition(part, clause, voice, true));
      const text =
        parts.join(` ${voice.label(SETS[condition.type])} `) ||
        (condition.type === "and" ? "0 = 0" : "0 = 1");
      return nested && parts.length > 1 ? `(${text})` : text;
    }
  }
}
