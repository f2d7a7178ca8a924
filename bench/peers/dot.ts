import { spawnSync } from "node:child_process";
import { type Nfa, statesOf, transitionsOf } from "../../src/core/automata/nfa.ts";
import { MissingPeer, type Trial, timed } from "../measure.ts";

/** One native `dot` process that draws the automaton plainly, as a student would have it drawn. */
export function dot(nfa: Nfa): Promise<Trial> {
  const input = [
    "digraph { rankdir=LR; start [shape=point];",
    ...statesOf(nfa).map(
      (state) => `${nfa.nameOf(state)} [shape=${nfa.accepting[state] ? "doublecircle" : "circle"}];`,
    ),
    `start -> ${nfa.nameOf(nfa.starts[0])};`,
    ...transitionsOf(nfa).map(
      ([p, a, q]) => `${nfa.nameOf(p)} -> ${nfa.nameOf(q)} [label=${nfa.alphabet[a]}];`,
    ),
    "}",
  ].join("\n");
  return timed(() => {
    const { status, stdout } = spawnSync("dot", ["-Tpng", "-Gdpi=144"], { input });
    if (status !== 0)
      throw new MissingPeer("Graphviz's dot is missing, or cannot write PNG: apt install graphviz");
    return stdout.length;
  });
}
