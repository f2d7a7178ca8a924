import { COMBINE } from "../../assets/messages/combine.ts";
import { determinize } from "../core/automata/determinize.ts";
import type { Nfa } from "../core/automata/nfa.ts";
import { firstWords } from "../core/automata/words.ts";
import { unlessPastLimit } from "../core/past-limit.ts";
import { paragraph } from "../reply/reply.ts";
import { clip, code, joinText } from "../reply/text.ts";
import type { Voice } from "../reply/voice.ts";
import type { Step } from "./result.ts";
import { showWord } from "./spelling.ts";

const MOST_SUBSETS = 5_000;

/** A line with the language's first words, unless finding them would cost a large subset construction. */
export function sampleOf(nfa: Nfa, count: number, voice: Voice): Step {
  const words = unlessPastLimit(() => firstWords(determinize(nfa, MOST_SUBSETS).dfa, count + 1));
  if (!words) return [];
  if (words.length === 0) return [paragraph(voice.say(COMBINE.noWords))];
  const shown = words.slice(0, count).map((word) => code(clip(showWord(word, nfa.alphabet, voice), 60)));
  const message = words.length > count ? COMBINE.firstWords : COMBINE.allWords;
  return [paragraph(voice.say(message, { words: joinText(shown, ", ") }))];
}
