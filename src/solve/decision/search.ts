import { DECIDE } from "../../../assets/messages/decide.ts";
import { compareDfas } from "../../core/automata/compare.ts";
import { toDfa } from "../../core/automata/determinize.ts";
import { asNfa, type Dfa } from "../../core/automata/dfa.ts";
import { overAlphabet } from "../../core/automata/nfa.ts";
import { complement } from "../../core/closure/product.ts";
import { trim } from "../../core/closure/trim.ts";
import { envelopeOf } from "../../core/decision/envelope.ts";
import { acceptingLoop } from "../../core/decision/finiteness.ts";
import { searchWords } from "../../core/decision/search.ts";
import type { Language } from "../../core/languages/language.ts";
import { languageOfDfa } from "../../core/languages/of-automaton.ts";
import type { SetLanguage } from "../../core/languages/set.ts";
import { Algebra } from "../../core/regex/algebra.ts";
import { thompson } from "../../core/regex/thompson.ts";
import { type Alphabet, alphabetOf, type Word } from "../../core/word.ts";
import { writeRegex } from "../../notation/regex/write.ts";
import { paragraph } from "../../reply/reply.ts";
import { clip } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { type Answer, type Refutable, unknown, yesUnless } from "./answer.ts";

/** Without automata a no can be proved by a witness, but a yes only by running out of words to try. */
export function decideBySearch(question: Refutable, [a, b]: readonly Language[], voice: Voice): Answer {
  const alphabet = alphabetOf(a.alphabet, b?.alphabet ?? []);
  // Disjointness can be searched from either side: a finite one is best, and an infinite regular one worst.
  const swaps =
    question === "disjoint" && longestWordOf(a) === Infinity && (longestWordOf(b) < Infinity || a.dfa());
  const [searched, other] =
    question === "universal" ? [languageOfDfa(everyWord(alphabet)), a] : swaps ? [b, a] : [a, b];
  const refutes = (word: Word): boolean =>
    question === "empty" || other.contains(word) === (question === "disjoint");
  const { witness, checkedUpTo } = searchWords(searched, refutes);
  if (witness || checkedUpTo >= longestWordOf(searched)) {
    const how = paragraph(voice.say(witness ? DECIDE.searched : DECIDE.allChecked));
    return yesUnless(witness, question, alphabet, voice, () => ({ pages: [[how]] }));
  }
  const reasons = [voice.say(DECIDE.searched), voice.say(DECIDE.checkedUpTo, { length: checkedUpTo })];
  return unknown(reasons, voice, checkedUpTo);
}

/** A yes that needs none of the set's conditions, against a regular language. Null proves nothing. */
export function confirmByEnvelope(
  question: "subset" | "disjoint",
  side: number,
  set: SetLanguage,
  dfa: Dfa,
  voice: Voice,
): Answer | null {
  const alphabet = alphabetOf(set.alphabet, dfa.alphabet);
  const envelope = new Algebra().simplify(envelopeOf(set));
  const other = toDfa(overAlphabet(asNfa(dfa), alphabet));
  const allowed = question === "subset" ? other : complement(other);
  if (compareDfas(toDfa(thompson(envelope, alphabet)), allowed).onlyInA) return null;
  const regex = clip(writeRegex(envelope, voice.conventions), 300);
  const how = paragraph(voice.say(DECIDE.byEnvelope, { side: "AB"[side], regex }));
  return yesUnless(null, question, alphabet, voice, () => ({ pages: [[how]] }));
}

/** A bound on the length of its words, where one is known. */
function longestWordOf(language: Language): number {
  const dfa = language.dfa();
  return dfa && !acceptingLoop(asNfa(dfa)) ? trim(asNfa(dfa)).size - 1 : Infinity;
}

function everyWord(alphabet: Alphabet): Dfa {
  const next = new Int32Array(alphabet.length);
  return { alphabet, size: 1, start: 0, next, accepting: Uint8Array.of(1), nameOf: String };
}
