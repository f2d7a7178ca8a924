import type { Desk } from "../command/command.ts";
import type { Alphabet, Word } from "../core/word.ts";
import { readWords } from "../notation/word.ts";

/** Reads the option `words` over an input's alphabet, and notes what had to be assumed. */
export function wordsFor({ alphabet }: { readonly alphabet: Alphabet }, typed: string, desk: Desk): Word[] {
  return readWords(typed, alphabet, { note: (assumption) => desk.note(desk.voice.tell(assumption)) });
}
