import { CATALOGUE } from "../../../assets/catalogue.ts";
import { SPLITS } from "../../../assets/messages/pumping.ts";
import { Dice } from "../../core/exercises/dice.ts";
import type { Source } from "../../notation/source.ts";
import type { Choice } from "../../reply/controls.ts";
import { phrase } from "../../reply/message.ts";
import type { Voice } from "../../reply/voice.ts";

const LEVELS = ["easy", "medium", "hard"] as const;

/** The catalogue's entries that hold what she has typed, whatever its spacing. A level's name finds them too. */
export function suggestLanguages(typed: string, voice: Voice): Choice[] {
  const entries = LEVELS.flatMap((level) =>
    CATALOGUE[level].map((value) => ({ value, label: `${value} · ${voice.label(SPLITS[level])}` })),
  );
  return matching(entries, typed);
}

export function suggestGames(typed: string, voice: Voice): Choice[] {
  const draws = LEVELS.map((level) => ({
    value: `${voice.label(SPLITS.random)} ${voice.label(SPLITS[level])}`,
    label: voice.label(SPLITS.randomChoice, { level: phrase(SPLITS[level]) }),
  }));
  return [...matching(draws, typed), ...suggestLanguages(typed, voice)];
}

function matching(choices: readonly Choice[], typed: string): Choice[] {
  const squeezed = (text: string): string => text.toLowerCase().replace(/[\s{}^]/g, "");
  return choices.filter(({ label, value }) => squeezed(value + label).includes(squeezed(typed)));
}

/** `random` and `random hard` stand for an entry of the catalogue. Any other source is itself. */
export function drawIfRandom(source: Source, seed: number): Source {
  const request = /^\s*(?:random|zufall|zufällig)(?:[\s:]+(\p{L}+))?\s*$/iu.exec(source.text.slice(0, 100));
  if (!request) return source;
  const name = request[1]?.toLowerCase();
  const named = LEVELS.filter((level) => Object.values<string>(SPLITS[level]).includes(name));
  const entries = (named.length > 0 ? named : LEVELS).flatMap((level) => CATALOGUE[level]);
  return { text: new Dice(seed).pick(entries), option: source.option };
}
