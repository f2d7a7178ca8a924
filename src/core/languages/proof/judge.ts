import { attempt } from "../../arithmetic/effort.ts";
import type { Values } from "../../arithmetic/linear.ts";
import { evaluate } from "../../arithmetic/search.ts";
import { namesIn, type Term, termsOf } from "../../arithmetic/term.ts";
import type { Dfa } from "../../automata/dfa.ts";
import { LIMITS } from "../../limits.ts";
import { firstLoop, legalCuts, splitAt } from "../../pumping/splits.ts";
import type { Language, Split } from "../language.ts";
import { acceptsFlat } from "../of-automaton.ts";
import { exponentsOf, lengthOf } from "../set.ts";
import { cutAt, sizeOf, writtenOut } from "../stretch.ts";
import { type WordPattern, wordAt } from "../word-pattern.ts";
import { findProof } from "./prove.ts";
import { findMistake } from "./refute.ts";
import { type Sandwich, Setting } from "./setting.ts";
import type { Mistake, Refutation, Unknown, Verdict } from "./verdict.ts";

/** A student's pumping argument. `letters` are those that the proof's text uses for its words and for i. */
export interface Argument {
  readonly word: WordPattern;
  readonly i?: Term;
  readonly letters: readonly string[];
}

const MOST_TRIALS = 7;

/** `sets` is null for a language that is known only by its words or its DFA. */
export function judgeArgument(language: Language, sets: Sandwich | null, argument: Argument): Verdict {
  const { word, i, letters } = argument;
  const search = <Found>(find: () => Found | null): Found | null => attempt(LIMITS.searchSteps, find);
  const setting = sets && search(() => new Setting(sets, word, letters));
  return (
    search(() => fixedWord(word)) ??
    (setting && (search(() => findProof(setting, i)) ?? search(() => findMistake(setting, i)))) ??
    search(() => againstDfa(language.dfa(), word)) ??
    trialsOf(language, argument)
  );
}

/** A word that n plays no part in is too short for every n beyond its length. */
function fixedWord(word: WordPattern): Refutation | null {
  if (namesIn(...exponentsOf(word.pattern), ...termsOf(word.condition)).includes(word.parameter)) return null;
  const chosen = wordAt(word, 0n);
  if (!chosen) return null;
  const n = sizeOf(chosen.word).constant + 1n;
  return {
    verdict: "refuted",
    n,
    values: new Map(chosen.values).set(word.parameter, n),
    mistake: { type: "constant", z: chosen.word },
  };
}

/** From n = |Q| on, the run on the first n symbols of any word has a loop. So no word can win. */
function againstDfa(dfa: Dfa | null, word: WordPattern): Refutation | null {
  if (!dfa) return null;
  const n = BigInt(Math.max(3, dfa.size));
  const chosen = wordAt(word, n);
  const refuted = (mistake: Mistake): Refutation => ({
    verdict: "refuted",
    n,
    values: chosen?.values ?? new Map(),
    mistake,
  });
  if (!chosen) return refuted({ type: "noWord" });
  const z = chosen.word;
  if (!acceptsFlat(dfa, z)) return refuted({ type: "notMember", z });
  const loop = sizeOf(z).constant < n ? null : firstLoop(dfa, writtenOut(cutAt(z, n)[0]), Number(n));
  if (!loop) return refuted({ type: "tooShort", z });
  const [u, rest] = cutAt(z, BigInt(loop[0]));
  const [v, w] = cutAt(rest, BigInt(loop[1]));
  return refuted({ type: "survives", z, split: { u, v, w } });
}

/** Plays the game out for the first few n, as far as the limits allow. */
export function trialsOf(language: Language, { word, i }: Argument): Unknown {
  const played: { n: number; wins: boolean }[] = [];
  const breaks = (split: Split, values: Values): boolean => {
    if (!i) return language.fateOf(split).breaksAt !== null;
    const parts = { ...split, z: [split.u, split.v, split.w].flat() };
    const sizes = (["z", "u", "v", "w"] as const).map(
      (name) => [lengthOf(name), BigInt(parts[name].length)] as const,
    );
    const times = evaluate(i, new Map([...values, ...sizes]));
    return times !== null && times >= 0n && !language.containsPumped(split, times);
  };
  for (let n = 1; n <= MOST_TRIALS; n++) {
    const wins = attempt(LIMITS.searchSteps / 5, () => {
      const chosen = wordAt(word, BigInt(n));
      if (!chosen) return false;
      const z = writtenOut(chosen.word);
      return (
        z.length >= n &&
        language.contains(z) &&
        legalCuts(z, n).every((cut) => breaks(splitAt(z, cut), chosen.values))
      );
    });
    if (wins === null) break;
    played.push({ n, wins });
  }
  return { verdict: "unknown", trials: played };
}
