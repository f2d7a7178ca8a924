import { PREPARATION } from "../../../assets/messages/automata.ts";
import type { Desk } from "../../command/command.ts";
import { determinize } from "../../core/automata/determinize.ts";
import { asNfa, type Dfa } from "../../core/automata/dfa.ts";
import { type Nfa, statesOf } from "../../core/automata/nfa.ts";
import { minimize } from "../../core/minimization/minimize.ts";
import { prepare } from "../../core/minimization/prepare.ts";
import { unlessPastLimit } from "../../core/past-limit.ts";
import type { Prepared } from "../../explain/minimization/minimization.ts";
import { showList } from "../../explain/spelling.ts";
import type { Input } from "../../notation/format.ts";

/** A subset of more states makes a name that no diagram can hold. */
const MOST_MEMBERS = 4;
/** A DFA past this size will hardly minimize to one that can be drawn. */
const MOST_SUBSETS = 1_000;

/** The complete DFA that steps are shown on, with readable names. Notes what had to be done to get it. */
export function prepared(input: Input, nfa: Nfa, desk: Desk): Prepared {
  const { voice } = desk;
  const typed = input.kind === "automaton";
  const preparation = prepare(nfa);
  const { dfa, subsetOf, trap } = preparation;
  const unreachable = typed ? preparation.unreachable : [];
  if (unreachable.length > 0) {
    desk.note(voice.say(PREPARATION.dropped, { states: showList(unreachable, nfa.nameOf) }));
  }
  if (trap !== null) desk.note(voice.say(PREPARATION.completed, { trap: dfa.nameOf(trap) }));
  if (subsetOf) desk.note(voice.say(PREPARATION.determinized, { count: dfa.size }));
  const numbered =
    !!subsetOf && (!typed || statesOf(dfa).some((state) => subsetOf(state).length > MOST_MEMBERS));
  return {
    ...preparation,
    dfa: numbered ? withNumbers(dfa, typed ? "S" : voice.letters.q) : dfa,
    unreachable,
    typed,
    numbered,
  };
}

/**
 * The automaton to show a run in. Thompson's automaton hides a run among its ε-moves,
 * so an expression gets its minimal DFA, unless that is far too big to draw.
 */
export function forRuns(input: Input, nfa: Nfa, desk: Desk): Nfa {
  const dfa = input.kind === "regex" && unlessPastLimit(() => determinize(nfa, MOST_SUBSETS).dfa);
  return dfa ? asNfa(standIn(dfa, desk)) : nfa;
}

/** The minimal DFA, for an input that has no states of its own. */
export function standIn(dfa: Dfa, desk: Desk): Dfa {
  desk.note(desk.voice.say(PREPARATION.onMinimal));
  return withNumbers(minimize(dfa), desk.voice.letters.q);
}

function withNumbers(dfa: Dfa, letter: string): Dfa {
  return { ...dfa, nameOf: (state) => `${letter}${state}` };
}

/** A desk whose notes say which of two inputs they are about. */
export function deskFor(side: "A" | "B", desk: Desk): Desk {
  return { voice: desk.voice, note: (text) => desk.note([{ text: `${side}: ` }, ...text]) };
}
