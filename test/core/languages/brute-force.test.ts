import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { named, termsOf } from "../../../src/core/arithmetic/term.ts";
import { accepts } from "../../../src/core/automata/dfa.ts";
import { candidateWords } from "../../../src/core/languages/irregular/candidates.ts";
import { findEvidence } from "../../../src/core/languages/irregular/evidence.ts";
import { memberOf } from "../../../src/core/languages/irregular/family.ts";
import { judgeArgument } from "../../../src/core/languages/proof/judge.ts";
import { sizeOf, writtenOut } from "../../../src/core/languages/stretch.ts";
import { wordAt } from "../../../src/core/languages/word-pattern.ts";
import { unlessPastLimit } from "../../../src/core/past-limit.ts";
import { firstOf } from "../../../src/core/pumping/attack.ts";
import { readPumpingCount, readWordPattern } from "../../../src/notation/set/word-pattern.ts";
import { writeSet, writeTerm } from "../../../src/notation/set/write.ts";
import { Refusal } from "../../../src/reply/refusal.ts";
import { Voice } from "../../../src/reply/voice.ts";
import { wordsUpTo } from "../../oracles/automata.ts";
import { anyLanguage, powers, pump, readSet, runs, splitsOf, valueOfTerm } from "../../oracles/languages.ts";

const LETTERS = { parameter: "n", letters: [..."zuvwi"] };
const LONGEST = 400;
const SHORT_WORDS = wordsUpTo(["a", "b", "c"], 4);
const timeout = runs(120_000).numRuns;
const spelled = (flat) => writtenOut(flat).join("");
const symbols = ({ u, v, w }) => ({ u: [...u], v: [...v], w: [...w] });
const wordsNear = ({ guesses }) =>
  guesses.flatMap((guess) => [1, 2, 3].map(guess.at)).filter((word) => word !== null && word.length <= 30);

const tally = {};
const count = (what) => {
  tally[what] = (tally[what] ?? 0) + 1;
};
afterAll(() => {
  if (process.env.CASES) console.log(tally);
});

test("membership, the words in order and the breaking i agree with brute force", { timeout }, async () => {
  const property = fc.asyncProperty(anyLanguage, async (specimen) => {
    const { language } = await readSet(specimen.text);
    const members = SHORT_WORDS.filter((word) => specimen.has(word.join("")));
    expect([0, 1, 2, 3, 4].flatMap((length) => [...language.wordsOfLength(length)])).toEqual(members);
    for (const word of wordsNear(specimen)) {
      expect(language.contains([...word]), word).toBe(specimen.has(word));
      for (const split of specimen.has(word) ? splitsOf(word, 3) : []) {
        const { breaksAt, checkedUpTo = 9 } = language.fateOf(symbols(split));
        const last = Math.min(Number(breaksAt ?? Math.min(checkedUpTo, 9)), 60);
        const kept = Array.from({ length: last + 1 }, (_, i) => specimen.has(pump(split, i)));
        expect(kept.indexOf(false), JSON.stringify(split)).toBe(
          breaksAt === null || breaksAt > 60 ? -1 : last,
        );
        count("splits");
      }
    }
    count("languages");
  });
  await fc.assert(property, runs(40));
});

test("a set is written so that it reads back, in either language", async () => {
  const property = fc.asyncProperty(anyLanguage, fc.constantFrom("en", "de"), async ({ text }, locale) => {
    const { set } = await readSet(text);
    expect((await readSet(writeSet(set, new Voice(locale)))).set).toEqual(set);
  });
  await fc.assert(property, runs(60));
});

/** Plays the proof out for its first few n: each split must be one of a case's, and break at that case's i. */
function checkProof(has, proof, word, at) {
  for (let n = Number(proof.from); n < Math.min(Number(proof.from) + 3, 16); n++) {
    const chosen = unlessPastLimit(
      () => wordAt(word, BigInt(n)) ?? expect.unreachable(`no word for n = ${n}`),
    );
    if (!chosen || sizeOf(chosen.word).constant > LONGEST) return;
    const z = spelled(chosen.word);
    if (at) expect(z).toBe(at(n));
    expect(z.length >= n && has(z), `z = ${z}`).toBe(true);
    const values = Object.fromEntries([...chosen.values].map(([name, value]) => [name, Number(value)]));
    const choices = new Set(proof.cases.flatMap(({ pumpings }) => pumpings.map(({ i }) => writeTerm(i))));
    for (const split of splitsOf(z, n)) {
      const counts = [...choices].map((i) => valueOfTerm(i, { ...values, ...split, z }));
      const breaks = (i) => Number.isInteger(i) && i >= 0 && !has(pump(split, i));
      if (counts.some((i) => i * split.v.length > 3 * LONGEST)) continue;
      expect(counts.some(breaks), `n = ${n}, ${JSON.stringify(split)}`).toBe(true);
      count("splits of proofs");
    }
  }
}

