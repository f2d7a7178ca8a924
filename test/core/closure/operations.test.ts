import fc from "fast-check";
import { expect, test } from "vitest";
import { accepts, asNfa } from "../../../src/core/automata/dfa.ts";
import { kindOf } from "../../../src/core/automata/nfa.ts";
import { complement, product } from "../../../src/core/closure/product.ts";
import { leftQuotient, rightQuotient } from "../../../src/core/closure/quotients.ts";
import { concatenation, reverse, star } from "../../../src/core/closure/regular-operations.ts";
import { saturate } from "../../../src/core/closure/saturate.ts";
import { shuffle, zipper } from "../../../src/core/closure/shuffle.ts";
import { trim } from "../../../src/core/closure/trim.ts";
import { anyDfa, anyNfa, bruteAccepts, wordsUpTo } from "../../oracles/automata.ts";
import { AB, languageOf, wordsWhere } from "../../oracles/constructions.ts";

const cuts = (word) => [...word.keys(), word.length].map((at) => [word.slice(0, at), word.slice(at)]);
const inStar = (a, word) =>
  word.length === 0 || cuts(word).some(([x, y]) => x.length > 0 && bruteAccepts(a, x) && inStar(a, y));
const dealt = (word, mask) => [0, 1].map((hand) => word.filter((_, at) => ((mask >> at) & 1) === hand));
const both = (a, b, [x, y]) => bruteAccepts(a, x) && bruteAccepts(b, y);
const masks = (word) => [...Array(2 ** word.length).keys()];

test.each([
  ["concatenation", concatenation, (a, b, w) => cuts(w).some((cut) => both(a, b, cut))],
  ["star", star, (a, _, w) => inStar(a, w)],
  ["reversal", reverse, (a, _, w) => bruteAccepts(a, w.toReversed())],
  ["shuffle", shuffle, (a, b, w) => masks(w).some((mask) => both(a, b, dealt(w, mask)))],
  ["zipper", zipper, (a, b, w) => w.length % 2 === 0 && both(a, b, dealt(w, 0b1010))],
  ["trimming", trim, (a, _, w) => bruteAccepts(a, w)],
])("the automaton from %s accepts the words of the definition", (_, operation, definition) => {
  fc.assert(
    fc.property(anyNfa({ maxSize: 3 }), anyNfa({ maxSize: 3 }), (a, b) => {
      const result = operation(a, b);
      expect(result.starts).not.toEqual([]);
      expect(languageOf(result, 4)).toEqual(wordsWhere((word) => definition(a, b, word), 4));
    }),
  );
});

test.each([
  ["union", (x, y) => x || y],
  ["intersection", (x, y) => x && y],
  ["difference", (x, y) => x && !y],
  ["symmetric-difference", (x, y) => x !== y],
])("the product for the %s accepts the words of the definition, full or reachable", (operation, holds) => {
  fc.assert(
    fc.property(anyDfa(), anyDfa(), fc.constantFrom("full", "reachable"), (a, b, scope) => {
      const { dfa } = product(a, b, operation, scope);
      expect(wordsWhere((w) => accepts(dfa, w))).toEqual(
        wordsWhere((w) => holds(accepts(a, w), accepts(b, w))),
      );
    }),
  );
});

test("the complement accepts the other words", () => {
  fc.assert(
    fc.property(anyDfa(), (dfa) => {
      expect(languageOf(asNfa(complement(dfa)))).toEqual(wordsWhere((word) => !accepts(dfa, word)));
    }),
  );
});

test("the quotients cut a word of B off the front or the back", () => {
  fc.assert(
    fc.property(anyDfa({ maxSize: 3 }), anyDfa({ maxSize: 2 }), (a, b) => {
      // The product has six states, so a shortest x has at most five symbols.
      const inB = wordsUpTo(AB, 5).filter((x) => accepts(b, x));
      const left = wordsWhere((w) => inB.some((x) => accepts(a, [...x, ...w])), 3);
      const right = wordsWhere((w) => inB.some((x) => accepts(a, [...w, ...x])), 3);
      expect(languageOf(leftQuotient(a, b).nfa, 3)).toEqual(left);
      expect(languageOf(rightQuotient(a, b).nfa, 3)).toEqual(right);
    }),
  );
});

test("saturation removes the ε-moves and keeps the states and the language", () => {
  fc.assert(
    fc.property(anyNfa(), (nfa) => {
      const saturated = saturate(nfa).nfa;
      expect(kindOf(saturated)).not.toBe("epsilon-nfa");
      expect(saturated.size).toBe(nfa.size);
      expect(languageOf(saturated)).toEqual(languageOf(nfa));
    }),
  );
});
