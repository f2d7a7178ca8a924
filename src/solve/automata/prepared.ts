import { PREPARATION } from "../../../assets/messages/automata.ts";
import type { Desk } from "../../command/command.ts";
import { determinize } from "../../core/automata/determinize.ts";
import { asNfa, type Dfa } from "../../core/automata/dfa.ts";
import { type Nfa, statesOf } from "../../core/automata/nfa.ts";
import { LimitError } from "../../core/limits.ts";
import { minimize } from "../../core/minimization/minimize.ts";
import type { Prepared } from "../../explain/minimization/minimization.ts";
import { prepare } from "../../core/minimization/prepare.ts";
import { showList } from "../../explain/spelling.ts";
import type { Input } from "../../notation/format.ts";
import { PICTURE_LIMITS } from "../../reply/pictures.ts";
import type { Voice } from "../../reply/voice.ts";

/** A subset of more states makes a name that no diagram can hold. */
const MOST_MEMBERS = 4;

/** The complete DFA that the steps are shown on, with readable names. Notes what had to be done for it. */
export function prepared(input: Input, nfa: Nfa, desk: Desk): Prepared {
  const { voice } = desk;
  const typed = input.kind === "automaton";
  const { dfa, subsetOf, trap, unreachable } = prepare(nfa);
  const numbered = !!subsetOf && (!typed || statesOf(dfa).some((state) => subsetOf(state).length > MOST_MEMBERS));
  if (typed && unreachable.length > 0) {
    desk.note(voice.say(PREPARATION.dropped, { states: showList(unreachable, nfa.nameOf) }));
  }
  if (trap !== null) desk.note(voice.say(PREPARATION.completed, { trap: dfa.nameOf(trap) }));
  if (subsetOf) desk.note(voice.say(PREPARATION.determinized, { count: dfa.size }));
  return {
    given: nfa,
    dfa: numbered ? withNumbers(dfa, typed ? "S" : voice.letters.q) : dfa,
    subsetOf,
    trap,
    unreachable: typed ? unreachable : [],
    typed,
    numbered,
  };
}

/**
 * The automaton to show a run in. Thompson's automaton hides a run among its ε-moves,
 * so an expression gets its minimal DFA, unless that is far too big to draw.
 */
export function forRuns(input: Input, nfa: Nfa, desk: Desk): Nfa {
  if (input.kind !== "regex") return nfa;
  const dfa = smallMinimalDfa(nfa, desk.voice);
  if (dfa) desk.note(desk.voice.say(PREPARATION.onMinimal));
  return dfa ? asNfa(dfa) : nfa;
}

function smallMinimalDfa(nfa: Nfa, voice: Voice): Dfa | null {
  try {
    return withNumbers(minimize(determinize(nfa, 25 * PICTURE_LIMITS.nodes).dfa), voice.letters.q);
  } catch (error) {
    if (error instanceof LimitError) return null;
    throw error;
  }
}

function withNumbers(dfa: Dfa, letter: string): Dfa {
  return { ...dfa, nameOf: (state) => `${letter}${state}` };
}

/** A desk whose notes say which of two inputs they are about. */
export function deskFor(side: "A" | "B", desk: Desk): Desk {
  return { voice: desk.voice, note: (text) => desk.note([{ text: `${side}: ` }, ...text]) };
}
