import fc from "fast-check";
import { transitionsOf } from "../../src/core/automata/nfa.ts";

/** Homework done by the definitions, sharing no code with the checker. A sheet has rows of {name, start, accepting, cells}. */

const targets = (nfa, state, symbol) =>
  transitionsOf(nfa).flatMap(([from, on, to]) => (from === state && on === symbol ? [to] : []));
const sorted = (states) => [...new Set<number>(states)].sort((p, q) => p - q);
const statesOf = ({ size }) => Array.from({ length: size }, (_, state) => state);

function closure(nfa, states) {
  const wider = sorted([...states, ...states.flatMap((state) => targets(nfa, state, -1))]);
  return wider.length === new Set(states).size ? wider : closure(nfa, wider);
}

const move = (nfa, states, symbol) =>
  closure(
    nfa,
    closure(nfa, states).flatMap((state) => targets(nfa, state, symbol)),
  );

function explore(start, next, nameOf, accepts) {
  const found = new Map([[nameOf(start), start]]);
  const rows = [];
  for (const [name, state] of found) {
    const cells = [0, 1].map((symbol) => {
      found.set(nameOf(next(state, symbol)), next(state, symbol));
      return [nameOf(next(state, symbol))];
    });
    rows.push({ name, start: rows.length === 0, accepting: Boolean(accepts(state)), cells });
  }
  return rows;
}

export const subsetSheet = (nfa) =>
  explore(
    closure(nfa, nfa.starts),
    (set, symbol) => move(nfa, set, symbol),
    (set) => `{${set.map(nfa.nameOf)}}`,
    (set) => set.some((state) => nfa.accepting[state]),
  );

export const productSheet = (a, b) =>
  explore(
    [a.start, b.start],
    ([p, q], symbol) => [a.next[2 * p + symbol], b.next[2 * q + symbol]],
    ([p, q]) => `(${a.nameOf(p)},${b.nameOf(q)})`,
    ([p, q]) => a.accepting[p] && b.accepting[q],
  );

export const epsilonSheet = (nfa) =>
  statesOf(nfa).map((state) => ({
    name: nfa.nameOf(state),
    start: nfa.starts.includes(state),
    accepting: closure(nfa, [state]).some((each) => nfa.accepting[each]),
    cells: [0, 1].map((symbol) => move(nfa, [state], symbol).map(nfa.nameOf)),
  }));

export function written(rows) {
  const cell = (names) => (names.length === 1 ? names[0] : names.length === 0 ? "-" : `{${names}}`);
  const line = ({ name, start, accepting, cells }) =>
    `${start ? "->" : ""}${accepting ? "*" : ""}${name} ${cells.map(cell).join(" ")}`;
  return ["state a b", ...rows.map(line)].join("\n");
}

export function renamed(rows, names) {
  const rename = (name) => names[rows.findIndex((row) => row.name === name)];
  return rows.map((row) => ({
    ...row,
    name: rename(row.name),
    cells: row.cells.map((cell) => cell.map(rename)),
  }));
}

export const shuffled = (items) => fc.shuffledSubarray(items, { minLength: items.length });

/** K₀, K₁, … of a DFA over {a, b}, each as the class of every state, up to the first that repeats. */
export function roundsOf(dfa) {
  const numbered = (keys) => keys.map((key) => [...new Set(keys)].indexOf(key));
  const rounds = [numbered([...dfa.accepting])];
  while (true) {
    const last = rounds.at(-1);
    const finer = numbered(
      last.map((own, state) => `${own} ${last[dfa.next[2 * state]]} ${last[dfa.next[2 * state + 1]]}`),
    );
    if (finer.join() === last.join()) return rounds;
    rounds.push(finer);
  }
}

/** The staircase for states in the given order, filled in sweep by sweep and row by row. */
export function staircaseOf(dfa, order) {
  const marks = new Map();
  const key = (p, q) => sorted([p, q]).join();
  const pairs = order.flatMap((q, rank) => order.slice(0, rank).map((p) => [p, q]));
  for (const [p, q] of pairs) if (dfa.accepting[p] !== dfa.accepting[q]) marks.set(key(p, q), "x");
  for (let sweep = 1; sweep <= dfa.size; sweep++) {
    for (const [p, q] of pairs) {
      const symbol = [0, 1].find((a) => marks.has(key(dfa.next[2 * p + a], dfa.next[2 * q + a])));
      if (symbol !== undefined && !marks.has(key(p, q))) marks.set(key(p, q), `${sweep}_${"ab"[symbol]}`);
    }
  }
  return order.map((q, rank) => order.slice(0, rank).map((p) => marks.get(key(p, q)) ?? "-"));
}
