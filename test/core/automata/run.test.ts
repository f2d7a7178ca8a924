import fc from "fast-check";
import { expect, test } from "vitest";
import { EPSILON, statesOf, successors } from "../../../src/core/automata/nfa.ts";
import { bestRun, runTree, stateSets } from "../../../src/core/automata/run.ts";
import { anyNfa, bruteAccepts } from "../../oracles/automata.ts";

const anyWord = fc.array(fc.constantFrom("a", "a", "b", "b", "x"), { maxLength: 4 });

/** The states in which some run on the word ends. */
function endsOf(nfa, word) {
  const onlyAt = (end) => ({ ...nfa, accepting: statesOf(nfa).map((state) => state === end) });
  return statesOf(nfa).filter((state) => bruteAccepts(onlyAt(state), word));
}

test("the best run follows δ, accepts if any run does, and else reads as far as any", () => {
  fc.assert(
    fc.property(anyNfa(), anyWord, (nfa, word) => {
      const { start, transitions, end, read, accepted } = bestRun(nfa, word);
      expect(nfa.starts).toContain(start);
      expect([start, ...transitions.map(([, , to]) => to)]).toEqual([
        ...transitions.map(([from]) => from),
        end,
      ]);
      for (const [from, symbol, to] of transitions) expect([...successors(nfa, from, symbol)]).toContain(to);
      const spelled = transitions.flatMap(([, symbol]) => (symbol === EPSILON ? [] : nfa.alphabet[symbol]));
      expect(spelled).toEqual(word.slice(0, read));
      expect(accepted).toBe(bruteAccepts(nfa, word));
      if (read < word.length) expect(endsOf(nfa, word.slice(0, read + 1))).toEqual([]);
    }),
    { numRuns: 300 },
  );
});

test("the sets of states, and the levels of the tree, are the ends of all runs on each prefix", () => {
  fc.assert(
    fc.property(anyNfa({ maxSize: 3 }), anyWord, (nfa, word) => {
      const tree = runTree(nfa, word, 100_000);
      for (const [read, set] of stateSets(nfa, word).entries()) {
        expect(set).toEqual(endsOf(nfa, word.slice(0, read)));
        expect(new Set(tree.filter((node) => node.read === read).map((node) => node.state))).toEqual(
          new Set(set),
        );
      }
      expect(runTree(nfa, word, tree.length - 1)).toBeNull();
    }),
  );
});
