import { EPSILON, type Nfa, statesOf, transitionsOf } from "../core/automata/nfa.ts";
import type { Machine } from "../core/machines/machine.ts";
import { movesFrom } from "../core/machines/run.ts";
import type { Draft } from "./draft.ts";
import { withOutput } from "./label.ts";
import { isEpsilon, nameIn, quoted } from "./names.ts";
import { normalizeText } from "./normalize.ts";

/** An automaton or a machine as the drawing formats have it: a list of nodes and a list of edges. */
export interface Outline {
  readonly kind: "automaton" | Machine["kind"];
  readonly states: readonly OutlineState[];
  readonly moves: readonly OutlineMove[];
}

interface OutlineState {
  readonly name: string;
  readonly start: boolean;
  readonly accepting: boolean;
  readonly output?: string;
}

interface OutlineMove {
  readonly from: number;
  readonly to: number;
  /** "" is ε. */
  readonly symbol: string;
  readonly output?: string;
}

/** How a format writes a symbol or an output, "" included, so that it reads back. */
export type Spelling = (symbol: string) => string;

export function outlineOf(automaton: Nfa | Machine): Outline {
  if ("kind" in automaton) return outlineOfMachine(automaton);
  const starts = new Set(automaton.starts);
  return {
    kind: "automaton",
    states: statesOf(automaton).map((state) => ({
      name: automaton.nameOf(state),
      start: starts.has(state),
      accepting: automaton.accepting[state] === 1,
    })),
    moves: transitionsOf(automaton).map(([from, symbol, to]) => ({
      from,
      to,
      symbol: symbol === EPSILON ? "" : automaton.alphabet[symbol],
    })),
  };
}

function outlineOfMachine(machine: Machine): Outline {
  const { kind } = machine;
  return {
    kind,
    states: statesOf(machine).map((state) => ({
      name: machine.nameOf(state),
      start: state === machine.start,
      accepting: false,
      output: kind === "moore" ? machine.outputs[state] : undefined,
    })),
    moves: statesOf(machine)
      .flatMap((state) => movesFrom(machine, state))
      .map((move) => (kind === "mealy" ? move : { ...move, output: undefined })),
  };
}

/** Letters and digits stand as they are, and all else goes in quotes. */
export function spellingWith(epsilon: string): Spelling {
  return (symbol) => {
    const isPlain = /^[\p{L}\p{N}]+$/u.test(symbol) && readsBack(symbol) && !isEpsilon(symbol);
    return symbol === "" ? epsilon : isPlain && !/^(?:Σ|or|oder)$/.test(symbol) ? symbol : quoted(symbol);
  };
}

function readsBack(text: string): boolean {
  return nameIn(normalizeText(text)) === text;
}

/** Parallel moves as one arrow, with a label such as `a, b` or `a/x, b/y`. */
export function arrowsOf({ moves }: Outline, spell: Spelling): { from: number; to: number; label: string }[] {
  const arrows = new Map<string, { from: number; to: number; label: string }>();
  for (const { from, to, symbol, output } of moves) {
    const text = output === undefined ? spell(symbol) : `${spell(symbol)}/${spell(output)}`;
    const before = arrows.get(`${from} ${to}`);
    arrows.set(`${from} ${to}`, { from, to, label: before ? `${before.label}, ${text}` : text });
  }
  return [...arrows.values()];
}

/** The name, and after a slash the output of a Moore state. */
export function stateLabel({ name, output }: OutlineState, spell: Spelling): string {
  const isBalanced = withOutput({ text: `${name}/x`, at: 0 })[0].text === name;
  const isPlain = isBalanced && /^[\p{L}\p{N}∅⊥ _.,{}()[\]'-]+$/u.test(name) && readsBack(name);
  return `${isPlain ? name : quoted(name)}${output === undefined ? "" : `/${spell(output)}`}`;
}

/** Makes a state for each normalized label. When all are like `q0/x`, they are a Moore machine's. */
export function statesFrom(labels: readonly string[], draft: Draft): number[] {
  const sides = labels.map((text) => withOutput({ text, at: 0 }));
  const isMoore = sides.every(([, output]) => output !== undefined);
  return sides.map(([name, output], index) => {
    const state = draft.newState(nameIn((isMoore ? name.text : labels[index]).trim()));
    if (isMoore) draft.outputs.set(state, output ?? "");
    return state;
  });
}

/** Identifiers that are a keyword in no format: the names when all are like `q0`, and else numbers. */
export function idsOf({ states }: Outline): string[] {
  const keepsNames = states.every(({ name }) => /^[A-Za-z]\d*$/.test(name));
  return states.map(({ name }, index) => (keepsNames ? name : `s${index}`));
}
