import { asNfa, type Dfa } from "../automata/dfa.ts";
import { type Nfa, statesOf } from "../automata/nfa.ts";
import { productive } from "../automata/reachable.ts";
import { shortestAccepted, shortestWords } from "../automata/shortest.ts";
import type { Word } from "../word.ts";
import { product } from "./product.ts";

/** A's automaton with other start states (left) or other accepting states (right). */
interface LanguageQuotient {
  readonly nfa: Nfa;
  /** The shortest x ∈ B that earns a state its mark, or null when there is none. */
  readonly witnessOf: (state: number) => Word | null;
}

/** {w | xw ∈ A for some x ∈ B}: start wherever a word of B leads. If B is empty, nothing accepts. */
export function leftQuotient(a: Dfa, b: Dfa): LanguageQuotient {
  const { dfa, pairs } = product(a, b, "intersection");
  // Pairs are discovered in the order of their shortest words.
  const firstPair = new Map<number, number>();
  for (const [pair, [p, q]] of pairs.entries()) {
    if (b.accepting[q] && !firstPair.has(p)) firstPair.set(p, pair);
  }
  const starts = statesOf(a).filter((state) => firstPair.has(state));
  const { wordTo } = shortestWords(dfa);
  return {
    nfa: { ...asNfa(a), ...(starts.length > 0 ? { starts } : { accepting: new Uint8Array(a.size) }) },
    witnessOf: (state) => (firstPair.has(state) ? wordTo(firstPair.get(state) as number) : null),
  };
}

/** {w | wx ∈ A for some x ∈ B}: accept wherever a word of B is accepted from. */
export function rightQuotient(a: Dfa, b: Dfa): LanguageQuotient {
  const { dfa } = product(a, b, "intersection", "full");
  const canAccept = productive(asNfa(dfa));
  const pairOf = (state: number): number => state * b.size + b.start;
  return {
    nfa: asNfa({ ...a, accepting: a.accepting.map((_, state) => canAccept[pairOf(state)]) }),
    witnessOf: (state) => shortestAccepted(dfa, pairOf(state)),
  };
}
