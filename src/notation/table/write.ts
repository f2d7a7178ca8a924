import { stringify } from "csv-stringify/sync";
import { EPSILON, kindOf, type Nfa, statesOf, successors } from "../../core/automata/nfa.ts";
import { type Machine, NO_TARGET } from "../../core/machines/machine.ts";
import { marked } from "../marks.ts";
import { isEpsilon, isNothing, nameIn, quoted } from "../names.ts";
import { normalizeText } from "../normalize.ts";
import { isReservedHeading } from "./columns.ts";
import { isCorner } from "./header.ts";
import { keyOf } from "./rows.ts";

/** A table in aligned columns that reads back as the same automaton. */
export function writeTable(nfa: Nfa): string {
  return aligned(automatonCells(nfa));
}

/** A Mealy machine has cells such as `q1/x`, and a Moore machine a column `output`. */
export function writeMachine(machine: Machine): string {
  return aligned(machineCells(machine));
}

/** No cell begins with a sign that would make a spreadsheet run it: such names are in single quotes. */
export function writeCsv(automaton: Nfa | Machine): string {
  const cells = "kind" in automaton ? machineCells(automaton) : automatonCells(automaton);
  return stringify(cells.map((row) => row.map((cell) => (cell === "-" ? "" : cell.replace(/^->/, "→")))));
}

function automatonCells(nfa: Nfa): string[][] {
  const names = namesOf(nfa);
  const starts = new Set(nfa.starts);
  const symbols = nfa.alphabet.map((_, index) => index);
  if (symbols.length === 0 || kindOf(nfa) === "epsilon-nfa") symbols.push(EPSILON);
  const taken = new Set(names.filter((name) => /^[{[]/.test(name)).map((text) => keyOf({ text, at: 0 })));
  const cell = (targets: Int32Array): string => {
    if (targets.length < 2) return names[targets[0]] ?? "-";
    const text = `{${Array.from(targets, (state) => names[state])}}`;
    // A repeated member tells the set from the state of its name.
    return taken.size > 0 && taken.has(keyOf({ text, at: 0 }))
      ? `{${names[targets[0]]},${text.slice(1)}`
      : text;
  };
  return [
    ["δ", ...symbols.map((symbol) => (symbol === EPSILON ? "ε" : wordText(nfa.alphabet[symbol])))],
    ...statesOf(nfa).map((state) => [
      `${starts.has(state) ? "->" : ""}${nfa.accepting[state] ? "*" : ""}${names[state]}`,
      ...symbols.map((symbol) => cell(successors(nfa, state, symbol))),
    ]),
  ];
}

function machineCells(machine: Machine): string[][] {
  const { kind, alphabet, next, outputs } = machine;
  const names = namesOf(machine);
  const output = (index: number): string => (outputs[index] === "" ? "ε" : wordText(outputs[index]));
  const cell = (index: number): string =>
    next[index] === NO_TARGET
      ? "-"
      : kind === "mealy"
        ? `${names[next[index]]}/${output(index)}`
        : names[next[index]];
  return [
    ["δ", ...alphabet.map(wordText), ...(kind === "moore" ? ["output"] : [])],
    ...statesOf(machine).map((state) => [
      `${state === machine.start ? "->" : ""}${names[state]}`,
      ...alphabet.map((_, symbol) => cell(state * alphabet.length + symbol)),
      ...(kind === "moore" ? [output(state)] : []),
    ]),
  ];
}

/** A name goes in quotes unless it reads back as itself, and as no other state. */
function namesOf(automaton: Nfa | Machine): string[] {
  const keys = new Set<string>();
  return statesOf(automaton).map((state) => {
    const name = automaton.nameOf(state);
    const key = isPlainName(name) ? keyOf({ text: name, at: 0 }) : undefined;
    if (key === undefined || keys.has(key)) return quoted(name);
    keys.add(key);
    return name;
  });
}

function isPlainName(name: string): boolean {
  if (/^[A-Za-z]?\d+$|^[A-Z]$/.test(name)) return true;
  let shape = name.replace(/[\p{L}\p{N}∅⊥][\p{L}\p{N}_.-]*(?<!\.)'*/gu, "n");
  for (let before = ""; before !== shape; ) {
    before = shape;
    shape = shape.replace(/\{n(?:,n)*\}|\(n(?:,n)*\)|\[n(?:,n)*\]/g, "n");
  }
  return (
    shape === "n" &&
    survives(name) &&
    marked({ text: name, at: 0 }).name.text === name &&
    !/^(?:is|are|ist|sind)$/i.test(name)
  );
}

function wordText(word: string): string {
  const isPlain =
    /^[\p{L}\p{N}]+$/u.test(word) &&
    survives(word) &&
    !isEpsilon(word) &&
    !isNothing(word) &&
    !isReservedHeading(word) &&
    !/^(?:is|are|ist|sind)$/i.test(word);
  return isPlain ? word : quoted(word);
}

function survives(text: string): boolean {
  return normalizeText(text) === text && nameIn(text) === text && !isCorner(text);
}

function aligned(rows: readonly string[][]): string {
  const marks = rows.map(([name]) => /^(?:->)?\*?/.exec(name)?.[0].length ?? 0);
  const indent = marks.reduce((most, length) => Math.max(most, length));
  const cells = rows.map(([name, ...rest], index) => [" ".repeat(indent - marks[index]) + name, ...rest]);
  const widths = cells[0].map((_, column) =>
    cells.reduce((most, row) => Math.max(most, Math.min(row[column].length, 30)), 0),
  );
  return cells
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column]))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}
