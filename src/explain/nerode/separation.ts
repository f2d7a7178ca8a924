import { STATE } from "../../../assets/messages/state.ts";
import { nfaAccepts } from "../../core/automata/closure.ts";
import type { Nfa } from "../../core/automata/nfa.ts";
import type { Word } from "../../core/word.ts";
import { type Block, paragraph } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";
import { explainRun } from "../runs/run.ts";
import { showWord } from "../spelling.ts";

/** The round in which two states part, and the runs of their shortest separating word from both. */
export function explainSeparation(nfa: Nfa, states: readonly number[], word: Word, voice: Voice): Block[] {
  const from = (state: number): Nfa => ({ ...nfa, starts: [state] });
  const [yes, no] = nfaAccepts(from(states[0]), word) ? states : states.toReversed();
  const shown = showWord(word, nfa.alphabet, voice);
  const facts = {
    word: shown,
    yes: nfa.nameOf(yes),
    no: nfa.nameOf(no),
    k: word.length,
    before: word.length - 1,
  };
  return [
    paragraph(voice.say(word.length === 0 ? STATE.partAtOnce : STATE.partAt, facts)),
    ...[yes, no].flatMap((state) =>
      explainRun(
        from(state),
        word,
        voice,
        voice.label(STATE.from, { state: nfa.nameOf(state), word: shown }),
      ),
    ),
  ];
}
