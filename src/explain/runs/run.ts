import { RUN } from "../../../assets/messages/run.ts";
import { isDeterministic } from "../../core/automata/complete.ts";
import { EPSILON, type Nfa } from "../../core/automata/nfa.ts";
import { productive } from "../../core/automata/reachable.ts";
import { bestRun, type Run, stateSets } from "../../core/automata/run.ts";
import type { Word } from "../../core/word.ts";
import { PICTURE_LIMITS } from "../../reply/pictures.ts";
import { type Block, paragraph } from "../../reply/reply.ts";
import { code, joinText, type Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { diagramBlocks } from "../automaton.ts";
import { showSet, showWord } from "../spelling.ts";

/** Finding an NFA's run can visit every state at every place in the word. */
const MOST_CONFIGURATIONS = 200_000;
const MOST_MOVES = 24;
const MOST_CHARACTERS = 400;

/** The states visited, how the run ends, and the diagram with the run in it. Safe at any size. */
export function explainRun(nfa: Nfa, word: Word, voice: Voice, title?: string): Block[] {
  const deterministic = isDeterministic(nfa);
  if (!deterministic && nfa.size * word.length > MOST_CONFIGURATIONS)
    return [paragraph(voice.say(RUN.noRun))];
  const run = bestRun(nfa, word);
  const sets = stateSets(nfa, word);
  const path = trail(run.transitions.length, nfa.nameOf(run.start), (index) => {
    const [, symbol, to] = run.transitions[index];
    return [symbol === EPSILON ? voice.letters.eps : nfa.alphabet[symbol], nfa.nameOf(to)];
  });
  const showStates = (read: number): string => showSet(sets[read], nfa.nameOf);
  const lines = deterministic
    ? [code(path)]
    : [
        voice.say(RUN.sets, {
          trail: trail(sets.length - 1, showStates(0), (at) => [word[at], showStates(at + 1)]),
        }),
        voice.say(run.accepted ? RUN.acceptingRun : RUN.longestRun, { trail: path }),
      ];
  const ending = endingOf(nfa, word, run, sets[run.read], voice);
  const text = paragraph(
    joinText([...lines, ending, ...(deterministic ? trapOf(nfa, run, voice) : [])], "\n"),
  );
  if (nfa.size > PICTURE_LIMITS.nodes) return [text];
  const diagram = diagramBlocks(nfa, voice, {
    title: title ?? voice.label(RUN.runOn, { word: showWord(word, nfa.alphabet, voice) }),
    run: run.transitions,
    emphasis: (state) => (state === run.end ? (run.accepted ? "run" : "wrong") : undefined),
  });
  return [...diagram.filter((block) => block.type === "diagram"), text];
}

/** "p –a→ q –b→ r". A long trail loses its middle. */
function trail(
  length: number,
  start: string,
  moveAt: (index: number) => [symbol: string, to: string],
): string {
  const moves = (from: number, count: number): string[] =>
    Array.from({ length: count }, (_, index) => `–${moveAt(from + index).join("→ ")}`);
  for (let shown = Math.min(length, MOST_MOVES); ; shown >>= 1) {
    const head = shown >> 1;
    const gap = shown < length ? ["…"] : [];
    const text = [start, ...moves(0, head), ...gap, ...moves(length - shown + head, shown - head)].join(" ");
    if (text.length <= MOST_CHARACTERS || shown <= 1) return text;
  }
}

function endingOf(nfa: Nfa, word: Word, run: Run, ends: readonly number[], voice: Voice): Text {
  const state = nfa.nameOf(run.end);
  const states = ends.length === 1 ? state : showSet(ends, nfa.nameOf);
  if (run.accepted) return voice.say(RUN.endsAccepting, { state });
  if (run.read === word.length) {
    return ends.length === 1
      ? voice.say(RUN.endsRejecting, { state })
      : voice.say(RUN.noneAccepting, { states });
  }
  const place = { position: run.read + 1, symbol: showWord([word[run.read]], nfa.alphabet, voice) };
  return nfa.alphabet.includes(word[run.read])
    ? voice.say(RUN.stuck, { ...place, states })
    : voice.say(RUN.foreign, { ...place, alphabet: showSet(nfa.alphabet, String) });
}

/** In a complete DFA a word never gets stuck. Its counterpart is the symbol that leads into a trap. */
function trapOf(nfa: Nfa, { start, transitions }: Run, voice: Voice): Text[] {
  const canAccept = productive(nfa);
  const fatal = canAccept[start] ? transitions.findIndex(([, , to]) => !canAccept[to]) : -1;
  if (fatal < 0) return [];
  return [voice.say(RUN.trapped, { position: fatal + 1, state: nfa.nameOf(transitions[fatal][2]) })];
}
