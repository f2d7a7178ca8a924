import { advance, epsilonClosure } from "../automata/closure.ts";
import { compare } from "../automata/compare.ts";
import { isDeterministic } from "../automata/complete.ts";
import { toDfa } from "../automata/determinize.ts";
import { asNfa } from "../automata/dfa.ts";
import { acceptingStates, buildNfa, EPSILON, kindOf, type Nfa, transitionsOf } from "../automata/nfa.ts";
import { productive } from "../automata/reachable.ts";
import { compareWords, type Word } from "../word.ts";
import type { Slip } from "./slip.ts";

/** The shortest word on which an answer errs. */
export interface Witness {
  readonly word: Word;
  /** Whether the word is in the language, so that the answer misses it. */
  readonly member: boolean;
}

export function witnessAgainst(answer: Nfa, target: Nfa): Witness | null {
  const { onlyInA, onlyInB } = compare(answer, target);
  if (onlyInB && !(onlyInA && compareWords(onlyInA, onlyInB) < 0)) return { word: onlyInB, member: true };
  return onlyInA && { word: onlyInA, member: false };
}

/** The same transitions, with accepting and other states exchanged. */
export function swapped(nfa: Nfa): Nfa {
  return { ...nfa, accepting: nfa.accepting.map((flag) => 1 - flag) };
}

export function withoutEpsilonMoves(nfa: Nfa): Nfa {
  const transitions = transitionsOf(nfa).filter(([, symbol]) => symbol !== EPSILON);
  return buildNfa({ ...nfa, accepting: acceptingStates(nfa), transitions });
}

/** An automaton for L ∖ {ε}: a new start, which does not accept, makes the first move. */
function withoutEmptyWord(nfa: Nfa): Nfa {
  const starts = epsilonClosure(nfa, nfa.starts);
  const firstMoves = nfa.alphabet.flatMap((symbol, index) =>
    advance(nfa, starts, symbol).map((to) => [nfa.size, index, to] as const),
  );
  const transitions = [...transitionsOf(nfa), ...firstMoves];
  return buildNfa({
    ...nfa,
    size: nfa.size + 1,
    starts: [nfa.size],
    accepting: acceptingStates(nfa),
    transitions,
  });
}

export function differOnlyInEmptyWord(answer: Nfa, target: Nfa): boolean {
  return compare(withoutEmptyWord(answer), withoutEmptyWord(target)).equivalent;
}

export interface WrongLanguage {
  readonly answer: Nfa;
  readonly target: Nfa;
  readonly witness: Witness;
  /** Whether the student drew the answer's states, as opposed to writing a regex or a grammar. */
  readonly drawn: boolean;
  /** The automaton that the task gave her, if any. */
  readonly given?: Nfa;
}

/** The usual slip that accounts for a wrong language, if one does. All automata are over one alphabet. */
export function slipBehind({ answer, target, witness, drawn, given }: WrongLanguage): Slip | undefined {
  const same = (a: Nfa, b: Nfa): boolean => compare(a, b).equivalent;
  const complement = swapped(asNfa(toDfa(target)));
  const exchanged = [
    drawn ? answer : undefined,
    given && same(answer, swapped(given)) ? swapped(given) : undefined,
  ];
  for (const nfa of exchanged) {
    if (!nfa || kindOf(nfa) === "dfa" || !same(swapped(nfa), complement)) continue;
    return isDeterministic(nfa) ? "missing-trap" : "complemented-nfa";
  }
  if (same(answer, complement)) return "complement";
  if (given && !isDeterministic(given) && same(answer, swapped(given))) return "complemented-nfa";
  if (given && kindOf(given) === "epsilon-nfa" && same(answer, withoutEpsilonMoves(given)))
    return "missed-closure";
  if (witness.word.length === 0) return "empty-word";
  const hasNoTrap = drawn && kindOf(answer) === "dfa" && !productive(answer).includes(0);
  return hasNoTrap && !witness.member && isHopeless(target, witness.word) ? "missing-trap" : undefined;
}

/** Whether no word of the language begins with `prefix`. */
function isHopeless(nfa: Nfa, prefix: Word): boolean {
  const alive = productive(nfa);
  const reached = prefix.reduce(
    (states, symbol) => advance(nfa, states, symbol),
    epsilonClosure(nfa, nfa.starts),
  );
  return !reached.some((state) => alive[state]);
}
