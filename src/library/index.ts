/** `nerode/core`: automata for course scripts. Every name here is a promise; docs/library.md describes them. */
import { nfaAccepts } from "../core/automata/closure.ts";
import { compare as compareAutomata } from "../core/automata/compare.ts";
import { toDfa } from "../core/automata/determinize.ts";
import { asNfa } from "../core/automata/dfa.ts";
import type { Nfa } from "../core/automata/nfa.ts";
import { firstWords } from "../core/automata/words.ts";
import { minimize as minimizeDfa } from "../core/minimization/minimize.ts";
import { alphabetOf, spell } from "../core/word.ts";
import { readWord } from "../notation/word.ts";
import { Refusal } from "../reply/refusal.ts";
import { type Text, unstyled } from "../reply/text.ts";
import { Voice } from "../reply/voice.ts";
import { readRegular } from "../solve/regular.ts";

export { toJson } from "../notation/json.ts";
export { writeTable as toTable } from "../notation/table/write.ts";

/** A finite automaton of any kind. Its fields are no promise: `toJson` gives its states and transitions. */
export type Automaton = Nfa;

export interface Comparison {
  readonly equivalent: boolean;
  /** The shortest word that only the first automaton accepts, or null when there is none. */
  readonly onlyInA: string | null;
  readonly onlyInB: string | null;
}

/** Reads a regular language in any notation. The notes say how it was read, and what was assumed. */
export async function read(
  text: string,
  alphabet?: string,
): Promise<{ automaton: Automaton; notes: string[] }> {
  const notes: string[] = [];
  const desk = { voice: new Voice(), note: (note: Text) => void notes.push(unstyled(note)) };
  try {
    return { automaton: await readRegular({ text, option: "input" }, desk, { alphabet }), notes };
  } catch (error) {
    throw spelledOut(error);
  }
}

/** The word is written as in a command: `abba`, `a^3 b`, `coin push`, or "" for ε. */
export function accepts(automaton: Automaton, word: string): boolean {
  try {
    return nfaAccepts(automaton, readWord(word, automaton.alphabet));
  } catch (error) {
    throw spelledOut(error);
  }
}

/** The minimal complete DFA. */
export function minimize(automaton: Automaton): Automaton {
  return asNfa(minimizeDfa(toDfa(automaton)));
}

/** Compares the two languages, over the union of the alphabets. */
export function compare(a: Automaton, b: Automaton): Comparison {
  const alphabet = alphabetOf(a.alphabet, b.alphabet);
  const { equivalent, onlyInA, onlyInB } = compareAutomata(a, b);
  return {
    equivalent,
    onlyInA: onlyInA && spell(onlyInA, alphabet),
    onlyInB: onlyInB && spell(onlyInB, alphabet),
  };
}

/** The first `count` accepted words, by length and then by the alphabet. Fewer if the language has fewer. */
export function words(automaton: Automaton, count: number): string[] {
  return firstWords(toDfa(automaton), count).map((word) => spell(word, automaton.alphabet));
}

/** A refusal holds a template for any language. A script wants the English sentence and the place. */
function spelledOut(error: unknown): unknown {
  if (!(error instanceof Refusal)) return error;
  const { place, fix } = error.details;
  const message = [error.reason, ...(fix ? [fix] : [])]
    .map((phrase) => unstyled(new Voice().tell(phrase)))
    .join(" ");
  return Object.assign(new SyntaxError(message), place && { line: place.line, column: place.column });
}
