import type { Word } from "../word.ts";
import { type Machine, NO_TARGET } from "./machine.ts";

export interface Move {
  readonly from: number;
  readonly symbol: string;
  readonly to: number;
  /** A Mealy machine's output on the transition, or a Moore machine's in the state that it enters. */
  readonly output: string;
}

interface MachineRun {
  /** Fewer than the word's symbols when a transition is missing. */
  readonly moves: readonly Move[];
  /** All that was put out, beginning with the output of a Moore machine's start state. */
  readonly output: Word;
}

export function moveOf(machine: Machine, from: number, symbol: string): Move | null {
  const index = machine.alphabet.indexOf(symbol);
  const cell = from * machine.alphabet.length + index;
  const to = index < 0 ? NO_TARGET : machine.next[cell];
  return to === NO_TARGET
    ? null
    : { from, symbol, to, output: machine.outputs[machine.kind === "moore" ? to : cell] };
}

export function movesFrom(machine: Machine, state: number): Move[] {
  return machine.alphabet.flatMap((symbol) => moveOf(machine, state, symbol) ?? []);
}

/** What the machine puts out before it has read anything. */
export function firstOutput(machine: Machine): string {
  return machine.kind === "moore" ? machine.outputs[machine.start] : "";
}

export function runMachine(machine: Machine, word: Word): MachineRun {
  const moves: Move[] = [];
  for (const symbol of word) {
    const move = moveOf(machine, moves.at(-1)?.to ?? machine.start, symbol);
    if (!move) break;
    moves.push(move);
  }
  const outputs = [firstOutput(machine), ...moves.map((move) => move.output)];
  return { moves, output: outputs.filter((output) => output !== "") };
}
