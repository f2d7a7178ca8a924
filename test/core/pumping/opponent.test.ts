import fc from "fast-check";
import { expect, test } from "vitest";
import { CATALOGUE } from "../../../assets/catalogue.ts";
import { languageOfDfa } from "../../../src/core/languages/of-automaton.ts";
import { winnerOf } from "../../../src/core/pumping/game.ts";
import { playOn } from "../../../src/core/pumping/opponent.ts";
import { Voice } from "../../../src/reply/voice.ts";
import { readBoard } from "../../../src/solve/pumping/referee.ts";
import { anyDfa, wordsUpTo } from "../../oracles/automata.ts";
import { anyLinearLanguage, bruteSplits, bruteWins, memberOf } from "../../oracles/pumping.ts";

const BOUND = 60;
const SHORT_WORDS = wordsUpTo(["a", "b"], 7).map((word) => word.join(""));
const BLOCK_WORDS = Array.from({ length: 900 }, (_, at) => "a".repeat(at % 30) + "b".repeat(at / 30));

const boardOf = (text) => readBoard({ text, option: "language" }, {}, { voice: new Voice(), note() {} });
const arenaOf = (dfa) => ({ language: languageOfDfa(dfa), set: null, winners: new Map() });

/** The position after the bot's answer. `role` is the person's. */
function answer(arena, role, position, mode = role === "attacker" ? "attack" : "defend") {
  return playOn(arena, { mode, role, seed: 1, position }).position;
}

test("on a regular language the bot's n and split survive whatever she plays", () => {
  fc.assert(
    fc.property(anyDfa({ maxSize: 5 }), (dfa) => {
      const arena = arenaOf(dfa);
      const has = memberOf(dfa);
      const { n, ending } = answer(arena, "attacker", {});
      const legal = wordsUpTo(["a", "b"], 9)
        .map((word) => word.join(""))
        .filter((word) => word.length >= n && has(word));
      expect(ending).toBe(legal.length === 0 ? "no-word" : undefined);
      for (const word of legal.slice(0, 20)) {
        const [u, v] = answer(arena, "attacker", { n, word: [...word] }).cut;
        const split = bruteSplits(has, word, n, dfa.size).find(
          (each) => each.u.length === u && each.v.length === v,
        );
        expect(split.breaksAt).toBe(null);
      }
    }),
  );
});

test("the bot picks a split that survives if there is one, and else the last to break", async () => {
  await fc.assert(
    fc.asyncProperty(
      anyLinearLanguage,
      fc.integer({ min: 1, max: 5 }),
      fc.nat(20),
      async ({ text, has }, n, pick) => {
        const legal = BLOCK_WORDS.filter((word) => word.length >= n && word.length < 20 && has(word));
        fc.pre(legal.length > 0);
        const word = legal[(pick * 7) % legal.length];
        const [u, v] = answer(await boardOf(text), "attacker", { n, word: [...word] }).cut;
        const splits = bruteSplits(has, word, n, BOUND);
        const lasts = ({ breaksAt }) => breaksAt ?? Infinity;
        expect(lasts(splits.find((each) => each.u.length === u && each.v.length === v))).toBe(
          Math.max(...splits.map(lasts)),
        );
      },
    ),
    { numRuns: 30 },
  );
});

function expectBestAttack(arena, has, words, n) {
  const { word } = answer(arena, "defender", { n });
  if (!words.some((each) => bruteWins(has, each, n, BOUND))) return;
  expect(bruteWins(has, word.join(""), n, 10 * BOUND)).toBe(true);
  const end = answer(arena, "defender", { n, word, cut: [0, n] });
  expect(has(word.slice(0, n).join("").repeat(Number(end.i)) + word.slice(n).join(""))).toBe(false);
}

test("the bot's word and i beat her whenever brute force can, on a DFA", () => {
  fc.assert(
    fc.property(anyDfa({ maxSize: 5 }), fc.integer({ min: 1, max: 3 }), (dfa, n) =>
      expectBestAttack(arenaOf(dfa), memberOf(dfa), SHORT_WORDS, n),
    ),
    { numRuns: 40 },
  );
});

test("the bot's word and i beat her whenever brute force can, on a linear condition", async () => {
  await fc.assert(
    fc.asyncProperty(anyLinearLanguage, fc.integer({ min: 1, max: 4 }), async ({ text, has }, n) =>
      expectBestAttack(await boardOf(text), has, BLOCK_WORDS, n),
    ),
    { numRuns: 40 },
  );
});

test("the catalogue has at least 50 different languages", () => {
  expect(new Set(Object.values(CATALOGUE).flat()).size).toBeGreaterThanOrEqual(50);
});

const PUMPS_THOUGH_NOT_REGULAR = "{a^i b^j c^k | i = 0 or j = k}";

test.each(Object.values(CATALOGUE).flat())(
  "playing itself on %s, the bot wins on the side that is right",
  async (text) => {
    const board = await boardOf(text);
    let position = answer(board, "attacker", {}, "mystery");
    expect(position.n).toBe(7);
    for (const role of ["defender", "attacker", "defender"]) position = answer(board, role, position);
    const pumps = board.language.dfa() !== null || text === PUMPS_THOUGH_NOT_REGULAR;
    expect(winnerOf(board.language, position)).toBe(pumps ? "defender" : "attacker");
  },
);

test.each([
  ["{a^k b^k | k >= 20}", (word) => /^a{20,}b+$/.test(word) && word.indexOf("b") * 2 === word.length],
  ["{a^k | k not prime}", (word) => /^a?$|^(aa+?)\1+$/.test(word)],
])("on %s the bot finds a winning word that is far longer than n", async (text, has) => {
  const { word } = answer(await boardOf(text), "defender", { n: 4 });
  expect(bruteWins(has, word.join(""), 4, BOUND)).toBe(true);
});
