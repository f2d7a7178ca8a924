import fc from "fast-check";
import { expect, test } from "vitest";
import { nfaAccepts } from "../../../src/core/automata/closure.ts";
import { accepts } from "../../../src/core/automata/dfa.ts";
import { acceptingLoop } from "../../../src/core/decision/finiteness.ts";
import { EarleyParser } from "../../../src/core/grammar/earley.ts";
import { shortestCommonWord } from "../../../src/core/grammar/intersection.ts";
import { grammarLoops, shortestYields } from "../../../src/core/grammar/loops.ts";
import { grammarRegularity } from "../../../src/core/grammar/regularity.ts";
import { anyDfa } from "../../oracles/automata.ts";
import { anyGrammar, generatedBy, grammarOf, wordsWhere } from "../../oracles/constructions.ts";

const pumped = ({ u, v, w, x, y }, i, j) => [u, Array(i).fill(v), w, Array(j).fill(x), y].flat(2);

test("whatever is claimed of a grammar's language holds on short words", () => {
  const reasons = new Set();
  fc.assert(
    fc.property(anyGrammar(), (grammar) => {
      const found = grammarRegularity(grammar);
      reasons.add(found.reason);
      const words = generatedBy(grammar);
      if (found.nfa) expect(wordsWhere((word) => nfaAccepts(found.nfa, word))).toEqual(words);
      if (found.reason === "one-letter") expect(new Set(words.join("")).size).toBeLessThan(2);
      if (found.reason !== "unbalanced") return;
      const parser = new EarleyParser(grammar);
      for (let n = 0; n < 4; n++) {
        expect(parser.accepts(pumped(found.loop, n, n))).toBe(true);
        for (const far of [1, 2, 3, 6].map((beyond) => n + found.slack + beyond)) {
          const [i, j] = found.bounded === "v" ? [far, n] : [n, far];
          expect(parser.accepts(pumped(found.loop, i, j))).toBe(false);
        }
      }
    }),
    { numRuns: 600 },
  );
  expect(reasons.size).toBe(5);
});

test("a grammar has a loop that pumps exactly when its language is infinite", () => {
  fc.assert(
    fc.property(anyGrammar(), (grammar) => {
      const [loop] = grammarLoops(grammar);
      const { nfa } = grammarRegularity(grammar);
      expect(loop !== undefined).toBe(!nfa || acceptingLoop(nfa) !== null);
      if (!loop) return;
      expect(loop.v.length + loop.x.length).toBeGreaterThan(0);
      for (const i of [0, 1, 2]) expect(new EarleyParser(grammar).accepts(pumped(loop, i, i))).toBe(true);
    }),
    { numRuns: 300 },
  );
});

test("the shortest yield of the start symbol is the first word generated", () => {
  fc.assert(
    fc.property(anyGrammar(), (grammar) => {
      const shortest = shortestYields(grammar.rules).get(grammar.start)?.join("");
      expect(shortest?.length <= 5 ? shortest : undefined).toBe(generatedBy(grammar)[0]);
    }),
  );
});

test("the shortest word common to a grammar and a DFA is the first generated word that is accepted", () => {
  fc.assert(
    fc.property(anyGrammar(), anyDfa({ maxSize: 4 }), (grammar, dfa) => {
      const common = shortestCommonWord(grammar, dfa)?.join("");
      expect(common?.length <= 5 ? common : undefined).toBe(
        generatedBy(grammar).find((w) => accepts(dfa, [...w])),
      );
    }),
    { numRuns: 300 },
  );
});

test.each([
  ["aⁿbⁿ", false, "S>aSb S>ab"],
  ["the palindromes", false, "S>aSa S>bSb S>a S>b S>"],
  ["the balanced brackets", false, "S>SS S>aSb S>"],
  ["as many a's as b's", false, "S>aSbS S>bSaS S>"],
  ["aⁿbᵐ with n ≤ m", false, "S>aSb S>Sb S>"],
  ["aⁿbⁿ by rules of both sides", false, "S>aA S> A>Sb"],
  ["sums and products", false, "E>E+T E>T T>T*F T>F F>(E) F>a"],
  ["a*b* in two parts", true, "S>AB A>aA A> B>Bb B>"],
  ["the even powers of a", true, "S>aSa S>"],
  ["a*b* with a needless embedding", null, "S>aSb S>aS S>Sb S>"],
])("whether the language of %s is regular comes out as %s", (_, regular, rules) => {
  expect(grammarRegularity(grammarOf(...rules.split(" "))).regular).toBe(regular);
});
