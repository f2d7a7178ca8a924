import { PICTURES } from "../../assets/messages/pictures.ts";
import { asNfa, type Dfa } from "../core/automata/dfa.ts";
import {
  acceptingStates,
  EPSILON,
  kindOf,
  type Nfa,
  statesOf,
  successors,
  type Transition,
  transitionsOf,
} from "../core/automata/nfa.ts";
import { writeTable } from "../notation/table/write.ts";
import {
  type Cell,
  type Diagram,
  type Emphasis,
  isDrawable,
  PICTURE_LIMITS,
  type Table,
} from "../reply/pictures.ts";
import { type Block, paragraph } from "../reply/reply.ts";
import { clip } from "../reply/text.ts";
import type { Voice } from "../reply/voice.ts";

type ByState<Value> = ArrayLike<Value | undefined> | ((state: number) => Value | undefined);

/** What to point out in the picture of an automaton. */
export interface Marks {
  readonly title?: string;
  readonly colours?: ByState<number>;
  readonly captions?: ByState<string>;
  /** Transitions to highlight, along with the states that they pass. */
  readonly run?: readonly Transition[];
  /** Wins over `run`. The transitions of a faded state fade with it. */
  readonly emphasis?: ByState<Emphasis>;
  readonly edgeEmphasis?: (transition: Transition) => Emphasis | undefined;
  /** Draws a trap state even in a course that leaves them out. */
  readonly keepTraps?: boolean;
}

const MAX_ALT_LENGTH = 1_000;

/** The diagram, or a note and a file when it is too big. Safe for an automaton of any size. */
export function diagramBlocks(automaton: Nfa | Dfa, voice: Voice, marks: Marks = {}): Block[] {
  const { nodes, arrows } = PICTURE_LIMITS;
  const diagram = automaton.size <= nodes && diagramOf(automaton, voice, marks);
  if (diagram && isDrawable(diagram)) return [diagram];
  const note = voice.say(PICTURES.tooBigForDiagram, { count: automaton.size, nodes, arrows });
  return [paragraph(note), tableFile(automaton)];
}

/** The transition table, or a note and a file when it is too big. Safe for an automaton of any size. */
export function tableBlocks(automaton: Nfa | Dfa, voice: Voice, marks: Marks = {}): Block[] {
  const table = automaton.size < PICTURE_LIMITS.rows && tableOf(automaton, voice, marks);
  if (table && isDrawable(table)) return [table];
  return [paragraph(voice.say(PICTURES.tooBigForTable, { count: automaton.size })), tableFile(automaton)];
}

export function diagramOf(automaton: Nfa | Dfa, voice: Voice, marks: Marks = {}): Diagram {
  const nfa = nfaOf(automaton);
  const { ofState, ofTransition } = emphasisOf(marks);
  const hidesTraps = !voice.conventions.drawTraps && !marks.keepTraps;
  const isHidden = (state: number): boolean => hidesTraps && !ofState(state) && isTrap(nfa, state);
  const shown = statesOf(nfa).filter((state) => !isHidden(state));
  const nodeOf = new Map(shown.map((state, node) => [state, node]));
  const title = [marks.title, shown.length < nfa.size && voice.label(PICTURES.trapHidden)];
  return {
    type: "diagram",
    title: title.filter(Boolean).join(" · ") || undefined,
    alt: altOf(nfa, "diagramAlt", voice, marks),
    nodes: shown.map((state) => ({
      label: nfa.nameOf(state),
      caption: valueAt(marks.captions, state),
      start: nfa.starts.includes(state),
      accepting: nfa.accepting[state] === 1,
      colour: valueAt(marks.colours, state),
      emphasis: ofState(state),
    })),
    edges: transitionsOf(nfa).flatMap((transition) => {
      const [from, to] = [nodeOf.get(transition[0]), nodeOf.get(transition[2])];
      if (from === undefined || to === undefined) return [];
      return { from, to, label: symbolName(nfa, transition[1], voice), emphasis: ofTransition(transition) };
    }),
  };
}

