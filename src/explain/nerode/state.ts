import { STATE } from "../../../assets/messages/state.ts";
import type { Nfa } from "../../core/automata/nfa.ts";
import type { Word } from "../../core/word.ts";
import { PICTURE_LIMITS } from "../../reply/pictures.ts";
import { type Block, paragraph, type Reply } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";
import { diagramBlocks } from "../automaton.ts";
import { showSet, showWord, superscript } from "../spelling.ts";
import { quoteExpression } from "./expression.ts";
import { explainSeparation } from "./separation.ts";

export interface StateLanguages {
  readonly state: number;
  readonly reaching: string | null;
  readonly accepted: string | null;
  readonly upTo?: { readonly k: number; readonly words: readonly Word[] };
  /** The word is null when the two states are equivalent. */
  readonly other?: { readonly state: number; readonly separatedBy: Word | null };
}

export function explainState(nfa: Nfa, languages: StateLanguages, voice: Voice): Reply {
  const { state, other } = languages;
  const p = nfa.nameOf(state);
  const listing = listLanguages(nfa, languages, voice);
  if (other?.separatedBy) {
    const word = showWord(other.separatedBy, nfa.alphabet, voice);
    return {
      verdict: voice.say(STATE.separated, { p, q: nfa.nameOf(other.state), word }),
      pages: [[...explainSeparation(nfa, [state, other.state], other.separatedBy, voice), ...listing]],
    };
  }
  const emphasis = (each: number): "run" | undefined =>
    each === state || each === other?.state ? "run" : undefined;
  return {
    verdict: other
      ? voice.say(STATE.equivalent, { p, q: nfa.nameOf(other.state) })
      : voice.say(STATE.languages, { state: p }),
    pages: [
      [...(nfa.size <= PICTURE_LIMITS.nodes ? diagramBlocks(nfa, voice, { emphasis }) : []), ...listing],
    ],
  };
}

function listLanguages(nfa: Nfa, languages: StateLanguages, voice: Voice): Block[] {
  const state = nfa.nameOf(languages.state);
  const blocks = (["reaching", "accepted"] as const).flatMap((language) => {
    const [regex, files] = quoteExpression(languages[language], `${language}.txt`, voice);
    return [paragraph(voice.say(STATE[language], { state, regex })), ...files];
  });
  if (!languages.upTo) return blocks;
  const { k, words } = languages.upTo;
  const shown = showSet(words, (word) => showWord(word, nfa.alphabet, voice));
  return [
    ...blocks,
    paragraph(voice.say(STATE.upToK, { state, k, power: superscript(k), count: words.length, words: shown })),
  ];
}
