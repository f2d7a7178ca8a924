import { expect, test } from "vitest";
import { LimitError } from "../../src/core/limits.ts";
import { writeRegex } from "../../src/notation/regex/write.ts";
import { mistakeIn, read } from "../oracles/notation.ts";

test.each([
  ["0*1*", "0*1*"],
  ["a* b* c*", "a*b*c*"],
  ["(a ∪ b)∗ ◦ aba", "(a|b)*aba"],
  ["(0+1)* + ϵ", "(0|1)*|ε"],
  ["$(a \\mid b)^{*} a^{+}$", "(a|b)*a⁺"],
  ["/^(0|1)*$/", "(0|1)*"],
  ["r = (ab)² · a⁺", "ababa⁺"],
  ["L(a+eps)", "a|ε"],
  ["Mein Ausdruck: a*b oder b ???", "a*b|b"],
  ["Task two\n(a|\nb)*", "(a|b)*"],
  ["0^21^2", "0011"],
  ["a{2,}b{,1}c^0", "aa⁺b?ε"],
  ["1{0,1}*", "1(0|1)*"],
  ["[^a]b()", "bbε"],
  [".*a+", "a*a⁺"],
  ["a.b", "ab"],
  ["(a v b)*, mit Σ = {a,b,c}", "(a|b)*"],
  ["\\+'*'", "'+' '*'"],
  ["(R+U)*", "(R|'U')*"],
  ["regex: a b\n|c", "ab|c"],
])("the expression %j is %s", async (text, meant) => {
  expect(writeRegex((await read(text)).input.regex)).toBe(meant);
});

test.each([
  ["a+b", "+ is read as union"],
  ["a+b|c", "+ is read as “one or more”"],
  ["(aUb)*", "U is read as ∪"],
  ["1{0,1}", "number of repetitions"],
  ["(coin push)*", "Each letter of coin is a symbol"],
  ["Σ*a", "Σ is taken to be the symbols in the expression"],
  ["0^21", "All the digits of ^21"],
])("%j comes with the note %j", async (text, note) => {
  expect((await read(text)).notes.join("\n")).toContain(note);
});

test("a plain expression needs no note", async () => {
  expect((await read("(a|b)*abba+")).notes).toEqual([]);
});

test("a given alphabet fills Σ and names the long symbols", async () => {
  const { input, notes } = await read("coin*Σ", { alphabet: "coin, push" });
  expect([writeRegex(input.regex), input.alphabet, notes]).toEqual([
    "'coin'* ('coin'|'push')",
    ["coin", "push"],
    [],
  ]);
  expect((await read("ac", { alphabet: "ab" })).notes[0]).toContain("c is used but is not in the alphabet");
});

test.each([
  ["a(a|b", 2, "no partner"],
  ["\\varepsilon)", 12, "no partner"],
  ["a||b", 2, "needs an expression after it"],
  ["(*a)", 2, "needs an expression before it"],
  ["[c-a]", 1, "not a range"],
  ["a{3,2}", 2, "not a range"],
  ["(a, b)*", 3, "write a|b"],
  ["(a+b)* = (a*b*)*", 8, "/equiv"],
  ["a* ∩ b*", 4, "/combine"],
  ["Σ*", 1, "no symbol is known"],
  ["1(0|1)*0.", 9, "end the sentence"],
  ["a*\nb*", 1, "a second one begins"],
  ["all words that end in ab", 1, "description in words"],
])("%j is refused at column %i", async (text, column, said) => {
  const mistake = await mistakeIn(text);
  expect(mistake.column).toBe(column);
  expect(`${mistake.reason} ${mistake.fix}`).toContain(said);
});

test.each([
  [`${"(".repeat(20_000)}a${")".repeat(20_000)}`, "nesting"],
  [`a${"*".repeat(5000)}`, "nesting"],
  ["((a^999)^999)^999", "regexSize"],
  [`a{1,${"9".repeat(400)}}`, "regexSize"],
])("an expression past a limit is stopped before it is built (%#)", async (text, quantity) => {
  await expect(read(text)).rejects.toEqual(new LimitError(quantity));
});
