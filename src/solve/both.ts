import { DRAFT } from "../../assets/messages/notation.ts";
import { REGEXES } from "../../assets/messages/notation-regexes.ts";
import type { Desk } from "../command/command.ts";
import { type Alphabet, alphabetOf } from "../core/word.ts";
import type { Input } from "../notation/format.ts";
import { readSource } from "../notation/read.ts";
import type { Source } from "../notation/source.ts";
import { Refusal } from "../reply/refusal.ts";
import { readInput } from "./input.ts";

/** What an expression can write for "any symbol". */
export const WILDCARD = /Σ|sigma|\[\^|\./i;

/** Reads the inputs A and B. Where an expression says Σ and nobody says what that is, it is the symbols of both. */
export async function readBoth(a: Source, b: Source, desk: Desk, alphabet?: string): Promise<[Input, Input]> {
  const mayGuess = alphabet === undefined && (WILDCARD.test(a.text) || WILDCARD.test(b.text));
  const glances = mayGuess ? [await glanceAt(a), await glanceAt(b)] : [];
  const shared = alphabetOf(...glances.map(({ symbols }) => symbols));
  const optionsOf = (side: number): { alphabet?: Alphabet | string } => ({
    alphabet: glances[side]?.guessesSigma ? shared : alphabet,
  });
  return [await readInput(a, desk, optionsOf(0)), await readInput(b, desk, optionsOf(1))];
}

async function glanceAt(source: Source): Promise<{ symbols: Alphabet; guessesSigma: boolean }> {
  try {
    const { input, notes } = await readSource(source);
    return {
      symbols: symbolsOf(input),
      guessesSigma: notes.some(({ message }) => message === REGEXES.sigmaGuessed),
    };
  } catch (error) {
    if (!(error instanceof Refusal && error.reason.message === DRAFT.noSigma)) throw error;
    return { symbols: [], guessesSigma: true };
  }
}

function symbolsOf(input: Input): Alphabet {
  switch (input.kind) {
    case "automaton":
      return input.nfa.alphabet;
    case "regex":
      return input.alphabet;
    case "grammar":
      return input.grammar.alphabet;
    case "set":
      return input.language.alphabet;
    default:
      return [];
  }
}
