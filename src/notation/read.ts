import { isDeepStrictEqual } from "node:util";
import { READING } from "../../assets/messages/notation.ts";
import { DECLARED } from "../../assets/messages/notation-tables.ts";
import { checkLimit } from "../core/limits.ts";
import type { Alphabet } from "../core/word.ts";
import { type Phrase, phrase } from "../reply/message.ts";
import type { Format, Input } from "./format.ts";
import { FORMATS } from "./formats.ts";
import { normalize } from "./normalize.ts";
import { Passage } from "./passage.ts";
import type { Source } from "./source.ts";
import { readAlphabet } from "./word.ts";

export interface Reading {
  readonly input: Input;
  readonly format: Format;
  /** The assumptions that were made. */
  readonly notes: readonly Phrase[];
}

export interface ReadOptions {
  /** Symbols to add to Σ, as a list or as the user typed them. */
  readonly alphabet?: Alphabet | string;
}

/** One kind of note must not crowd out the others. */
const MOST_NOTES_OF_A_KIND = 3;

/** Reads any notation. Throws a `Refusal` that points into the source, or a `LimitError`. */
export async function readSource(source: Source, options: ReadOptions = {}): Promise<Reading> {
  const alphabet = typeof options.alphabet === "string" ? readAlphabet(options.alphabet) : options.alphabet;
  const notes: Phrase[] = [];
  const note = (assumption: Phrase): void => {
    const alike = notes.filter(({ message }) => message === assumption.message);
    if (alike.length < MOST_NOTES_OF_A_KIND && !alike.some((other) => isDeepStrictEqual(other, assumption)))
      notes.push(assumption);
  };
  source.notes?.forEach(note);
  const { format, passage } = detect(source);
  const input = await format.read(passage, { alphabet, note });
  const stray = alphabetIn(input).find((symbol) => !alphabet?.includes(symbol));
  if (typeof options.alphabet === "string" && alphabet?.length && stray !== undefined)
    note(phrase(DECLARED.straySymbol, { symbol: stray }));
  keyboardSlips(
    alphabetIn(input).filter((symbol) => !alphabet?.includes(symbol)),
    source.text,
  ).forEach(note);
  return { input, format, notes };
}

/** Beside a and b, or 0 and 1, an e is likely to be meant as ε. A phone makes a capital of the first letter. */
function keyboardSlips(symbols: Alphabet, text: string): Phrase[] {
  const [letter, ...others] = symbols.filter((symbol) => !/^[abc01]$/.test(symbol));
  if (others.length > 0) return [];
  if (/^[eE€$]$/.test(letter)) return [phrase(READING.letterE, { letter })];
  return /^[ABC]$/.test(letter) && text.startsWith(letter) && symbols.length > 1
    ? [phrase(READING.capital, { letter })]
    : [];
}

function alphabetIn(input: Input): Alphabet {
  if (input.kind === "automaton") return input.nfa.alphabet;
  if (input.kind === "grammar") return input.grammar.alphabet;
  return input.kind === "regex" ? input.alphabet : [];
}

/** The format that the user evidently meant, and the text as that format wants it. */
export function detect(source: Source): { format: Format; passage: Passage } {
  checkLimit("inputBytes", source.text.length);
  const typed = Passage.of(source)
    .replace(/^[\uFEFF\u200B]+/g, "")
    .replace(/\r\n?|[\u2028\u2029\x85\v\f]/g, "\n");
  const { forced, rest } = withoutPrefix(typed);
  const verbatim = insideFence(rest);
  let normal: Passage | undefined;
  for (const format of forced ? [forced] : FORMATS) {
    if (!format.verbatim) normal ??= normalize(rest);
    const passage = normal && !format.verbatim ? normal : verbatim;
    if (/\S/.test(passage.text) && (forced || format.detect(passage))) return { format, passage };
  }
  throw typed.refusal({ text: "", at: 0 }, phrase(READING.empty), phrase(READING.emptyFix));
}

function withoutPrefix(passage: Passage): { forced?: Format; rest: Passage } {
  const [prefix, word] = /^\s*(?:```\w*\n)?(\p{L}+) ?:(?!:)/u.exec(passage.text) ?? [];
  const forced = FORMATS.find(({ prefixes }) => prefixes.includes(word?.toLowerCase()));
  return forced ? { forced, rest: passage.slice(prefix?.length ?? 0) } : { rest: passage };
}

function insideFence(passage: Passage): Passage {
  const fence = /(?:^|\n) *```(?:[\w-]* *\n)?/.exec(passage.text);
  const end = fence ? passage.text.indexOf("```", fence.index + fence[0].length) : -1;
  return fence ? passage.slice(fence.index + fence[0].length, end < 0 ? undefined : end) : passage;
}
