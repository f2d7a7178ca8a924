import fc from "fast-check";
import { expect, test } from "vitest";
import { picturesOf } from "../../harness/pictures.ts";
import { solve } from "../../harness/solve.ts";
import { anyLinearLanguage, bruteSplits, bruteWins } from "../../oracles/pumping.ts";

const check = (language, n, word, settings = {}) => solve("pump check", { language, n, word }, settings);

test("every split is listed with the least i that brute force finds", async () => {
  const count = fc.nat(6);
  await fc.assert(
    fc.asyncProperty(
      anyLinearLanguage,
      fc.integer({ min: 1, max: 4 }),
      count,
      count,
      async ({ text, has }, n, a, b) => {
        const word = "a".repeat(a) + "b".repeat(b);
        const { result } = await check(text, n, word || "ε", { depth: "result" });
        expect(result).toEqual({
          member: has(word),
          splits: bruteSplits(has, word, n, 40).map((split) => ({ ...split, certain: true })),
          wins: bruteWins(has, word, n, 40),
        });
      },
    ),
  );
});

test("a winning word is shown with the condition that breaks, and is not called a proof", async () => {
  const { verdict, text, reply } = await check("{a^n b^m | n > m}", 3, "a^(n+1) b^n");
  expect(verdict).toContain("wins against n = 3");
  expect(text).toContain("n > m");
  expect(text).toContain("not yet a proof");
  expect(picturesOf(reply).map(({ type }) => type)).toEqual(["strip", "table"]);
});

test("the breaking i can be as large as n! + 1", async () => {
  const { result } = await check("{a^n b^m | n != m}", 5, "a^n b^(n+n!)");
  expect(result.wins).toBe(true);
  expect(result.splits[0]).toMatchObject({ v: "a", breaksAt: 121 });
});

test("a word outside L, or one that is too short, does not win", async () => {
  expect((await check("{a^n b^n | n >= 0}", 2, "aab")).verdict).toContain("is not in L");
  const short = await check("{a^n b^n | n >= 0}", 5, "aabb");
  expect(short.verdict).toContain("too short");
  expect(short.result.wins).toBe(false);
});

test("a split that only survived the trials says how far they went", async () => {
  const { result, verdict } = await check("S -> aSbS | ε", 2, "abab");
  const survivor = result.splits.find(({ breaksAt }) => breaksAt === null);
  expect(survivor).toMatchObject({ v: "ab", certain: false });
  expect(verdict).toContain(`checked up to i = ${survivor.checkedUpTo}`);
});

test("the reply uses the course's letters", async () => {
  const { text } = await check("(ab)*", 2, "abab", {
    locale: "de",
    conventions: { pumping: "xyz", epsilon: "λ" },
  });
  expect(text).toContain("p = 2");
  expect(text).toContain("x = λ, y = ab, z = ab");
});

test("splits beyond the tables come in a file", async () => {
  const { reply } = await check("a*", 20, "a^20");
  expect(reply.pages[0].at(-1).text.trim().split("\n")).toHaveLength(1 + (20 * 21) / 2);
});
