import { statesOf, transitionsOf } from "../automata/nfa.ts";
import { LimitError } from "../limits.ts";
import type { Label, Method } from "./methods.ts";
import { type Labelling, reachedLabels, type WorkedTable, wrongCells } from "./table.ts";

/** Rows judged in one search: about a second. */
const EFFORT = 1_500_000;
const MOST_MISTAKES_SOUGHT = 2;

/**
 * Finds out what the rows with names of the student's own stand for, so that the fewest cells are wrong.
 * Following the transitions from the start would not do: past one wrong cell, every row would be misjudged.
 * The search allows 0, then 1, then 2 mistakes; beyond that each row takes the label that fits best so far.
 */
export function labelRows(
  table: WorkedTable,
  known: readonly (Label | undefined)[],
  plain: Method,
): Labelling {
  const labels: (Label | null | undefined)[] = [...known];
  const open = discoveryOrder(table).filter((state) => known[state] === undefined);
  if (open.length === 0) return known.map((label) => label ?? null);
  const method = remembering(plain);
  const reached = reachedLabels(method, table.nfa.alphabet.length);
  const needed = reached.filter((label) => !method.optional(label));
  const choices = [...new Set([...reached, ...method.extras]), null];
  const mayLackRows = Math.max(0, needed.length - table.nfa.size);
  let effort = 0;

  const cost = (left: number): number => {
    effort += table.rows;
    const unplaced = needed.filter((label) => !labels.includes(label)).length;
    return wrongCells(table, labels, method).length + Math.max(0, unplaced - left - mayLackRows);
  };
  const search = (depth: number, allowed: number): boolean => {
    if (depth === open.length) return true;
    const state = open[depth];
    const free = choices.filter(
      (label) => label === null || method.optional(label) || !labels.includes(label),
    );
    const tried = free.map((label) => {
      labels[state] = label;
      return { label, cost: cost(open.length - depth - 1) };
    });
    for (const { label } of tried.filter((each) => each.cost <= allowed).sort((x, y) => x.cost - y.cost)) {
      labels[state] = label;
      if ((effort < EFFORT || allowed === Infinity) && search(depth + 1, allowed)) return true;
    }
    labels[state] = undefined;
    return false;
  };

  let found = search(0, 0);
  // Giving up here could call right work wrong.
  if (!found && effort >= EFFORT) throw new LimitError("searchSteps", EFFORT);
  for (let allowed = 1; !found && allowed <= MOST_MISTAKES_SOUGHT; allowed++) found = search(0, allowed);
  if (!found) search(0, Infinity);
  return labels.map((label) => label ?? null);
}

/** Breadth first from the start, so that a row is labelled soon after one that leads to it. */
function discoveryOrder({ nfa }: WorkedTable): number[] {
  const transitions = transitionsOf(nfa);
  const order = new Set(nfa.starts);
  const unseen = statesOf(nfa);
  for (const state of order) {
    for (const [from, , to] of transitions) if (from === state) order.add(to);
    if (state === [...order].at(-1)) order.add(unseen.find((each) => !order.has(each)) ?? state);
  }
  return [...order];
}

function remembering(method: Method): Method {
  const memo = <Value>(compute: (label: Label, symbol: number) => Value) => {
    const bySymbol: Map<Label, Value>[] = [];
    return (label: Label, symbol = 0): Value => {
      bySymbol[symbol] ??= new Map();
      const value = bySymbol[symbol].get(label) ?? compute(label, symbol);
      bySymbol[symbol].set(label, value);
      return value;
    };
  };
  return {
    ...method,
    next: memo(method.next),
    accepts: memo(method.accepts),
    optional: memo(method.optional),
  };
}
