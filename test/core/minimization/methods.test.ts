import fc from "fast-check";
import { expect, test } from "vitest";
import { step } from "../../../src/core/automata/dfa.ts";
import { markByDependencies } from "../../../src/core/minimization/dependencies.ts";
import { traceHopcroft } from "../../../src/core/minimization/hopcroft-steps.ts";
import { markPairs, pairIndex, pairsOf } from "../../../src/core/minimization/pairs.ts";
import { byAcceptance } from "../../../src/core/minimization/partition.ts";
import { refinementRounds } from "../../../src/core/minimization/rounds.ts";
import { anyDfa } from "../../oracles/automata.ts";

const automata = fc.oneof(
  ...[[], ["a"], ["a", "b"], ["a", "b", "c"]].map((alphabet) => anyDfa({ maxSize: 14, alphabet })),
);

const successorsOf = (dfa, [p, q], symbol) => pairIndex(step(dfa, p, symbol), step(dfa, q, symbol));

test("the four methods find the same classes", () => {
  fc.assert(
    fc.property(automata, (dfa) => {
      const stable = [...refinementRounds(dfa, byAcceptance(dfa))].at(-1);
      for (const method of [markPairs, markByDependencies, traceHopcroft]) {
        expect(method(dfa).partition).toEqual(stable);
      }
    }),
    { numRuns: 300 },
  );
});

test("a sweep marks a pair at the first moment that a pair of its successors is marked", () => {
  fc.assert(
    fc.property(automata, (dfa) => {
      const { marks, sweeps } = markPairs(dfa);
      for (const [index, pair] of pairsOf(dfa.size).entries()) {
        if (!marks[index]?.sweep) continue;
        const chances = dfa.alphabet.map((_, symbol) => {
          if (step(dfa, pair[0], symbol) === step(dfa, pair[1], symbol)) return Infinity;
          const successors = successorsOf(dfa, pair, symbol);
          const [column, row] = pairsOf(dfa.size)[successors];
          const isEarlier = column < pair[0] || (column === pair[0] && row < pair[1]);
          return Math.max(1, (marks[successors]?.sweep ?? Infinity) + (isEarlier ? 0 : 1));
        });
        const sweep = Math.min(...chances);
        expect(marks[index]).toEqual({ sweep, symbol: chances.indexOf(sweep) });
      }
      expect(sweeps).toBe(1 + Math.max(0, ...marks.map((mark) => mark?.sweep ?? 0)));
    }),
  );
});

test("a dependency fires only from a pair that is marked already and that its symbol leads to", () => {
  fc.assert(
    fc.property(automata, (dfa) => {
      const marked = new Set();
      for (const { pair, cause } of markByDependencies(dfa).firings) {
        if (cause) {
          expect(successorsOf(dfa, pair, cause.symbol)).toBe(pairIndex(...cause.pair));
          expect(marked).toContain(pairIndex(...cause.pair));
        } else expect(dfa.accepting[pair[0]]).not.toBe(dfa.accepting[pair[1]]);
        marked.add(pairIndex(...pair));
      }
    }),
  );
});

test("Hopcroft's steps account for every class, within |Σ| · n · log n", () => {
  fc.assert(
    fc.property(automata, (dfa) => {
      const { steps, partition, work } = traceHopcroft(dfa);
      const splits = steps.flatMap((each) => each.splits);
      expect(byAcceptance(dfa).count + splits.length).toBe(partition.count);
      expect(splits.flat().filter((part) => part.length === 0)).toEqual([]);
      expect(steps.at(-1)?.workList.length ?? 0).toBe(0);
      expect(work).toBeLessThanOrEqual(dfa.alphabet.length * dfa.size * Math.log2(dfa.size));
    }),
  );
});
