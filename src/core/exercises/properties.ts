import { compareDfas } from "../automata/compare.ts";
import type { Dfa } from "../automata/dfa.ts";
import { product } from "../closure/product.ts";
import { minimize } from "../minimization/minimize.ts";
import { LETTERS } from "./automata.ts";
import { type Dice, drawUntil, type Level } from "./dice.ts";

/** Something that can be said of a word over {a, b} in one clause. */
export type Property =
  | { readonly type: "startsWith" | "endsWith" | "contains" | "avoids"; readonly word: string }
  | {
      readonly type: "atLeast" | "atMost" | "exactly" | "multiple" | "fromEnd";
      readonly symbol: string;
      readonly count: number;
    }
  | { readonly type: "length"; readonly count: number };

/** The words that have all the properties, and their minimal DFA. */
interface Description {
  readonly properties: readonly Property[];
  readonly dfa: Dfa;
}

const SIZES = { 1: [2, 3], 2: [4, 5], 3: [5, 7] };

/** One property, or at level 3 two, of which neither implies the other. */
export function randomDescription(dice: Dice, level: Level): Description {
  const [least, most] = SIZES[level];
  const draw = (): Description => {
    const properties = Array.from({ length: level === 3 ? 2 : 1 }, () => randomProperty(dice));
    const dfa = properties.map(dfaOf).reduce((left, right) => product(left, right, "intersection").dfa);
    return { properties, dfa: minimize(dfa) };
  };
  return drawUntil(draw, ({ properties, dfa }) => {
    const isRedundant = level === 3 && properties.some((one) => compareDfas(dfaOf(one), dfa).equivalent);
    return dfa.size >= least && dfa.size <= most && !isRedundant;
  });
}

function randomProperty(dice: Dice): Property {
  const word = Array.from({ length: dice.between(1, 3) }, () => dice.pick(LETTERS)).join("");
  const symbol = dice.pick(LETTERS);
  return dice.pick<Property>([
    ...(["startsWith", "endsWith", "contains", "avoids"] as const).map((type) => ({ type, word })),
    { type: dice.pick(["atLeast", "atMost", "exactly"] as const), symbol, count: dice.between(1, 3) },
    { type: dice.pick(["multiple", "fromEnd"] as const), symbol, count: dice.between(2, 3) },
    { type: "length", count: dice.between(2, 3) },
  ]);
}

/** Each automaton keeps just that part of the word read so far on which the property depends. */
function dfaOf(property: Property): Dfa {
  if ("word" in property) {
    const { type, word } = property;
    const isWord = (kept: string): boolean => kept === word;
    if (type === "startsWith") return remembering((read) => read.slice(0, word.length), isWord);
    if (type === "endsWith") return remembering((read) => read.slice(-word.length), isWord);
    return remembering(
      (read) => (read.includes(word) ? word : read.slice(-word.length)),
      (kept) => isWord(kept) === (type === "contains"),
    );
  }
  const { type, count } = property;
  const wrapped = (read: string): string => read.slice(0, read.length % count);
  if (type === "length") return remembering(wrapped, (kept) => kept === "");
  const { symbol } = property;
  const counted = (read: string): string => [...read].filter((each) => each === symbol).join("");
  const capped = (read: string): string => counted(read).slice(0, count + 1);
  switch (type) {
    case "fromEnd":
      return remembering(
        (read) => read.slice(-count),
        (kept) => kept.at(-count) === symbol,
      );
    case "multiple":
      return remembering(
        (read) => wrapped(counted(read)),
        (kept) => kept === "",
      );
    case "atLeast":
      return remembering(capped, (kept) => kept.length >= count);
    case "atMost":
      return remembering(capped, (kept) => kept.length <= count);
    case "exactly":
      return remembering(capped, (kept) => kept.length === count);
  }
}

/** The DFA whose states are the strings that `keep` leaves of what has been read. */
function remembering(keep: (read: string) => string, accepts: (kept: string) => boolean): Dfa {
  const states = [""];
  const next: number[] = [];
  for (const state of states) {
    for (const kept of LETTERS.map((symbol) => keep(state + symbol))) {
      if (!states.includes(kept)) states.push(kept);
      next.push(states.indexOf(kept));
    }
  }
  return {
    alphabet: LETTERS,
    size: states.length,
    start: 0,
    next: Int32Array.from(next),
    accepting: Uint8Array.from(states, (state) => Number(accepts(state))),
    nameOf: (state) => `[${states[state]}]`,
  };
}
