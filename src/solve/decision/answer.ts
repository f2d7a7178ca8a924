import { z } from "zod";
import { DECIDE, NO, type QUESTIONS, YES } from "../../../assets/messages/decide.ts";
import type { Solution } from "../../command/command.ts";
import { type Alphabet, spell, type Word } from "../../core/word.ts";
import { showSet, showWord } from "../../explain/spelling.ts";
import { paragraph, type Reply } from "../../reply/reply.ts";
import type { Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";

export type Question = keyof typeof QUESTIONS;

/** The questions that one word can answer with no. */
export type Refutable = Exclude<Question, "finite" | "regular">;

export const answerSchema = z.object({
  answer: z.boolean().nullable(),
  /** The shortest word that makes the answer no. For `finite`, a word whose loop can be repeated. */
  witness: z.string().optional(),
  /** The size of a finite language. It is a decimal string once a JSON number cannot hold it. */
  count: z.union([z.number(), z.string()]).optional(),
  /** Every uvⁱw is in the language, or from a grammar every uvⁱwxⁱy. */
  loop: z.record(z.string(), z.string()).optional(),
  pumpingNumber: z.int().optional(),
  /** With an unknown answer: no word up to this length speaks against a yes. */
  checkedUpTo: z.int().optional(),
});

export type Answer = Solution<z.infer<typeof answerSchema>>;

/** Yes, unless there is a witness. */
export function yesUnless(
  witness: Word | null,
  question: Refutable,
  alphabet: Alphabet,
  voice: Voice,
  explain: () => Omit<Reply, "verdict">,
): Answer {
  return {
    result: witness ? { answer: false, witness: spell(witness, alphabet) } : { answer: true },
    reply: () => ({
      verdict: witness
        ? voice.say(NO[question], { word: showWord(witness, alphabet, voice) })
        : voice.say(YES[question], { sigma: showSet(alphabet, String) }),
      ...explain(),
    }),
  };
}

export function unknown(reasons: readonly Text[], voice: Voice, checkedUpTo?: number): Answer {
  return {
    result: { answer: null, checkedUpTo },
    reply: () => ({ verdict: voice.say(DECIDE.unknown), pages: [reasons.map(paragraph)] }),
  };
}

export function spelledParts(
  parts: Readonly<Record<string, Word>>,
  alphabet: Alphabet,
): Record<string, string> {
  return Object.fromEntries(Object.entries(parts).map(([name, word]) => [name, spell(word, alphabet)]));
}
