import fc from "fast-check";
import { expect, test } from "vitest";
import { determinize } from "../../../src/core/automata/determinize.ts";
import { accepts } from "../../../src/core/automata/dfa.ts";
import { kindOf, statesOf } from "../../../src/core/automata/nfa.ts";
import { dfasToMultiply, dfaToMinimize, nfaToDeterminize } from "../../../src/core/exercises/automata.ts";
import { Dice } from "../../../src/core/exercises/dice.ts";
import { randomDescription } from "../../../src/core/exercises/properties.ts";
import { lookalikes, minimalDfaOf, randomRegex } from "../../../src/core/exercises/regexes.ts";
import { writeRegex } from "../../../src/notation/regex/write.ts";
import { wordsUpTo } from "../../oracles/automata.ts";

const upTo = (length) => wordsUpTo(["a", "b"], length);

function forAnyDraw(check) {
  const property = fc.property(fc.nat(), fc.constantFrom(1, 2, 3), (seed, level) =>
    check(new Dice(seed), level),
  );
  fc.assert(property, { numRuns: 40 });
}

test("a DFA to minimize has states to merge, and classes that words of one symbol do not tell apart", () => {
  forAnyDraw((dice, level) => {
    const dfa = dfaToMinimize(dice, level, "q");
    const reached = new Set([dfa.start]);
    for (const state of reached)
      for (const target of dfa.next.slice(2 * state, 2 * state + 2)) reached.add(target);
    const classes = (length) =>
      new Set(
        [...reached].map((start) =>
          upTo(length)
            .map((word) => accepts({ ...dfa, start }, word))
            .join(),
        ),
      ).size;
    expect(classes(5)).toBeLessThan(reached.size);
    expect(classes(level === 3 ? 2 : 1)).toBeLessThan(classes(5));
    expect(reached.size < dfa.size).toBe(level > 1);
  });
});

test("an NFA to determinize has proper subsets, few enough for a phone, and ε-moves at level 3", () => {
  forAnyDraw((dice, level) => {
    const nfa = nfaToDeterminize(dice, level, "q");
    const { dfa, subsetOf } = determinize(nfa);
    expect(kindOf(nfa)).toBe(level === 3 ? "epsilon-nfa" : "nfa");
    expect(statesOf(dfa).filter((state) => subsetOf(state).length > 1).length).toBeGreaterThan(1);
    expect(dfa.size).toBeLessThan(8);
  });
});

test("the factors of a product overlap, and neither contains the other", () => {
  forAnyDraw((dice, level) => {
    const factors = dfasToMultiply(dice, level);
    const kinds = new Set(upTo(8).map((word) => factors.map((dfa) => Number(accepts(dfa, word))).join("")));
    expect([...kinds]).toEqual(expect.arrayContaining(["11", "10", "01"]));
  });
});

const occurrences = (word, symbol) => word.split(symbol).length - 1;
const MEANINGS = {
  startsWith: (text, { word }) => text.startsWith(word),
  endsWith: (text, { word }) => text.endsWith(word),
  contains: (text, { word }) => text.includes(word),
  avoids: (text, { word }) => !text.includes(word),
  atLeast: (text, { symbol, count }) => occurrences(text, symbol) >= count,
  atMost: (text, { symbol, count }) => occurrences(text, symbol) <= count,
  exactly: (text, { symbol, count }) => occurrences(text, symbol) === count,
  multiple: (text, { symbol, count }) => occurrences(text, symbol) % count === 0,
  fromEnd: (text, { symbol, count }) => text[text.length - count] === symbol,
  length: (text, { count }) => text.length % count === 0,
};

test("the DFA of a description accepts the words that the description means", () => {
  forAnyDraw((dice, level) => {
    for (const { properties, dfa } of Array.from({ length: 4 }, () => randomDescription(dice, level))) {
      const meant = (word) =>
        properties.every((property) => MEANINGS[property.type](word.join(""), property));
      expect(upTo(7).filter((word) => accepts(dfa, word) !== meant(word))).toEqual([]);
    }
  });
});

test("an expression and its three lookalikes describe four different languages", () => {
  forAnyDraw((dice, level) => {
    const regex = randomRegex(dice, level);
    const languages = [regex, ...lookalikes(dice, regex, 3)].map((each) => {
      const pattern = new RegExp(`^(?:${writeRegex(each)})$`);
      return upTo(9)
        .filter((word) => pattern.test(word.join("")))
        .join(" ");
    });
    expect(new Set(languages).size).toBe(4);
    expect(minimalDfaOf(regex).size).toBeGreaterThan(level + 1);
  });
});
