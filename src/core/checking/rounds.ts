import type { Completion } from "../automata/complete.ts";
import { asNfa, step } from "../automata/dfa.ts";
import { statesOf } from "../automata/nfa.ts";
import { reachable } from "../automata/reachable.ts";
import { byAcceptance } from "../minimization/partition.ts";
import { refinementRounds } from "../minimization/rounds.ts";
import { cheapest } from "./credit.ts";
import { type Classing, type Misplacement, misplacements } from "./misplaced.ts";

/** One round as a student wrote it. States are those of the completed DFA. */
export interface WorkedRound {
  readonly title: string;
  /** Her name for each state's class. A state that she leaves out is not in the map. */
  readonly classes: ReadonlyMap<number, string>;
  /** In a class table: for each state and symbol, the class that she says it leads to; "" for none. */
  readonly cells?: ReadonlyMap<number, readonly string[]>;
}

export type RoundMistake = { readonly round: number } & (
  | { readonly kind: "unreachable"; readonly state: number }
  | { readonly kind: "cell"; readonly state: number; readonly symbol: number; readonly expected: string }
  /** The round ought to be K_depth. It is `unfinished` when it is right so far, but must split further. */
  | ({ readonly kind: "class" | "unfinished"; readonly depth: number } & Misplacement)
);

export interface RoundsMarking {
  readonly mistakes: readonly RoundMistake[];
  readonly shareDone: number;
}

/** The true rounds, and the states on which a student's are compared with them. */
function setting({ dfa, trap }: Completion, rounds: readonly WorkedRound[]) {
  const reached = reachable(asNfa(dfa));
  const mentions = (state: number): number => rounds.findIndex(({ classes }) => classes.has(state));
  const states = statesOf(dfa).filter((state) => reached[state] && (state !== trap || mentions(state) >= 0));
  const all = [...refinementRounds(dfa, byAcceptance(dfa))];
  const truth =
    (depth: number): Classing =>
    (state) =>
      String(all[Math.min(depth, all.length - 1)].classOf[state]);
  const stray = statesOf(dfa).find((state) => !reached[state] && state !== trap && mentions(state) >= 0);
  const mistakes: RoundMistake[] =
    stray === undefined ? [] : [{ kind: "unreachable", round: mentions(stray), state: stray }];
  const lastDepth = all.findIndex(
    (_, depth) => misplacements(states, truth(depth), truth(Infinity)).length === 0,
  );
  return { states, truth, mistakes, lastDepth };
}

function classingOf({ classes }: WorkedRound): Classing {
  return (state) => classes.get(state) ?? `alone ${state}`;
}

/** Judges the classes of ≡. A partition that equals an earlier round is one mistake, however many states it merges. */
export function markPartition(input: Completion, partition: WorkedRound): RoundsMarking {
  const { states, truth, mistakes, lastDepth } = setting(input, [partition]);
  const hers = classingOf(partition);
  const wrong = misplacements(states, hers, truth(Infinity));
  const early = statesOf({ size: lastDepth }).find((k) => misplacements(states, hers, truth(k)).length === 0);
  if (early === undefined) {
    mistakes.push(...wrong.map((each) => ({ kind: "class" as const, round: 0, depth: Infinity, ...each })));
  } else mistakes.push({ kind: "unfinished", round: 0, depth: early, ...wrong[0] });
  return { mistakes, shareDone: early === undefined ? 1 : early / lastDepth };
}

/**
 * Judges K₀, K₁, …. A round is right when it is the true one or follows from her round before, so a mistake
 * counts once. A trap state that she leaves out may count as a class of its own or as the state that it is.
 */
export function markRounds(input: Completion, rounds: readonly WorkedRound[]): RoundsMarking {
  const { dfa } = input;
  const { states, truth, mistakes, lastDepth } = setting(input, rounds);
  const fits = (hers: Classing, expected: Classing): boolean =>
    misplacements(states, hers, expected).length === 0;
  const first = classingOf(rounds[0]);
  const skipped = /\D1$|^1$/.test(rounds[0].title) && !fits(first, truth(0)) && fits(first, truth(1)) ? 1 : 0;
  const strays = mistakes.length;

  let sequels: Classing[] = [];
  for (const [round, worked] of rounds.entries()) {
    const depth = round + skipped;
    const hers = classingOf(worked);
    const readings = [...sequels, truth(depth)].map((expected) => misplacements(states, hers, expected));
    for (const wrong of cheapest(readings, ({ length }) => length)) {
      mistakes.push({ kind: "class", round, depth, ...wrong });
    }

    const trapsTwin = states.find((state) => truth(depth)(state) === truth(depth)(input.trap ?? state));
    const classings = [trapsTwin === undefined ? "" : hers(trapsTwin), ""].map(
      (trapsClass): Classing =>
        (state) =>
          states.includes(state) ? hers(state) : trapsClass,
    );
    const rowOf = (state: number, classing: Classing): string[] =>
      dfa.alphabet.map((_, symbol) => classing(step(dfa, state, symbol)));
    sequels = classings.map((classing) => (state) => JSON.stringify([hers(state), rowOf(state, classing)]));
    const { cells } = worked;
    if (!cells) continue;
    sequels.unshift((state) => JSON.stringify([hers(state), cells.get(state) ?? rowOf(state, classings[0])]));
    for (const [state, row] of cells) {
      for (const [symbol, written] of states.includes(state) ? row.entries() : []) {
        const expected = classings.map((classing) => classing(step(dfa, state, symbol)));
        // A cell that names the true class of a misplaced state is no second mistake.
        const target = step(dfa, state, symbol);
        const excused = mistakes.some((m) => m.kind === "class" && m.round === round && m.state === target);
        if (!expected.includes(written) && !excused) {
          mistakes.push({ kind: "cell", round, state, symbol, expected: expected[0] });
        }
      }
    }
  }

  const round = rounds.length - 1;
  const last = classingOf(rounds[round]);
  const [wrong] = misplacements(states, last, truth(Infinity));
  const stable = sequels.some((sequel) => fits(last, sequel));
  if (wrong && (mistakes.length === strays || !stable)) {
    const depth = round + skipped;
    mistakes.push(
      wrong.together
        ? { kind: "unfinished", round, depth, ...wrong }
        : { kind: "class", round, depth: Infinity, ...wrong },
    );
  }
  return { mistakes, shareDone: (rounds.length + skipped) / (lastDepth + 1) };
}
