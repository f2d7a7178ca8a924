import { statesOf } from "../automata/nfa.ts";
import type { TransitionTable } from "../automata/predecessors.ts";
import { hopcroft } from "../minimization/hopcroft.ts";
import { type Partition, partitionBy, representativesOf } from "../minimization/partition.ts";
import { classNames } from "../minimization/quotient.ts";
import { refinementRounds } from "../minimization/rounds.ts";
import { type Machine, NO_TARGET } from "./machine.ts";
import { moveOf, movesFrom } from "./run.ts";

export interface MachineMinimization {
  /** The machine without its unreachable states. The partitions are of its states. */
  readonly reachable: Machine;
  readonly unreachable: readonly number[];
  readonly classes: Partition;
  /** State i is class i. */
  readonly minimal: Machine;
}

/** A missing transition counts as behaviour: the machine stops there, and so does the minimal one. */
export function minimizeMachine(machine: Machine): MachineMinimization {
  const reached = new Set([machine.start]);
  for (const state of reached) for (const { to } of movesFrom(machine, state)) reached.add(to);
  const kept = statesOf(machine).filter((state) => reached.has(state));
  const positions = new Int32Array(machine.size);
  for (const [position, state] of kept.entries()) positions[state] = position;
  const reachable = image(machine, kept, positions, (state) => machine.nameOf(kept[state]));
  const classes = withoutSink(hopcroft(withSink(reachable), byOutput(reachable)));
  const nameOf = classNames(new Uint8Array(classes.count));
  const minimal = image(reachable, [...representativesOf(classes)], classes.classOf, nameOf);
  return {
    reachable,
    unreachable: statesOf(machine).filter((state) => !reached.has(state)),
    classes,
    minimal,
  };
}

/** The classes of equal output, and then each refinement up to the first stable one. */
export function* machineRounds(machine: Machine): Generator<Partition> {
  for (const round of refinementRounds(withSink(machine), byOutput(machine))) yield withoutSink(round);
}

/** δ made total by one more state, which `byOutput` keeps in a class of its own. */
function withSink({ alphabet, size, next }: Machine): TransitionTable {
  const total = new Int32Array(next.length + alphabet.length).fill(size);
  total.set(next.map((target) => (target === NO_TARGET ? size : target)));
  return { alphabet, size: size + 1, next: total };
}

function byOutput(machine: Machine): Partition {
  const outputsOf = (state: number): unknown =>
    machine.kind === "moore"
      ? machine.outputs[state]
      : machine.alphabet.map((symbol) => moveOf(machine, state, symbol)?.output);
  return partitionBy(machine.size + 1, (state) =>
    state < machine.size ? JSON.stringify(outputsOf(state)) : "",
  );
}

function withoutSink({ count, classOf }: Partition): Partition {
  return { count: count - 1, classOf: classOf.slice(0, -1) };
}

/** The machine whose state i behaves like `originals[i]`, with every target mapped by `imageOf`. */
function image(
  machine: Machine,
  originals: number[],
  imageOf: Int32Array,
  nameOf: Machine["nameOf"],
): Machine {
  const { kind, alphabet, next, outputs } = machine;
  const cells = originals.flatMap((state) => alphabet.map((_, symbol) => state * alphabet.length + symbol));
  return {
    kind,
    alphabet,
    size: originals.length,
    nameOf,
    start: imageOf[machine.start],
    next: Int32Array.from(cells, (cell) => (next[cell] === NO_TARGET ? NO_TARGET : imageOf[next[cell]])),
    outputs: (kind === "moore" ? originals : cells).map((index) => outputs[index]),
  };
}
