import fc from "fast-check";
import { expect, test } from "vitest";
import { classify, linearSide } from "../../../src/core/grammar/chomsky.ts";
import { leftmostDerivation, searchDerivation } from "../../../src/core/grammar/derive.ts";
import { EarleyParser } from "../../../src/core/grammar/earley.ts";
import { toGrammar } from "../../../src/core/grammar/from-automaton.ts";
import { grammarUnion } from "../../../src/core/grammar/union.ts";
import { anyNfa } from "../../oracles/automata.ts";
import { anyGrammar, generatedBy, grammarOf, languageOf, wordsWhere } from "../../oracles/constructions.ts";

const spelled = (form) => form.map(({ name }) => name).join("");

test("an automaton's grammar is regular and generates its words, less ε where ε-rules are forbidden", () => {
  fc.assert(
    fc.property(anyNfa(), fc.constantFrom("right", "left"), fc.boolean(), (nfa, side, epsilonRules) => {
      const { grammar, losesEpsilon } = toGrammar(nfa, side, epsilonRules);
      expect(classify(grammar, epsilonRules).type).toBe(3);
      if (grammar.rules.some(({ right }) => right.length > 1)) expect(linearSide(grammar)).toBe(side);
      expect(losesEpsilon && epsilonRules).toBe(false);
      expect([...(losesEpsilon ? [""] : []), ...generatedBy(grammar, 4)]).toEqual(languageOf(nfa, 4));
    }),
    { numRuns: 200 },
  );
});

test("the union of two grammars generates the words of either, even when they share nonterminals", () => {
  fc.assert(
    fc.property(anyGrammar(), anyGrammar(), (a, b) => {
      const either = new Set([...generatedBy(a, 4), ...generatedBy(b, 4)]);
      const { grammar } = grammarUnion(a, b);
      expect(generatedBy(grammar, 4)).toEqual(wordsWhere((word) => either.has(word.join("")), 4));
    }),
  );
});

test("a leftmost derivation rewrites the first nonterminal by a rule of the grammar until the word is left", () => {
  fc.assert(
    fc.property(anyGrammar(), (grammar) => {
      for (const word of generatedBy(grammar, 3)) {
        let form = grammar.start;
        for (const step of leftmostDerivation(new EarleyParser(grammar).parse([...word]))) {
          expect(grammar.rules).toContain(step.rule);
          expect(/[A-Z]/.exec(form)[0]).toBe(spelled(step.rule.left));
          form = form.replace(/[A-Z]/, spelled(step.rule.right));
          expect(spelled(step.form)).toBe(form);
        }
        expect(form).toBe(word);
      }
    }),
  );
});

test("a search derives exactly the words aⁿbⁿcⁿ in their context-sensitive grammar", () => {
  const grammar = grammarOf("S>aSBc", "S>abc", "cB>Bc", "bB>bb");
  const derived = wordsWhere((word) => searchDerivation(grammar, word) !== null, 6, grammar.alphabet);
  expect(derived).toEqual(["abc", "aabbcc"]);
  const forms = searchDerivation(grammar, [..."aabbcc"]).map(({ form }) => spelled(form));
  expect(forms).toEqual(["aSBc", "aabcBc", "aabBcc", "aabbcc"]);
});

test.each([
  ["A>aB A>a B>aB", 3, undefined],
  ["A>Ba B>a B>Ba", 3, undefined],
  ["A>Ba B>a A>", 2, 2],
  ["A>Ba B>a B>aB", 2, 2],
  ["A>BA B>a B>aB", 2, 0],
  ["Z>aZb Z>ab", 2, 0],
  ["S>aSBc S>abc cB>Bc bB>bb", 1, 2],
  ["S> S>aB aB>ab", 1, 2],
  ["S> S>aS aS>ab", 0, 2],
  ["S>aAb aAb>a", 0, 1],
])("without ε-rules the grammar %s has type %i", (rules, type, breaking) => {
  const grammar = grammarOf(...rules.split(" "));
  const found = classify(grammar, false);
  expect([found.type, found.breaking]).toEqual([type, grammar.rules[breaking]]);
});
