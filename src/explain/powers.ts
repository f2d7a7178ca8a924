import { type Alphabet, hasLongSymbol, type Word } from "../core/word.ts";
import type { Voice } from "../reply/voice.ts";
import { showWord } from "./spelling.ts";

/** A word, or a word with an exponent. */
type Piece = Word | { readonly base: Word; readonly exponent: string };

/** A family of words such as a(ba)ⁱb. Empty pieces are left out. */
export function showPieces(pieces: readonly Piece[], alphabet: Alphabet, voice: Voice): string {
  // Where a bracket is a symbol, groups need other brackets.
  const [open, close] = alphabet.includes("(") || alphabet.includes(")") ? "⟨⟩" : "()";
  const texts = pieces.flatMap((piece) => {
    const word = "base" in piece ? piece.base : piece;
    if (word.length === 0) return [];
    const text = showWord(word, alphabet, voice);
    return "base" in piece ? (word.length > 1 ? open + text + close : text) + piece.exponent : text;
  });
  return texts.join(hasLongSymbol(alphabet) ? " " : "");
}
