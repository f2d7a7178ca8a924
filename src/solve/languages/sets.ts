import { attempt } from "../../core/arithmetic/effort.ts";
import { grammarRegularity } from "../../core/grammar/regularity.ts";
import { setOfGrammar } from "../../core/languages/from-grammar.ts";
import { sandwichOf } from "../../core/languages/invariants.ts";
import type { Letters } from "../../core/languages/irregular/evidence.ts";
import type { Sandwich } from "../../core/languages/proof/setting.ts";
import { automatonOf } from "../../core/languages/regular/automaton.ts";
import type { SetLanguage } from "../../core/languages/set.ts";
import { LIMITS } from "../../core/limits.ts";
import type { Input } from "../../notation/format.ts";
import type { Voice } from "../../reply/voice.ts";

/** The language in set notation, where it is given so or its context-free grammar can be written so. */
export function setOf(input: Input): SetLanguage | null {
  if (input.kind === "set") return input.language;
  return input.kind === "grammar" ? setOfGrammar(input.grammar) : null;
}

export function setsAround(input: Input): Sandwich | null {
  const set = setOf(input);
  if (set) return { inner: set, outer: set };
  return input.kind === "grammar" ? attempt(LIMITS.searchSteps / 5, () => sandwichOf(input.grammar)) : null;
}

export function proofLetters({ letters: { z, u, v, w, n } }: Voice): Letters {
  return { parameter: n, letters: [z, u, v, w, "i", "L"] };
}

/** Whether an input is a grammar or a set that no finite automaton is found for. */
export function lacksAutomaton(input: Input): boolean {
  if (input.kind !== "set" && (input.kind !== "grammar" || "nfa" in grammarRegularity(input.grammar)))
    return false;
  const set = setOf(input);
  return set === null || automatonOf(set) === null;
}
