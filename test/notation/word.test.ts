import { expect, test } from "vitest";
import { LimitError } from "../../src/core/limits.ts";
import { readAlphabet, readWord, readWords } from "../../src/notation/word.ts";

test.each([
  ["a^{2}(b(ab)^2)²", "ab", "a a b a b a b b a b a b"],
  ["0^31^2", "01", "0 0 0 1 1"],
  ['z = "ab"', "ab", "a b"],
  ["\\varepsilon", "ab", ""],
  ["a^0 ε^99999999999", "ab", ""],
  ["eps", "e p s", "e p s"],
  ["axb", "ab", "a x b"],
  ["(()^2", "()", "( ( ) )"],
  ["(coin push)^2 coinpush coins", "coin push", "coin push coin push coin push coins"],
])("the word %j over %j is %j", (text, alphabet, symbols) => {
  expect(readWord(text, readAlphabet(alphabet)).join(" ")).toBe(symbols);
});

test.each([
  ["", [""]],
  [",a, ε ,b,", ["", "a", "", "b"]],
  ["ab\r\n\r\nba; b", ["ab", "ba", "b"]],
  ["{a, b^2}", ["a", "bb"]],
])("the list %j has the words %j", (text, words) => {
  expect(readWords(text, ["a", "b"]).map((word) => word.join(""))).toEqual(words);
});

test("words parted only by spaces are one word, with a note", () => {
  const notes = [];
  expect(readWords("ab ba", ["a", "b"], { note: (note) => notes.push(note) })).toEqual([[..."abba"]]);
  expect(notes).toHaveLength(1);
});

test.each([
  ["ab, a^n", 6],
  ["(ab", 1],
  ["ab)^2", 3],
])("%j is refused at column %i", (text, column) => {
  expect(() => readWords(text, ["a", "b"])).toThrow(
    expect.objectContaining({
      details: expect.objectContaining({ option: "words", place: expect.objectContaining({ column }) }),
    }),
  );
});

test("a word past the limit is never built", () => {
  expect(readWord("a^10000", ["a"])).toHaveLength(10_000);
  expect(() => readWord("(a^9999)^999999999", ["a"])).toThrow(new LimitError("wordLength"));
});

test.each([
  ["ba", ["a", "b"]],
  ["Σ = {0, 1}", ["0", "1"]],
  ["a-c ε", ["a", "b", "c"]],
  ["coin, push", ["coin", "push"]],
  ["{coin}", ["coin"]],
])("the alphabet %j is %j", (text, alphabet) => {
  expect(readAlphabet(text)).toEqual(alphabet);
});
