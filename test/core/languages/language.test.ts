import fc from "fast-check";
import { expect, test } from "vitest";
import { accepts } from "../../../src/core/automata/dfa.ts";
import { EarleyParser } from "../../../src/core/grammar/earley.ts";
import { setOfGrammar } from "../../../src/core/languages/from-grammar.ts";
import { sandwichOf } from "../../../src/core/languages/invariants.ts";
import { pumped } from "../../../src/core/languages/language.ts";
import { languageOfDfa } from "../../../src/core/languages/of-automaton.ts";
import { languageOfGrammar } from "../../../src/core/languages/of-grammar.ts";
import { languageOfSet } from "../../../src/core/languages/of-set.ts";
import { readSource } from "../../../src/notation/read.ts";
import { anyDfa, wordsUpTo } from "../../oracles/automata.ts";
import { readSet, runs } from "../../oracles/languages.ts";

const split = (u, v, w) => ({ u: [...u], v: [...v], w: [...w] });

test("the breaking i of a^n b^m with n ≠ m is found however large it is", async () => {
  const { language } = await readSet("{a^n b^m | n != m + 1000000000000}");
  expect(language.fateOf(split("", "aa", "bb"))).toEqual({ breaksAt: 500_000_000_001n, certain: true });
  expect(language.fateOf(split("", "aa", "b"))).toEqual({ breaksAt: null, certain: true });
});

test("a pumped word with a huge i is tested without being written out", async () => {
  const { language: squares } = await readSet("{a^(k^2)}");
  const huge = 10n ** 40n;
  expect([huge, huge + 1n].map((i) => squares.containsPumped(split("", "a", ""), i))).toEqual([true, false]);
  const { language: copies } = await readSet("{w w | w in {a,b}*}");
  expect([huge, huge + 1n].map((i) => copies.containsPumped(split("", "ab", ""), i))).toEqual([true, false]);
});

test("a split in a nonlinear language is proved to survive, or said to be only checked", async () => {
  const { language } = await readSet("{a^m b^(k^2)}");
  expect(language.fateOf(split("", "a", "bbbb"))).toEqual({ breaksAt: null, certain: true });
  const { language: composite } = await readSet("{a^n | n is not prime}");
  expect(composite.fateOf(split("aaaa", "aa", ""))).toEqual({
    breaksAt: null,
    certain: false,
    checkedUpTo: 30,
  });
});

test.each([
  ["{a^n a^m | n > m}", /^a+$/],
  ["{a^n b^m a^n | m <= 1, n <= 1}", /^(b?|ab?a)$/],
  ["{a^n b^n | k > 5} ∪ {a^n b^m | n != m}", /^a*b*$/],
  ["{a^n | n < m, m prime}", /^a*$/],
  ["{(a^n b)^m | n >= 1}", /^(a+b)\1*$|^$/],
  ["{w^n | w in {a,b}+, n >= 2}", /^(.+)\1+$/],
  ["{a^(n*m) | n, m >= 2}", /^(aa+)\1+$/],
  ["{w x w^R | w, x in {a,b}+}", /^(.).+\1$/],
  ["{x y | x, y in {a,b}*, |x| = |y|, x != y}", /^(?!(.*)\1$)(..)*$/],
  ["{a^(n/2) b | n odd or n < 3}", /^a?b$/],
  ["{a^n b^m | n divides m, n <= 2}", /^(ab*|aa(bb)*)$/],
])("%s has the words that some choice of its variables yields", async (text, expected) => {
  const { language } = await readSet(text);
  const words = wordsUpTo(["a", "b"], 6);
  const members = words.filter((word) => expected.test(word.join("")));
  expect(words.filter((word) => language.contains(word))).toEqual(members);
  expect([0, 1, 2, 3, 4, 5, 6].flatMap((length) => [...language.wordsOfLength(length)])).toEqual(members);
});

test("on a DFA the breaking i is the least, and a huge i goes round the loop", () => {
  const word = fc.array(fc.constantFrom("a", "b"), { maxLength: 3 });
  const property = fc.property(anyDfa(), word, word, word, (dfa, u, v, w) => {
    const language = languageOfDfa(dfa);
    const kept = Array.from({ length: 9 }, (_, i) => accepts(dfa, pumped({ u, v, w }, i)));
    expect(Number(language.fateOf({ u, v, w }).breaksAt ?? -1)).toBe(kept.indexOf(false));
    expect(language.containsPumped({ u, v, w }, 8n + 420n * 10n ** 30n)).toBe(kept[8]);
  });
  fc.assert(property);
});

test("a grammar has the words of its set, and lies between the sets around it", async () => {
  const side = (symbols) =>
    fc.array(fc.constantFrom(...symbols), { maxLength: 3 }).map((all) => all.join("") || "ε");
  const sides = (symbols) =>
    fc.array(side(symbols), { minLength: 1, maxLength: 3 }).map((all) => all.join(" | "));
  const words = wordsUpTo(["a", "b"], 5);
  let converted = 0;
  const property = fc.asyncProperty(sides("aabbSA"), sides("aabbAA"), async (start, other) => {
    const { grammar } = (await readSource({ text: `grammar: S -> ${start}\nA -> ${other}`, option: "input" }))
      .input;
    const parser = new EarleyParser(grammar);
    const members = words.filter((word) => parser.accepts(word));
    const among = (set) => words.filter(languageOfSet(set).contains);
    const language = languageOfGrammar(grammar);
    expect([0, 1, 2, 3, 4, 5].flatMap((length) => [...language.wordsOfLength(length)])).toEqual(members);
    const set = setOfGrammar(grammar);
    if (set) expect(among(set)).toEqual(members);
    if (set) converted++;
    const { inner, outer } = sandwichOf(grammar);
    expect(members).toEqual(expect.arrayContaining(among(inner)));
    expect(among(outer)).toEqual(expect.arrayContaining(members));
  });
  await fc.assert(property, runs(30));
  expect(converted).toBeGreaterThan(10);
});

test("words are found when one variable's bound hangs on another's square", async () => {
  const { language } = await readSet("{a^k a^((m-2)^2+m) | k + m is not a square}");
  expect([0, 1, 2, 3].map((length) => [...language.wordsOfLength(length)].length)).toEqual([0, 0, 1, 1]);
});
