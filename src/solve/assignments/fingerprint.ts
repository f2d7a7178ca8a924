import { createHash } from "node:crypto";
import { determinize } from "../../core/automata/determinize.ts";
import { asNfa } from "../../core/automata/dfa.ts";
import type { Nfa } from "../../core/automata/nfa.ts";
import { canonicalForm } from "../../core/checking/fingerprint.ts";
import { firstWordsOf } from "../../core/languages/first-words.ts";
import { LimitError } from "../../core/limits.ts";
import { readSource } from "../../notation/read.ts";
import type { Source } from "../../notation/source.ts";
import { Refusal } from "../../reply/refusal.ts";
import type { Voice } from "../../reply/voice.ts";
import { languageOf } from "../language.ts";
import { regularOf } from "../regular.ts";

/** Far above any homework. It keeps the fingerprint of a huge input from doubling a command's cost. */
const MAX_STATES = 2_000;
const MAX_LENGTH = 100_000;
const SAMPLE_SIZE = 40;

function digest(text: string): string {
  return createHash("sha256").update(text).digest("base64url");
}

function fingerprintOfAutomaton(nfa: Nfa): string {
  return digest(canonicalForm(determinize(nfa, MAX_STATES).dfa));
}

/**
 * What all spellings of one language share, whatever the names of the states. For a language that is not known
 * to be regular it stands for its first words. An input that is unreadable or too large has none.
 */
export async function fingerprintOf(
  source: Source,
  voice: Voice,
  skipAutomata = false,
): Promise<string | undefined> {
  if (source.text.length > MAX_LENGTH) return undefined;
  const desk = { voice, note: (): void => {} };
  try {
    const { input } = await readSource(source);
    if (skipAutomata && input.kind === "automaton") return undefined;
    if (input.kind !== "set" && input.kind !== "grammar")
      return fingerprintOfAutomaton(await regularOf(input, desk));
    const language = await languageOf(input, desk);
    const dfa = language.dfa();
    return dfa
      ? fingerprintOfAutomaton(asNfa(dfa))
      : digest(JSON.stringify(firstWordsOf(language, SAMPLE_SIZE).words));
  } catch (error) {
    if (error instanceof Refusal || error instanceof LimitError) return undefined;
    throw error;
  }
}
