import fc from "fast-check";
import { expect, test } from "vitest";
import { EarleyParser } from "../../../src/core/grammar/earley.ts";
import { LimitError } from "../../../src/core/limits.ts";
import { anyGrammar, generatedBy, grammarOf, wordsWhere } from "../../oracles/constructions.ts";

function yieldOf({ rule, subtrees }, nonterminal) {
  expect(rule.left[0].name).toBe(nonterminal);
  const rest = [...subtrees];
  return rule.right.map(({ name, terminal }) => (terminal ? name : yieldOf(rest.shift(), name))).join("");
}

test("Earley's parser accepts exactly the words that a grammar generates, each with a tree that spells it", () => {
  fc.assert(
    fc.property(anyGrammar(), (grammar) => {
      const parser = new EarleyParser(grammar);
      const words = generatedBy(grammar);
      expect(wordsWhere((word) => parser.accepts(word))).toEqual(words);
      expect(words.map((word) => yieldOf(parser.parse([...word]), grammar.start))).toEqual(words);
    }),
    { numRuns: 400 },
  );
});

test("long words are parsed in a grammar that is ambiguous and left-recursive, with a unit cycle", () => {
  const parser = new EarleyParser(grammarOf("S>SS", "S>aSb", "S>T", "T>S", "S>"));
  expect(parser.accepts([..."ab".repeat(200)])).toBe(true);
  expect(parser.accepts([..."ab".repeat(200), "b"])).toBe(false);
  expect(parser.accepts([..."ab".repeat(100)])).toBe(true);
});

test("a parse that is too costly ends at a limit, and the parser still works after it", () => {
  const parser = new EarleyParser(grammarOf("S>SS", "S>a"));
  expect(() => parser.accepts([..."a".repeat(5000)])).toThrow(LimitError);
  expect(parser.accepts([..."aaa"])).toBe(true);
});