export function tableOf(automaton: Nfa | Dfa, voice: Voice, marks: Marks = {}): Table {
  const nfa = nfaOf(automaton);
  const { ofState, ofTransition } = emphasisOf(marks);
  const kind = kindOf(nfa);
  const hasSets = kind === "nfa" || kind === "epsilon-nfa";
  const symbols = [...nfa.alphabet.keys(), ...(kind === "epsilon-nfa" ? [EPSILON] : [])];
  const heading = (state: number): Cell => {
    const roles = `${nfa.starts.includes(state) ? "→" : ""}${nfa.accepting[state] ? "*" : ""}`;
    const caption = valueAt(marks.captions, state);
    const text = [roles, nfa.nameOf(state), caption && `(${caption})`].filter(Boolean).join(" ");
    return { text, heading: true, colour: valueAt(marks.colours, state), emphasis: ofState(state) };
  };
  const cell = (state: number, symbol: number): Cell => {
    const targets = [...successors(nfa, state, symbol)];
    const names = targets.map(nfa.nameOf).join(", ");
    return {
      text: hasSets ? (names ? `{${names}}` : "∅") : names || "–",
      colour: targets.length === 1 ? valueAt(marks.colours, targets[0]) : undefined,
      emphasis: targets.map((to) => ofTransition([state, symbol, to])).find(Boolean),
    };
  };
  const header = ["δ", ...symbols.map((symbol) => symbolName(nfa, symbol, voice))];
  return {
    type: "table",
    title: marks.title,
    alt: altOf(nfa, "tableAlt", voice, marks),
    rows: [
      header.map((text) => ({ text, heading: true, literal: true })),
      ...statesOf(nfa).map((state) => [heading(state), ...symbols.map((symbol) => cell(state, symbol))]),
    ],
  };
}

function nfaOf(automaton: Nfa | Dfa): Nfa {
  return "next" in automaton ? asNfa(automaton) : automaton;
}

function tableFile(automaton: Nfa | Dfa): Block {
  return { type: "file", name: "automaton.txt", text: writeTable(nfaOf(automaton)) };
}

function valueAt<Value>(values: ByState<Value> | undefined, state: number): Value | undefined {
  return typeof values === "function" ? values(state) : values?.[state];
}

function symbolName(nfa: Nfa, symbol: number, voice: Voice): string {
  return symbol === EPSILON ? voice.letters.eps : nfa.alphabet[symbol];
}

function isTrap(nfa: Nfa, state: number): boolean {
  const stays = (symbol: number): boolean => successors(nfa, state, symbol).join() === String(state);
  const isPlain = !nfa.accepting[state] && !nfa.starts.includes(state);
  return isPlain && successors(nfa, state, EPSILON).length === 0 && [...nfa.alphabet.keys()].every(stays);
}

function emphasisOf({ run = [], emphasis, edgeEmphasis }: Marks): {
  ofState(state: number): Emphasis | undefined;
  ofTransition(transition: Transition): Emphasis | undefined;
} {
  const visited = new Set(run.flatMap(([from, , to]) => [from, to]));
  const taken = new Set(run.map(String));
  const isFaded = (state: number): boolean => valueAt(emphasis, state) === "faded";
  return {
    ofState: (state) => valueAt(emphasis, state) ?? (visited.has(state) ? "run" : undefined),
    ofTransition(transition) {
      const implied = taken.has(String(transition)) ? "run" : undefined;
      const fades = isFaded(transition[0]) || isFaded(transition[2]);
      return edgeEmphasis?.(transition) ?? implied ?? (fades ? "faded" : undefined);
    },
  };
}

function altOf(nfa: Nfa, message: "diagramAlt" | "tableAlt", voice: Voice, { title }: Marks): string {
  const list = (items: readonly string[]): string => items.join(", ") || voice.label(PICTURES.none);
  const moves = transitionsOf(nfa)
    .slice(0, MAX_ALT_LENGTH / 10)
    .map(([from, symbol, to]) =>
      voice.label(PICTURES.move, {
        from: nfa.nameOf(from),
        symbol: symbolName(nfa, symbol, voice),
        to: nfa.nameOf(to),
      }),
    );
  const description = voice.label(PICTURES[message], {
    count: nfa.size,
    starts: list(nfa.starts.map(nfa.nameOf)),
    accepting: list(acceptingStates(nfa).map(nfa.nameOf)),
    moves: list(moves),
  });
  return clip(title ? `${title}. ${description}` : description, MAX_ALT_LENGTH);
}
