import type { Word } from "../word.ts";
import type { Grammar } from "./grammar.ts";
import type { GrammarLoop } from "./loops.ts";

/** A weight that still grows after this many rounds is taken to be unbounded. That only ever loses a proof. */
const PATIENCE = 12;

type Edge = readonly [from: number, to: number, weight: number];

/** For each state p, the states q that some word leads to, with the greatest weight of such a path. */
type Weights = Map<number, number>[];

/**
 * A number c with sign · (i − j) ≤ c for every generated word uvⁱwxʲy, or Infinity if none is found.
 *
 * In the automaton for uv*wx*y, a pass through v weighs `sign` and a pass through x the opposite. The weights
 * of each nonterminal are raised until no rule raises them further. By induction on derivations they then
 * bound the weight of every path that spells one of the nonterminal's words.
 */
export function greatestImbalance(grammar: Grammar, { u, v, w, x, y }: GrammarLoop, sign: 1 | -1): number {
  const edges = new Map<string, Edge[]>(grammar.alphabet.map((symbol) => [symbol, []]));
  let size = 1;
  const addPath = (start: number, word: Word, loopWeight?: number): number =>
    word.reduce((from, symbol, at) => {
      const closes = loopWeight !== undefined && at === word.length - 1;
      const to = closes ? start : size++;
      edges.get(symbol)?.push([from, to, closes ? loopWeight : 0]);
      return to;
    }, start);
  const end = addPath(addPath(addPath(addPath(addPath(0, u), v, sign), w), x, -sign), y);

  const none = (): Weights => Array.from({ length: size }, () => new Map());
  const ofTerminal = new Map(grammar.alphabet.map((symbol) => [symbol, none()]));
  for (const [symbol, weights] of ofTerminal) {
    for (const [from, to, weight] of edges.get(symbol) ?? []) weights[from].set(to, weight);
  }
  const ofNonterminal = new Map(grammar.nonterminals.map((name) => [name, none()]));
  for (let round = 0, raised = true; raised; round++) {
    raised = false;
    for (const { left, right } of grammar.rules) {
      const factors = right.map(
        ({ name, terminal }) => (terminal ? ofTerminal : ofNonterminal).get(name) as Weights,
      );
      for (const [from, known] of (ofNonterminal.get(left[0].name) as Weights).entries()) {
        for (const [to, weight] of factors.reduce(extend, new Map([[from, 0]]))) {
          if (weight <= (known.get(to) ?? -Infinity)) continue;
          known.set(to, round > PATIENCE && known.has(to) ? Infinity : weight);
          raised = true;
        }
      }
    }
  }
  return ofNonterminal.get(grammar.start)?.[0].get(end) ?? Infinity;
}

function extend(reached: Map<number, number>, weights: Weights): Map<number, number> {
  const further = new Map<number, number>();
  for (const [via, before] of reached) {
    for (const [to, weight] of weights[via]) {
      further.set(to, Math.max(before + weight, further.get(to) ?? -Infinity));
    }
  }
  return further;
}
