import { LANGUAGES } from "../../assets/messages/languages.ts";
import type { Desk } from "../command/command.ts";
import { toDfa } from "../core/automata/determinize.ts";
import { isContextFree } from "../core/grammar/chomsky.ts";
import type { Language } from "../core/languages/language.ts";
import { languageOfDfa } from "../core/languages/of-automaton.ts";
import { languageOfGrammar } from "../core/languages/of-grammar.ts";
import { languageOfSet } from "../core/languages/of-set.ts";
import type { Input } from "../notation/format.ts";
import type { ReadOptions } from "../notation/read.ts";
import type { Source } from "../notation/source.ts";
import { phrase } from "../reply/message.ts";
import { Refusal } from "../reply/refusal.ts";
import { readInput } from "./input.ts";
import { regularOf } from "./regular.ts";

/** Reads any language, regular or not. */
export async function readLanguage(
  source: Source,
  desk: Desk,
  options: ReadOptions = {},
): Promise<{ language: Language; input: Input }> {
  const input = await readInput(source, desk, options);
  return { language: await languageOf(input, desk, source.option), input };
}

export async function languageOf(input: Input, desk: Desk, option?: string): Promise<Language> {
  if (input.kind === "set") return languageOfSet(input.language);
  if (input.kind !== "grammar") return languageOfDfa(toDfa(await regularOf(input, desk, option)));
  if (isContextFree(input.grammar)) return languageOfGrammar(input.grammar);
  throw new Refusal(phrase(LANGUAGES.notContextFree), { fix: phrase(LANGUAGES.notContextFreeFix), option });
}
