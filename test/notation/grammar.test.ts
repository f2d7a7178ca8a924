import { expect, test } from "vitest";
import { mistakeIn, read } from "../oracles/notation.ts";

/** The rules, with nonterminals in angle brackets. */
async function rulesOf(text) {
  const spell = (side) => side.map(({ name, terminal }) => (terminal ? name : `<${name}>`)).join(" ");
  return (await read(text)).input.grammar.rules
    .map(({ left, right }) => `${spell(left)}→${spell(right)}`)
    .join("; ");
}

test.each([
  "S -> aA | b A -> ε",
  "S => aA, S => b, A => eps",
  "Grammatik G:\n1. S → aA |\n b\n2. A → ɛ.",
  'S ::= \'a\' <A>\n  | "b"\n<A> ::= ""',
  "S->aA/b; A->λ",
  "S = aA | b\nA = epsilon",
  "G = ({S,A},{a,b},P,S) mit P = {S → aA | b, A → ε}",
  "G = ({a,b}, {S,A}, {S → aA, S → b, A → ε}, S)",
  "$S \\to aA \\mid b$\n$A \\to \\varepsilon$",
])("the grammar is read from %j", async (text) => {
  expect(await rulesOf(text)).toBe("<S>→a <A>; <S>→b; <A>→");
});

test.each([
  ["S → 0S1", "<S>→0 <S> 1"],
  ["S₁ -> 0S_1 | 1", "<S1>→0 <S1>; <S1>→1"],
  ["S' -> aS'S; S -> (S)", "<S'>→a <S'> <S>; <S>→( <S> )"],
  ["z0 -> az1; z1 -> b", "<z0>→a <z1>; <z1>→b"],
  ["Satz -> Sub 'geht'; Sub -> a", "<Satz>→<Sub> geht; <Sub>→a"],
  ["S -> aBC; CB -> BC; aB -> ab; C -> c", "<S>→a <B> <C>; <C> <B>→<B> <C>; a <B>→a b; <C>→c"],
  ["S -> aAb; aAb -> a", "<S>→a <A> b; a <A> b→a"],
  ["Σ = {if, x}; S -> if S | x", "<S>→if <S>; <S>→x"],
])("%j has the rules %s", async (text, rules) => {
  expect(await rulesOf(text)).toBe(rules);
});

test("a declared start symbol need not come first", async () => {
  expect((await read("A -> a; S -> bA; start: S")).input.grammar.start).toBe("S");
});

test.each([
  ["S -> aB", "B has no rule"],
  ["A -> a; S -> A", "A starts"],
  ["S -> a |", "empty alternative"],
  ["S -> a*", "* is read as a terminal"],
  ["S -> id", "Each letter of id"],
  ["S -> aS | e", "e is read as a symbol"],
  ["S -> 0S1; S1 -> 1", "S1 is read as one nonterminal"],
])("%j comes with the note %j", async (text, note) => {
  expect((await read(text)).notes.join("\n")).toContain(note);
});

test.each([
  ["S -> (a|b)S", "(a|b)", "inside brackets"],
  ["Start -> a Rest\nRest -> b Rset | b", "Rset", "Did you mean Rest?"],
  ["S -> aA\nA a | b", "A a | b", "is not a rule"],
  ["S -> a; 'a' -> b", "'a'", "no nonterminal"],
])("%j is refused at %j", async (text, marked, said) => {
  const mistake = await mistakeIn(text);
  expect(mistake.marked).toBe(marked);
  expect(`${mistake.reason} ${mistake.fix}`).toContain(said);
});
