import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { asNfa } from "../../../src/core/automata/dfa.ts";
import { withoutUnreachable } from "../../../src/core/automata/reachable.ts";
import { toJson } from "../../../src/notation/json.ts";
import { solve } from "../../harness/solve.ts";
import { anyDfa, anyNfa } from "../../oracles/automata.ts";
import {
  epsilonSheet,
  productSheet,
  renamed,
  roundsOf,
  shuffled,
  staircaseOf,
  subsetSheet,
  written,
} from "../../oracles/homework.ts";

const RUNS = { numRuns: Number(process.env.RUNS ?? 30) };
const textOf = (automaton) => JSON.stringify(toJson("next" in automaton ? asNfa(automaton) : automaton));
const check = async (options) => (await solve("check", options, { depth: "result" })).result;
const holds = (arbitrary, predicate) => fc.assert(fc.asyncProperty(arbitrary, fc.gen(), predicate), RUNS);
const pick = (gen, items) => items[gen(fc.nat, items.length - 1)];
const NAMES = [..."ABCDEFGHIJKLMNOP", "q0", "q1", "q2", "s7"];

const anyWork = {
  subset: anyNfa({ maxSize: 4 }).map((nfa) => ({ input: textOf(nfa), rows: subsetSheet(nfa) })),
  epsilon: anyNfa().map((nfa) => ({ input: textOf(nfa), rows: epsilonSheet(nfa) })),
  product: fc
    .tuple(anyDfa({ maxSize: 3 }), anyDfa({ maxSize: 4 }))
    .map(([a, b]) => ({ input: textOf(a), b: textOf(b), rows: productSheet(a, b) })),
};

/** Adds or drops a state in a cell of an NFA's table, and replaces the one in a DFA's. */
function plant(rows, gen, isSet) {
  const [row, symbol] = [pick(gen, rows), gen(fc.nat, 1)];
  const cell = row.cells[symbol];
  const { name } = pick(gen, rows);
  fc.pre(isSet || cell[0] !== name);
  const changed = !isSet
    ? [name]
    : cell.includes(name)
      ? cell.filter((each) => each !== name)
      : [...cell, name];
  const planted = rows.map((each) =>
    each === row ? { ...row, cells: row.cells.with(symbol, changed) } : each,
  );
  return { planted, place: { row: row.name, column: "ab"[symbol] } };
}

describe.each(Object.entries(anyWork))("a table for the task %s", (task, work) => {
  test("passes in any row order and under any renaming", () =>
    holds(work, async ({ rows, ...given }, gen) => {
      for (const sheet of [rows, renamed(rows, gen(shuffled, NAMES))]) {
        const { result, text } = await solve("check", {
          task,
          ...given,
          answer: written(gen(shuffled, sheet)),
        });
        expect(result.correct).toBe(true);
        expect(text).not.toContain("not those of the usual construction");
      }
    }));

  test("with one wrong cell has that cell named, and no other", () =>
    holds(work, async ({ rows, ...given }, gen) => {
      const { planted, place } = plant(gen(shuffled, rows), gen, task === "epsilon");
      const result = await check({ task, ...given, answer: written(planted) });
      if (
        task === "epsilon" &&
        (result.correct || result.mistake.row !== place.row || result.mistake.column !== place.column)
      ) {
        // The change may turn one textbook's table into another's, or bring it as near to that.
        const another = await check({ task: "nfa", ...given, answer: written(planted) });
        expect(result.correct ? another.correct : result.mistakes === 1).toBe(true);
        fc.pre(false);
      }
      expect(result).toMatchObject({ correct: false, mistakes: 1, mistake: place });
    }));

  test("with names of her own and one wrong cell has one mistake, unless its language is still right", () =>
    holds(work, async ({ rows, ...given }, gen) => {
      const { planted } = plant(renamed(rows, gen(shuffled, NAMES.slice(0, 16))), gen, task === "epsilon");
      const result = await check({ task, ...given, answer: written(planted) });
      const { correct } = await check({ task: "nfa", ...given, answer: written(planted) });
      expect(result).toMatchObject({ correct, mistakes: correct ? 0 : 1 });
    }));
});

const anyTask = anyDfa({ maxSize: 8 })
  .map(withoutUnreachable)
  .filter(({ size }) => size > 2);

