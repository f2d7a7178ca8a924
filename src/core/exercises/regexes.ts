import { compareDfas } from "../automata/compare.ts";
import { toDfa } from "../automata/determinize.ts";
import type { Dfa } from "../automata/dfa.ts";
import { minimize } from "../minimization/minimize.ts";
import type { Regex } from "../regex/regex.ts";
import { thompson } from "../regex/thompson.ts";
import { LETTERS } from "./automata.ts";
import { type Dice, drawUntil, type Level } from "./dice.ts";

const SHAPES = {
  1: { factors: 2, pieces: ["a", "b", "ab", "ba"], least: 3, most: 4 },
  2: { factors: 3, pieces: ["a", "b", "ab", "ba", "aa", "bb"], least: 4, most: 5 },
  3: { factors: 3, pieces: ["a", "b", "ab", "ba", "aa", "bb", "aab", "bab"], least: 6, most: 7 },
};

/** A short expression with no idle factor, for an infinite language whose minimal DFA grows with the level. */
export function randomRegex(dice: Dice, level: Level): Regex {
  const { factors, pieces, least, most } = SHAPES[level];
  const factor = (starred: boolean): Regex => {
    const parts = dice.shuffled(pieces).slice(0, dice.between(1, 2)).sort().map(literal);
    const inner: Regex = parts.length === 1 ? parts[0] : { type: "union", parts };
    return starred ? { type: "star", inner } : inner;
  };
  const draw = (): Regex[] => {
    const stars = dice.shuffled([true, false, dice.oneIn(2)].slice(0, factors));
    return stars.map(factor);
  };
  const concat = (parts: readonly Regex[]): Regex => ({ type: "concat", parts });
  const isGood = (parts: readonly Regex[]): boolean => {
    const dfa = minimalDfaOf(concat(parts));
    const matters = (at: number): boolean =>
      !compareDfas(dfa, minimalDfaOf(concat(parts.toSpliced(at, 1)))).equivalent;
    return dfa.size >= least && dfa.size <= most && [...parts.keys()].every(matters);
  };
  return concat(drawUntil(draw, isGood));
}

export function minimalDfaOf(regex: Regex): Dfa {
  return minimize(toDfa(thompson(regex, LETTERS)));
}

/** Up to `count` expressions that are one slip away. No two of them, and none and `regex`, are equivalent. */
export function lookalikes(dice: Dice, regex: Regex, count: number): Regex[] {
  const languages = [minimalDfaOf(regex)];
  const found: Regex[] = [];
  for (const slip of dice.shuffled(slipsOf(regex))) {
    if (found.length === count) break;
    const dfa = minimalDfaOf(slip);
    if (languages.some((known) => compareDfas(known, dfa).equivalent)) continue;
    languages.push(dfa);
    found.push(slip);
  }
  return found;
}

/** A letter swapped, a star lost, an alternative lost. */
function slipsOf(regex: Regex): Regex[] {
  if (regex.type === "symbol") return LETTERS.filter((letter) => letter !== regex.symbol).map(literal);
  if ("inner" in regex) return [regex.inner, ...slipsOf(regex.inner).map((inner) => ({ ...regex, inner }))];
  if (!("parts" in regex)) return [];
  const within = regex.parts.flatMap((part, index) =>
    slipsOf(part).map((slip) => ({ ...regex, parts: regex.parts.with(index, slip) })),
  );
  return regex.type === "union" ? [...regex.parts, ...within] : within;
}

function literal(word: string): Regex {
  const parts = [...word].map((symbol): Regex => ({ type: "symbol", symbol }));
  return parts.length === 1 ? parts[0] : { type: "concat", parts };
}
