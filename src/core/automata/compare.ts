import { checkLimit } from "../limits.ts";
import { equivalentStates } from "../minimization/minimize.ts";
import { quotient } from "../minimization/quotient.ts";
import { alphabetOf, type Word } from "../word.ts";
import { toDfa } from "./determinize.ts";
import { accepts, asNfa, type Dfa, step } from "./dfa.ts";
import { type Nfa, overAlphabet, statesOf } from "./nfa.ts";
import { productive } from "./reachable.ts";
import { separatingWord } from "./separate.ts";
import { WordTree } from "./shortest.ts";

/** Inclusion can take all |A| · |B| pairs of states to decide, at about 100 bytes each. */
const MAX_PAIRS = 1_000_000;

export interface Comparison {
  readonly equivalent: boolean;
  /** The shortest word of L(A) ∖ L(B), or null when L(A) ⊆ L(B). */
  readonly onlyInA: Word | null;
  readonly onlyInB: Word | null;
}

/** Compares any two automata, over the union of their alphabets. */
export function compare(a: Nfa, b: Nfa): Comparison {
  const alphabet = alphabetOf(a.alphabet, b.alphabet);
  return compareDfas(toDfa(overAlphabet(a, alphabet)), toDfa(overAlphabet(b, alphabet)));
}

/** Compares two DFAs over one alphabet. "Equivalent" takes nearly linear time. */
export function compareDfas(a: Dfa, b: Dfa): Comparison {
  const witness = shortestDifference(a, b);
  if (witness === null) return { equivalent: true, onlyInA: null, onlyInB: null };
  return accepts(a, witness)
    ? { equivalent: false, onlyInA: witness, onlyInB: shortestOnlyIn(b, a) }
    : { equivalent: false, onlyInA: shortestOnlyIn(a, b), onlyInB: witness };
}

/** The shortest word that exactly one of two DFAs over one alphabet accepts, in nearly linear time. */
export function shortestDifference(a: Dfa, b: Dfa): Word | null {
  return separatingWord(disjointUnion(a, b), a.start, a.size + b.start);
}

/** A's states, then B's, with A's start. If the two share a name, B's names get a prime. */
export function disjointUnion(a: Dfa, b: Dfa): Dfa {
  const next = new Int32Array(a.next.length + b.next.length);
  next.set(a.next);
  for (let cell = 0; cell < b.next.length; cell++) next[a.next.length + cell] = a.size + b.next[cell];
  const size = a.size + b.size;
  const accepting = new Uint8Array(size);
  accepting.set(a.accepting);
  accepting.set(b.accepting, a.size);
  let primes: string | undefined;
  const nameOf = (state: number): string => {
    primes ??= primesToTellApart(a, b);
    return state < a.size ? a.nameOf(state) : b.nameOf(state - a.size) + primes;
  };
  return { alphabet: a.alphabet, size, start: a.start, next, accepting, nameOf };
}

function primesToTellApart(a: Dfa, b: Dfa): string {
  const taken = new Set(statesOf(a).map((state) => a.nameOf(state)));
  let primes = "";
  while (statesOf(b).some((state) => taken.has(b.nameOf(state) + primes))) primes += "′";
  return primes;
}

/**
 * The shortest word of L(A) ∖ L(B), by a search of the product.
 * It runs on the quotient of their union, where a pair of equivalent states shows at once that nothing lies beyond it.
 */
function shortestOnlyIn(a: Dfa, b: Dfa): Word | null {
  const union = disjointUnion(a, b);
  const classes = equivalentStates(union);
  const dfa = quotient(union, classes);
  const canAccept = productive(asNfa(dfa));
  const tree = new WordTree(dfa.alphabet);
  const pairs = new Set([classes.classOf[a.start] * dfa.size + classes.classOf[a.size + b.start]]);
  let node = 0;
  for (const pair of pairs) {
    checkLimit("searchSteps", pairs.size, MAX_PAIRS);
    const [left, right] = [Math.floor(pair / dfa.size), pair % dfa.size];
    if (dfa.accepting[left] && !dfa.accepting[right]) return tree.wordAt(node);
    for (let symbol = 0; symbol < dfa.alphabet.length; symbol++) {
      const [nextLeft, nextRight] = [step(dfa, left, symbol), step(dfa, right, symbol)];
      const successor = nextLeft * dfa.size + nextRight;
      if (nextLeft === nextRight || !canAccept[nextLeft] || pairs.has(successor)) continue;
      pairs.add(successor);
      tree.extend(node, symbol);
    }
    node++;
  }
  return null;
}
