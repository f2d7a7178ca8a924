import { DECIDE, NO, YES } from "../../../assets/messages/decide.ts";
import type { Nfa } from "../../core/automata/nfa.ts";
import { bestRun } from "../../core/automata/run.ts";
import { acceptingLoop, type Loop, wordCount } from "../../core/decision/finiteness.ts";
import { unlessPastLimit } from "../../core/past-limit.ts";
import { spell } from "../../core/word.ts";
import { diagramBlocks } from "../../explain/automaton.ts";
import { sampleOf } from "../../explain/first-words.ts";
import { showPieces } from "../../explain/powers.ts";
import { showWord } from "../../explain/spelling.ts";
import { PICTURE_LIMITS } from "../../reply/pictures.ts";
import { paragraph, type Reply } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";
import { type Answer, spelledParts } from "./answer.ts";

const MOST_DIGITS = 30;

export function decideFinite(nfa: Nfa, voice: Voice): Answer {
  const loop = acceptingLoop(nfa);
  if (loop) {
    const { u, v, w } = loop;
    const witness = spell([...u, ...v, ...w], nfa.alphabet);
    const result = { answer: false, witness, loop: spelledParts({ u, v, w }, nfa.alphabet) };
    return { result, reply: () => explainLoop(nfa, loop, voice) };
  }
  const exact = unlessPastLimit(() => wordCount(nfa));
  const count = exact === null ? undefined : exact <= Number.MAX_SAFE_INTEGER ? Number(exact) : String(exact);
  const reply = (): Reply => ({
    verdict:
      count === undefined ? voice.say(DECIDE.uncounted) : voice.say(YES.finite, { count: readable(count) }),
    pages: [
      [
        ...diagramBlocks(nfa, voice),
        paragraph(voice.say(DECIDE.noLoop)),
        ...(count === undefined
          ? [paragraph(voice.say(DECIDE.tooManyToCount))]
          : count
            ? sampleOf(nfa, 16, voice)
            : []),
      ],
    ],
  });
  return { result: { answer: true, count }, reply };
}

function readable(count: number | string): number | string {
  return typeof count === "string" && count.length > MOST_DIGITS ? `≥ 10^${count.length - 1}` : count;
}

function explainLoop(nfa: Nfa, { state, u, v, w }: Loop, voice: Voice): Reply {
  const { alphabet } = nfa;
  const around = {
    ...nfa,
    starts: [state],
    accepting: nfa.accepting.map((_, each) => Number(each === state)),
  };
  const run = nfa.size <= PICTURE_LIMITS.nodes ? bestRun(around, v).transitions : [];
  const [before, within, after] = [u, v, w].map((word) => showWord(word, alphabet, voice));
  const how = voice.say(DECIDE.loop, { u: before, v: within, w: after, state: nfa.nameOf(state) });
  return {
    verdict: voice.say(NO.finite, { word: showPieces([u, { base: v, exponent: "ⁱ" }, w], alphabet, voice) }),
    pages: [[...diagramBlocks(nfa, voice, { run }), paragraph(how)]],
  };
}
