import { STATE } from "../../../assets/messages/state.ts";
import type { Nfa } from "../../core/automata/nfa.ts";
import { unlessPastLimit } from "../../core/past-limit.ts";
import { toRegex } from "../../core/regex/from-automaton.ts";
import { writeRegex } from "../../notation/regex/write.ts";
import type { TextFile } from "../../reply/reply.ts";
import { code, type Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";

const MOST_CHARACTERS = 300;

/** An expression for the automaton's language in the course's notation, or null when it would be too long. */
export function expressionFor(nfa: Nfa, voice: Voice): string | null {
  return unlessPastLimit(() => writeRegex(toRegex(nfa), voice.conventions));
}

/** The automaton of the words that lead to a state. */
export function leadingTo(nfa: Nfa, state: number): Nfa {
  return { ...nfa, accepting: nfa.accepting.map((_, other) => Number(other === state)) };
}

/** An expression within a sentence. A long one goes into a file, since half of it would be of no use. */
export function quoteExpression(regex: string | null, name: string, voice: Voice): [Text, TextFile[]] {
  if (regex === null) return [voice.say(STATE.tooLong), []];
  if (regex.length <= MOST_CHARACTERS) return [code(regex), []];
  return [voice.say(STATE.inFile, { name }), [{ type: "file", name, text: regex }]];
}