describe("class tables", () => {
  const tablesOf = (dfa) =>
    roundsOf(dfa).map((classOf) =>
      classOf.map((own, state) => [own, classOf[dfa.next[2 * state]], classOf[dfa.next[2 * state + 1]]]),
    );
  const typed = (dfa, tables, order, names) =>
    tables
      .flatMap((table, k) => [
        `K${k} a b`,
        ...order.map(
          (state) => `${dfa.nameOf(state)} ${table[state].map((index) => names[index]).join(" ")}`,
        ),
      ])
      .join("\n");

  test("pass with any names and row order, and one wrong cell in them is named", () =>
    holds(anyTask, async (dfa, gen) => {
      const tables = tablesOf(dfa);
      const order = gen(shuffled, [...tables[0].keys()]);
      const names = gen(shuffled, NAMES.slice(0, 16));
      const judged = () =>
        check({ task: "rounds", input: textOf(dfa), answer: typed(dfa, tables, order, names) });
      expect((await judged()).correct).toBe(true);
      const [state, symbol, table] = [pick(gen, order), gen(fc.nat, 1), pick(gen, tables)];
      table[state][symbol + 1] += 1;
      expect(await judged()).toMatchObject({
        mistakes: 1,
        mistake: { row: dfa.nameOf(state), column: "ab"[symbol] },
      });
    }));
});

test("a state moved to another class is named with its round, and later rounds that follow from it are not counted", () =>
  holds(anyTask, async (dfa, gen) => {
    const rounds = roundsOf(dfa);
    const k = gen(fc.nat, rounds.length - 1);
    const [state, host] = [gen(fc.nat, dfa.size - 1), gen(fc.nat, dfa.size - 1)];
    const sizeOf = (member) => rounds[k].filter((own) => own === rounds[k][member]).length;
    // In smaller classes it is a matter of taste which of two states has moved.
    fc.pre(rounds[k][state] !== rounds[k][host] && (sizeOf(state) > 2 || sizeOf(host) > 1));
    const wrong = rounds[k].with(state, rounds[k][host]);
    const hers = [...rounds.slice(0, k), ...roundsOf({ ...dfa, accepting: wrong })];
    const classes = (classOf) =>
      [...new Set(classOf)].map(
        (own) => `{${[...classOf.keys()].filter((each) => classOf[each] === own).map(dfa.nameOf)}}`,
      );
    const answer = hers.map((classOf, index) => `K${index} = ${classes(classOf).join(" ")}`).join("\n");
    const result = await check({ task: "rounds", input: textOf(dfa), answer });
    expect(result).toMatchObject({ mistakes: 1, mistake: { row: dfa.nameOf(state), column: `K${k}` } });
  }));

test("a staircase passes in any order of its states, and one mark too many or too few is named", () =>
  holds(anyTask, async (dfa, gen) => {
    const order = gen(shuffled, [...dfa.accepting.keys()]);
    const rows = staircaseOf(dfa, order);
    const judged = () => {
      const answer = rows.map((cells, rank) => [...cells, dfa.nameOf(order[rank])].join(" ")).join("\n");
      return check({ task: "pairs", input: textOf(dfa), answer });
    };
    expect((await judged()).correct).toBe(true);
    const row = 1 + gen(fc.nat, dfa.size - 2);
    const column = gen(fc.nat, row - 1);
    rows[row][column] = rows[row][column] === "-" ? "1_a" : "-";
    const place = { row: dfa.nameOf(order[row]), column: dfa.nameOf(order[column]) };
    expect(await judged()).toMatchObject({ mistakes: 1, mistake: place });
  }));

test("a DFA with one wrong transition gets a fix that makes it right", () =>
  holds(anyWork.subset, async ({ input, rows }, gen) => {
    const { planted } = plant(renamed(rows, NAMES), gen, false);
    const { correct, mistake } = await check({ task: "dfa", input, answer: written(planted), hint: "fix" });
    fc.pre(!correct);
    const row = planted.find(({ name }) => name === mistake.row);
    const [, target] = /(?:to|Start in) ([A-P])\b/.exec(mistake.fix) ?? [];
    const fixed = planted.map((each) => {
      if (mistake.fix.startsWith("Start")) return { ...each, start: each.name === target };
      if (each !== row) return each;
      if (!mistake.column) return { ...row, accepting: !row.accepting };
      return { ...row, cells: row.cells.with("ab".indexOf(mistake.column), target ? [target] : []) };
    });
    expect((await check({ task: "dfa", input, answer: written(fixed) })).correct).toBe(true);
  }));
