import type { Dfa } from "../automata/dfa.ts";
import { statesOf } from "../automata/nfa.ts";
import { checkLimit } from "../limits.ts";
import { distinctNames } from "../names.ts";
import { type Machine, NO_TARGET } from "./machine.ts";
import { moveOf, movesFrom } from "./run.ts";

/** Each transition takes over the output of the state that it enters. The start state's own output is lost. */
export function toMealy(moore: Machine): Machine {
  const outputs = Array.from(moore.next, (target) => (target === NO_TARGET ? "" : moore.outputs[target]));
  return { ...moore, kind: "mealy", outputs };
}

interface Splitting {
  readonly moore: Machine;
  /** For each state of the Moore machine, the state that it is a copy of. */
  readonly origins: readonly number[];
}

/** Each state gets one copy for each output that it is entered with. The start is a copy with no output. */
export function toMoore(mealy: Machine): Splitting {
  const entries = statesOf(mealy).map((state) => new Set(state === mealy.start ? [""] : []));
  for (const state of statesOf(mealy)) {
    for (const { to, output } of movesFrom(mealy, state)) entries[to].add(output);
  }
  const origins: number[] = [];
  const outputs: string[] = [];
  const copies = entries.map((entered, state) => {
    const copyFor = new Map<string, number>();
    for (const output of entered.size > 0 ? entered : [""]) {
      copyFor.set(output, origins.push(state) - 1);
      outputs.push(output);
    }
    return copyFor;
  });
  const { alphabet } = mealy;
  checkLimit("states", origins.length);
  checkLimit("transitions", origins.length * alphabet.length);
  const next = origins.flatMap((origin) =>
    alphabet.map((symbol) => {
      const move = moveOf(mealy, origin, symbol);
      return move ? (copies[move.to].get(move.output) as number) : NO_TARGET;
    }),
  );
  const nameOf = distinctNames(origins.length, (copy) => {
    const name = mealy.nameOf(origins[copy]);
    return copies[origins[copy]].size === 1 || outputs[copy] === "" ? name : `(${name},${outputs[copy]})`;
  });
  const start = copies[mealy.start].get("") as number;
  const size = origins.length;
  return {
    moore: { kind: "moore", alphabet, size, nameOf, start, next: Int32Array.from(next), outputs },
    origins,
  };
}

/** A DFA is a Moore machine that puts out 1 in its accepting states and 0 in the others. */
export function asMoore({ alphabet, size, nameOf, start, next, accepting }: Dfa): Machine {
  return { kind: "moore", alphabet, size, nameOf, start, next, outputs: Array.from(accepting, String) };
}
