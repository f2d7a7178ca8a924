import { buildNfa, EPSILON, type Nfa, successors, type Transition } from "../automata/nfa.ts";
import { checkLimit } from "../limits.ts";
import { distinctNames } from "../names.ts";
import { Pairs } from "./product.ts";

/** All interleavings of a word of A with a word of B: in a pair of states, either one may move. */
export function shuffle(a: Nfa, b: Nfa): Nfa {
  return interleave(a, b, false);
}

/** The words a₁b₁…aₙbₙ with a₁…aₙ in A and b₁…bₙ in B. A state also says whose turn it is. */
export function zipper(a: Nfa, b: Nfa): Nfa {
  return interleave(a, b, true);
}

function interleave(a: Nfa, b: Nfa, inTurns: boolean): Nfa {
  // The second number of a pair is 2q while A may move, and 2q + 1 when it is B's turn.
  const pairs = new Pairs(2 * b.size);
  const starts = a.starts.flatMap((p) => b.starts.map((q) => pairs.numberOf(p, 2 * q)));
  const transitions: Transition[] = [];
  const accepting: number[] = [];
  for (const [from, [p, second]] of pairs.found.entries()) {
    const [q, turn] = [second >> 1, second & 1];
    if (a.accepting[p] && b.accepting[q] && turn === 0) accepting.push(from);
    for (let symbol = EPSILON; symbol < a.alphabet.length; symbol++) {
      const takesTurn = inTurns && symbol !== EPSILON;
      const nextTurn = takesTurn ? 1 - turn : turn;
      for (const target of takesTurn && turn === 1 ? [] : successors(a, p, symbol)) {
        transitions.push([from, symbol, pairs.numberOf(target, 2 * q + nextTurn)]);
      }
      for (const target of takesTurn && turn === 0 ? [] : successors(b, q, symbol)) {
        transitions.push([from, symbol, pairs.numberOf(p, 2 * target + nextTurn)]);
      }
    }
    checkLimit("transitions", transitions.length);
  }
  const size = pairs.found.length;
  const nameOf = distinctNames(size, (state) => {
    const [p, second] = pairs.found[state];
    return `(${a.nameOf(p)},${b.nameOf(second >> 1)}${inTurns ? `,${"AB"[second & 1]}` : ""})`;
  });
  return buildNfa({ alphabet: a.alphabet, size, nameOf, starts, accepting, transitions });
}
