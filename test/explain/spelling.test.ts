import fc from "fast-check";
import { expect, test } from "vitest";
import { paged } from "../../src/explain/pages.ts";
import { isTooLongToShow, showSet, showWord } from "../../src/explain/spelling.ts";
import { readWord } from "../../src/notation/word.ts";
import { paragraph } from "../../src/reply/reply.ts";
import { plain } from "../../src/reply/text.ts";
import { Voice } from "../../src/reply/voice.ts";

test("a word that is shown in full can be typed back in", () => {
  const alphabets = fc.constantFrom(["a", "b"], ["0", "1"], ["coin", "push"]);
  const runs = fc.array(fc.tuple(fc.nat(1), fc.nat(30)), { maxLength: 6 });
  fc.assert(
    fc.property(alphabets, runs, (alphabet, powers) => {
      const word = powers.flatMap(([symbol, count]) => Array(count).fill(alphabet[symbol]));
      expect(readWord(showWord(word, alphabet, new Voice()), alphabet)).toEqual(word);
    }),
  );
});

test("a word or a set that is too long to read shows that something is left out", () => {
  const word = [..."ab".repeat(500)];
  expect(isTooLongToShow(word, ["a", "b"])).toBe(true);
  expect(showWord(word, ["a", "b"], new Voice())).toMatch(/^[ab]{100}…[ab]{50}$/);
  expect(showSet(word, String)).toMatch(/^\{(?:[ab], ){30}…\}$/);
});

test("steps fill pages in order, and no step is torn apart", () => {
  const step = (letter) => [paragraph(plain(letter.repeat(300))), paragraph(plain(letter.repeat(300)))];
  const [a, b, c] = [..."abc"].map(step);
  expect(paged([a, [], b, c])).toEqual([[...a, ...b], c]);
});
