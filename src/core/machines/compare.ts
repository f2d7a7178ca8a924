import { WordTree } from "../automata/shortest.ts";
import { Pairs } from "../closure/product.ts";
import { alphabetOf, type Word } from "../word.ts";
import type { Machine } from "./machine.ts";
import { minimizeMachine } from "./minimize.ts";
import { firstOutput, moveOf } from "./run.ts";

/**
 * The shortest input whose last step gives different outputs, or which only one machine reads to its end.
 * Null when there is none. The output before the first symbol counts only between two Moore machines.
 */
export function distinguishingInput(first: Machine, second: Machine): Word | null {
  if (first.kind === second.kind && firstOutput(first) !== firstOutput(second)) return [];
  // Equivalent minimal machines have only as many reachable pairs as states.
  const [a, b] = [minimizeMachine(first).minimal, minimizeMachine(second).minimal];
  const alphabet = alphabetOf(a.alphabet, b.alphabet);
  const tree = new WordTree(alphabet);
  const pairs = new Pairs(b.size);
  pairs.numberOf(a.start, b.start);
  for (const [node, [p, q]] of pairs.found.entries()) {
    for (const [index, symbol] of alphabet.entries()) {
      const [inA, inB] = [moveOf(a, p, symbol), moveOf(b, q, symbol)];
      if (inA?.output !== inB?.output) return [...tree.wordAt(node), symbol];
      const known = pairs.found.length;
      if (inA && inB && pairs.numberOf(inA.to, inB.to) === known) tree.extend(node, index);
    }
  }
  return null;
}
