import { and, type Cell, equal, equationsOf, inequalitiesOf } from "../arithmetic/formula.ts";
import { constant, type Linear, minus, partOf, plus, scaled, sumOf, variable } from "../arithmetic/linear.ts";
import { Linearizer } from "../arithmetic/linearize.ts";
import { project } from "../arithmetic/project.ts";
import { allOf, apply, type Condition, comparison, named, number, type Term } from "../arithmetic/term.ts";
import type { Grammar, Rule } from "../grammar/grammar.ts";
import { type GrammarLoop, grammarLoops, shortestYields } from "../grammar/loops.ts";
import { reduce } from "../grammar/reduce.ts";
import { firstOf } from "../pumping/attack.ts";
import type { Word } from "../word.ts";
import type { Sandwich } from "./proof/setting.ts";
import { type Clause, countOf, literal, type Pattern } from "./set.ts";

const MOST_LOOPS = 24;
const WORD = "x";

/**
 * What can be said in set notation of any context-free grammar. Each loop S ⇒* uAy, A ⇒* vAx gives words that it
 * derives. And in every derivation each nonterminal is replaced as often as it arises, which ties the counts
 * of a word's symbols together.
 */
export function sandwichOf(written: Grammar): Sandwich {
  const grammar = reduce(written);
  const { alphabet, rules, nonterminals, start } = grammar;
  const uses = (weight: (rule: Rule) => number): Linear =>
    sumOf(rules.map((rule, at) => scaled(variable(`rule ${at}`), BigInt(weight(rule)))));
  const made = (name: string, terminal: boolean): Linear =>
    uses(
      ({ right }) => right.filter((symbol) => symbol.name === name && symbol.terminal === terminal).length,
    );
  const balanced = and(
    ...nonterminals.map((name) =>
      equal(
        uses(({ left }) => Number(left[0].name === name)),
        plus(made(name, false), constant(name === start ? 1 : 0)),
      ),
    ),
    ...alphabet.map((symbol) => equal(variable(countOf(symbol, WORD)), made(symbol, true))),
  );
  const counts = project(balanced, (name) => !name.startsWith("rule "));
  const any: Clause = {
    pattern: [{ type: "word", name: WORD, reversed: false }],
    domains: new Map([[WORD, alphabet]]),
    condition: counts.length === 1 ? conditionOf(counts[0]) : { type: "or", parts: counts.map(conditionOf) },
    tests: new Map(),
  };
  const power = (base: readonly string[]): Pattern => [
    { type: "power", base: literal(base), exponent: named("k") },
  ];
  const loops = loopsOf(grammar).map(
    ({ u, v, w, x, y }): Clause => ({
      pattern: [...literal(u), ...power(v), ...literal(w), ...power(x), ...literal(y)],
      domains: new Map(),
      condition: allOf([]),
      tests: new Map(),
    }),
  );
  return { inner: { alphabet, clauses: loops }, outer: { alphabet, clauses: [any] } };
}

/** The grammar's loops fill other nonterminals with words that are not empty. These leave them empty if they can. */
function loopsOf(grammar: Grammar): GrammarLoop[] {
  const loops = firstOf(grammarLoops(grammar), MOST_LOOPS);
  const yields = shortestYields(grammar.rules);
  const fill = (symbols: Rule["right"]): Word =>
    symbols.flatMap(({ name, terminal }) => (terminal ? [name] : (yields.get(name) ?? [])));
  const plain = [...new Map(loops.map((loop) => [loop.nonterminal, loop])).values()].flatMap((loop) =>
    grammar.rules.flatMap(({ left, right }) =>
      right.flatMap(({ name, terminal }, at) => {
        if (terminal || name !== loop.nonterminal || name !== left[0].name) return [];
        return [{ ...loop, v: fill(right.slice(0, at)), w: fill(left), x: fill(right.slice(at + 1)) }];
      }),
    ),
  );
  return [...plain, ...loops].slice(0, MOST_LOOPS);
}

function conditionOf(cell: Cell): Condition {
  const term = (form: Linear): Term => new Linearizer().termOf(form);
  const sides = (form: Linear, relation: "=" | "≥"): Condition => {
    const positive = plus(
      partOf(form, (name) => (form.coefficients.get(name) ?? 0n) > 0n),
      constant(form.constant > 0n ? form.constant : 0n),
    );
    return comparison(term(positive), relation, term(minus(positive, form)));
  };
  return allOf(
    cell.flatMap((one) => {
      if (one.type === "congruence")
        return [comparison(apply(term(one.form), "mod", number(one.modulus)), "=", number(0))];
      const [equation] = equationsOf([one]);
      return equation ? [sides(equation, "=")] : inequalitiesOf([one]).map((form) => sides(form, "≥"));
    }),
  );
}