function checkRefutation(has, { n, mistake }, guess, i) {
  const z = guess.at(Number(n));
  if (z === null || z.length > LONGEST) return;
  expect(mistake.type === "noWord" ? null : spelled(mistake.z)).toBe(z);
  if (mistake.type === "notMember") expect(has(z)).toBe(false);
  else if (!mistake.split) expect(z.length).toBeLessThan(Number(n));
  else {
    const [u, v, w] = ["u", "v", "w"].map((part) => spelled(mistake.split[part]));
    expect(splitsOf(z, Number(n))).toContainEqual({ u, v, w });
    const counts =
      mistake.type === "keeps" ? [valueOfTerm(i, { n: Number(n), z, u, v, w })] : [0, 1, 2, 3, 4, 5, 6, 7];
    for (const times of counts) expect(has(pump({ u, v, w }, times))).toBe(true);
  }
}

/** Whether the word loses, as far as a few i show, for an n far from the one that was named. */
function losesLater(has, guess, i) {
  return [12, 13, 14, 15, 16, 17, 24, 25, 36, 37].some((n) => {
    const z = guess.at(n);
    if (z === null || z.length > LONGEST || z.length < n || !has(z)) return true;
    const counts = (split) => [[0, 2, 3, 4], ...(i ? [[valueOfTerm(i, { n, z, ...split })]] : [])];
    return splitsOf(z, n).some((split) =>
      counts(split).some((some) => some.every((times) => has(pump(split, times)))),
    );
  });
}

test("no verdict on a pumping argument is contradicted by brute force", { timeout }, async () => {
  const anyI = fc.constantFrom(undefined, undefined, undefined, "0", "2", "n + 1", "|z| + 1");
  const anyNudge = fc.tuple(fc.nat(5), fc.constantFrom("0", "0", "1", "2", "n", "-1"));
  const property = fc.asyncProperty(anyLanguage, anyI, anyNudge, async ({ text, has, guesses }, i, nudge) => {
    const { set, language } = await readSet(text);
    for (const guess of [...guesses.slice(1), ...nearMisses(set, nudge)]) {
      const word = readable(() => readWordPattern(guess.text));
      if (!word) continue;
      const argument = {
        word,
        i: i && readPumpingCount(i, ["n"], new Voice().letters),
        letters: LETTERS.letters,
      };
      const verdict = judgeArgument(language, { inner: set, outer: set }, argument);
      count(verdict.verdict);
      if (verdict.verdict === "proved") checkProof(has, verdict, word, guess.at);
      if (verdict.verdict !== "refuted") continue;
      checkRefutation(has, verdict, guess, i);
      expect(losesLater(has, guess, i)).toBe(true);
    }
  });
  await fc.assert(property, runs(30));
  expect(Math.min(tally.proved, tally.refuted)).toBeGreaterThan(3);
});

/** Random words seldom win, so the prover's own candidates are tried too, with one exponent changed. */
function nearMisses(set, [place, change]) {
  const candidates = candidateWords(set, "n", { type: "factorial", inner: named("n") });
  const plain = firstOf(candidates, 3).filter(({ condition }) => termsOf(condition).length === 0);
  return plain.map(({ pattern }) =>
    powers(
      pattern.map((factor, at) => {
        const own = factor.type === "power" ? writeTerm(factor.exponent) : "1";
        const exponent = at === place % pattern.length ? `${own} + (${change})` : own;
        const base = (factor.base ?? [factor]).map(({ symbol }) => symbol).join("");
        return [base, exponent, (n) => valueOfTerm(exponent, { n })];
      }),
    ),
  );
}

/** A guess may nest powers and factorials beyond what can be computed with. */
function readable(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}

function checkFamily(has, { prefix, suffix, from, inside, beside }) {
  for (let j = from; j < from + 4n; j++) {
    for (let k = from; k < from + 4n; k++) {
      const word = spelled(memberOf(prefix, k)) + spelled(memberOf(suffix, j));
      if (k === j) expect(has(word)).toBe(inside);
      else if (beside === "≠" || (beside === ">") === k > j) expect(has(word)).toBe(!inside);
    }
  }
}

test("no DFA and no proof of irregularity is contradicted by brute force", { timeout }, async () => {
  const property = fc.asyncProperty(
    anyLanguage,
    fc.constantFrom("pumping", "family"),
    async (specimen, first) => {
      const { set, language } = await readSet(specimen.text);
      const dfa = language.dfa();
      const evidence = findEvidence(set, LETTERS, first);
      count(dfa ? "regular" : evidence ? "not regular" : "regularity unknown");
      if (dfa) {
        expect(evidence).toBeNull();
        const pumped = wordsNear(specimen).flatMap((word) =>
          splitsOf(word, 2).flatMap((split) => [0, 1, 7].map((i) => pump(split, i))),
        );
        const far = specimen.guesses
          .flatMap((guess) => [8, 9, 13].map(guess.at))
          .filter((word) => word?.length < LONGEST);
        for (const word of [...SHORT_WORDS.map((one) => one.join("")), ...pumped, ...far])
          expect(accepts(dfa, [...word]), word).toBe(specimen.has(word));
      } else if (evidence?.type === "family") checkFamily(specimen.has, evidence.family);
      else if (evidence)
        checkProof((word) => specimen.has(word) !== evidence.ofComplement, evidence.proof, evidence.word);
    },
  );
  await fc.assert(property, runs(12));
  expect(Math.min(tally.regular, tally["not regular"])).toBeGreaterThan(1);
});
