import type { Alphabet, Word } from "../word.ts";
import { type Dfa, step } from "./dfa.ts";

/** The tree of a breadth-first search. Node 0 is the root, and each later node extends an earlier word. */
export class WordTree {
  private readonly parents = [0];
  private readonly symbols = [0];

  constructor(private readonly alphabet: Alphabet) {}

  extend(parent: number, symbol: number): void {
    this.parents.push(parent);
    this.symbols.push(symbol);
  }

  wordAt(node: number): Word {
    const word: string[] = [];
    for (let at = node; at > 0; at = this.parents[at]) word.push(this.alphabet[this.symbols[at]]);
    return word.reverse();
  }
}

export interface ShortestWords {
  /** The reachable states, in the order of their shortest words. */
  readonly order: readonly number[];
  /** The shortest word that leads to a state, or null when none does. */
  readonly wordTo: (state: number) => Word | null;
}

export function shortestWords(dfa: Dfa, from: number = dfa.start): ShortestWords {
  const tree = new WordTree(dfa.alphabet);
  const nodeOf = new Int32Array(dfa.size).fill(-1);
  const order = [from];
  nodeOf[from] = 0;
  for (const state of order) {
    for (let symbol = 0; symbol < dfa.alphabet.length; symbol++) {
      const target = step(dfa, state, symbol);
      if (nodeOf[target] >= 0) continue;
      nodeOf[target] = order.push(target) - 1;
      tree.extend(nodeOf[state], symbol);
    }
  }
  return { order, wordTo: (state) => (nodeOf[state] < 0 ? null : tree.wordAt(nodeOf[state])) };
}

/** The shortest word accepted from a state, or null when there is none. */
export function shortestAccepted(dfa: Dfa, from: number = dfa.start): Word | null {
  const { order, wordTo } = shortestWords(dfa, from);
  const first = order.find((state) => dfa.accepting[state]);
  return first === undefined ? null : wordTo(first);
}
