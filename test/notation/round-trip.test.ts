import fc from "fast-check";
import { expect, test } from "vitest";
import { alphabetOf, spell } from "../../src/core/word.ts";
import { writeGrammar } from "../../src/notation/grammar/write.ts";
import { machineToJson, toJson } from "../../src/notation/json.ts";
import { writeRegex } from "../../src/notation/regex/write.ts";
import { writeCsv, writeMachine, writeTable } from "../../src/notation/table/write.ts";
import { readWord } from "../../src/notation/word.ts";
import { DEFAULT_CONVENTIONS } from "../../src/reply/conventions.ts";
import { anyNfa, wordsUpTo } from "../oracles/automata.ts";
import { contains, read } from "../oracles/notation.ts";

const runs = { numRuns: Number(process.env.RUNS ?? 150) };
const AWKWARD = [
  ..."a b e p s u U S F Q 0 1 y λ ε δ Σ ∅ ⊥ - * + | , ; : / \\ ' \" ( ) { } [ ] < > = @ # $ % & . ^ _ ` ä 😀".split(
    " ",
  ),
  ..."q0 q_0 q₀ Q0 q0' S1 {p,q} {q,p} [p,q] (p,q) (p,a,q) p,q q {p} {} {{p},{q}} A.q0 WK-HZ ->p *q q* q/x a-c".split(
    " ",
  ),
  ..."coin push ab eps start final state output out input on is table regex F={q} =1+1 <b> \\u0041 -> **x**".split(
    " ",
  ),
  " ",
  "two words",
  "start: p",
  "line\nbreak",
];
const awkward = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom(...AWKWARD) },
  fc.string({ minLength: 1, maxLength: 4 }),
);
const several = (least, most) => fc.uniqueArray(awkward, { minLength: least, maxLength: most });
const alphabets = several(1, 3).map((symbols) => alphabetOf(symbols));
const conventions = fc
  .record({ union: fc.constantFrom("|", "+"), epsilon: fc.constantFrom("ε", "λ") })
  .map((chosen) => ({ ...DEFAULT_CONVENTIONS, ...chosen }));

const automata = fc
  .tuple(alphabets, several(4, 4))
  .chain(([alphabet, names]) =>
    anyNfa({ alphabet, maxSize: 4 }).map((nfa) => ({ ...nfa, nameOf: (state) => names[state] })),
  );

test.each([
  ["a table", writeTable],
  ["CSV", writeCsv],
  ["JSON", (nfa) => JSON.stringify(toJson(nfa))],
])("an automaton with awkward names and symbols reads back from %s as itself", async (_, write) => {
  await fc.assert(
    fc.asyncProperty(automata, fc.context(), async (nfa, context) => {
      context.log(write(nfa));
      expect(toJson((await read(write(nfa))).input.nfa)).toEqual(toJson(nfa));
    }),
    runs,
  );
});

test("no cell of a CSV file begins like a formula", () => {
  fc.assert(
    fc.property(automata, (nfa) => !/(?:^|,)"?[-+=@\t\r]/m.test(writeCsv(nfa).replace(/'[^']*'/g, "'"))),
  );
});

const machines = fc
  .tuple(fc.constantFrom("mealy", "moore"), alphabets, several(1, 3))
  .chain(([kind, alphabet, names]) => {
    const exactly = (length, item) => fc.array(item, { minLength: length, maxLength: length });
    const cells = names.length * alphabet.length;
    return fc
      .tuple(
        exactly(cells, fc.integer({ min: -1, max: names.length - 1 })),
        exactly(kind === "mealy" ? cells : names.length, fc.oneof(fc.constant(""), awkward)),
        fc.nat(names.length - 1),
      )
      .filter(([next]) => next.some((target) => target >= 0))
      .map(([next, outputs, start]) => ({
        kind,
        alphabet,
        size: names.length,
        nameOf: (state) => names[state],
        start,
        next: Int32Array.from(next),
        outputs,
      }));
  });

test.each([
  ["a table", writeMachine],
  ["CSV", writeCsv],
  ["JSON", (machine) => JSON.stringify(machineToJson(machine))],
])("a Moore or Mealy machine reads back from %s as itself", async (_, write) => {
  await fc.assert(
    fc.asyncProperty(machines, fc.context(), async (machine, context) => {
      context.log(write(machine));
      expect(machineToJson((await read(write(machine))).input.machine)).toEqual(machineToJson(machine));
    }),
    runs,
  );
});

const regexesOver = (alphabet) =>
  fc.letrec((tie) => ({
    regex: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        { type: "empty" },
        { type: "epsilon" },
        ...[...alphabet, ...alphabet].map((symbol) => ({ type: "symbol", symbol })),
      ),
      fc.record({
        type: fc.constantFrom("union", "concat"),
        parts: fc.array(tie("regex"), { maxLength: 3 }),
      }),
      fc.record({ type: fc.constantFrom("star", "plus", "optional"), inner: tie("regex") }),
    ),
  })).regex;

test("a regular expression reads back as the same language in every course's notation", async () => {
  const cases = fc
    .oneof(alphabets, fc.constant(["e", "p", "s"]), fc.constant(["0", "1"]))
    .chain((alphabet) => fc.tuple(fc.constant(alphabet), regexesOver(alphabet)));
  await fc.assert(
    fc.asyncProperty(cases, conventions, fc.context(), async ([alphabet, regex], course, context) => {
      context.log(writeRegex(regex, course));
      const { input } = await read(writeRegex(regex, course));
      const language = (of) => wordsUpTo(alphabet, 3).filter((word) => contains(of, word));
      expect(input.kind).toBe("regex");
      expect(language(input)).toEqual(language({ kind: "regex", regex }));
    }),
    runs,
  );
});

const grammars = fc.tuple(alphabets, several(1, 3)).chain(([alphabet, nonterminals]) => {
  const nonterminal = fc.constantFrom(...nonterminals.map((name) => ({ name, terminal: false })));
  const symbol = fc.oneof(
    nonterminal,
    fc.constantFrom(...alphabet.map((name) => ({ name, terminal: true }))),
  );
  const left = fc.oneof({ weight: 4, arbitrary: fc.tuple(nonterminal) }, fc.tuple(symbol, nonterminal));
  return fc
    .array(fc.record({ left, right: fc.array(symbol, { maxLength: 3 }) }), { maxLength: 4 })
    .map((rules) => ({ alphabet, nonterminals, start: nonterminals[0], rules }));
});

test("a grammar of any type reads back with the same rules", async () => {
  const essence = ({ start, alphabet, rules }) => ({
    start,
    alphabet,
    rules: rules.map((rule) => JSON.stringify(rule)).sort(),
  });
  await fc.assert(
    fc.asyncProperty(grammars, conventions, fc.context(), async (grammar, course, context) => {
      context.log(writeGrammar(grammar, course));
      expect(essence((await read(writeGrammar(grammar, course))).input.grammar)).toEqual(essence(grammar));
    }),
    runs,
  );
});

test("a word reads back as results spell it", () => {
  const spellable = alphabets.filter((alphabet) => alphabet.every((symbol) => !/\s/.test(symbol)));
  const cases = spellable.chain((alphabet) =>
    fc.tuple(fc.constant(alphabet), fc.array(fc.constantFrom(...alphabet), { maxLength: 5 })),
  );
  fc.assert(
    fc.property(cases, ([alphabet, word]) => {
      expect(readWord(spell(word, alphabet), alphabet)).toEqual(word);
    }),
    runs,
  );
});
