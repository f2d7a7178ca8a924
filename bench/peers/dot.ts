import { spawn } from "node:child_process";
import { once } from "node:events";
import { type Nfa, statesOf, transitionsOf } from "../../src/core/automata/nfa.ts";
import { MissingPeer, type Trial, timed } from "../measure.ts";

const SCRIPT = 'while read -r graph; do echo "$graph" | dot -Tpng -Gdpi=144 >/dev/null; echo $?; done';

/** Starts native `dot` from a small shell. Forking this large process would slow down both sides. */
export class Dot {
  private readonly shell = spawn("sh", ["-c", SCRIPT]);

  /** Draws the automaton plainly, as a student would have it drawn. */
  draw(nfa: Nfa): Promise<Trial> {
    const graph = [
      "digraph { rankdir=LR; start [shape=point];",
      ...statesOf(nfa).map(
        (state) => `${nfa.nameOf(state)} [shape=${nfa.accepting[state] ? "doublecircle" : "circle"}];`,
      ),
      `start -> ${nfa.nameOf(nfa.starts[0])};`,
      ...transitionsOf(nfa).map(
        ([p, a, q]) => `${nfa.nameOf(p)} -> ${nfa.nameOf(q)} [label=${nfa.alphabet[a]}];`,
      ),
      "}\n",
    ].join(" ");
    return timed(async () => {
      this.shell.stdin.write(graph);
      const [status] = await once(this.shell.stdout, "data");
      if (Number(String(status)) !== 0)
        throw new MissingPeer("Graphviz's dot is missing, or cannot write PNG: apt install graphviz");
      return 1;
    });
  }

  close(): void {
    this.shell.stdin.end();
  }
}
