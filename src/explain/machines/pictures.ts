import { MACHINES } from "../../../assets/messages/machines.ts";
import { statesOf } from "../../core/automata/nfa.ts";
import type { Machine } from "../../core/machines/machine.ts";
import { type Move, moveOf, movesFrom } from "../../core/machines/run.ts";
import { type Phrase, phrase } from "../../reply/message.ts";
import { type Cell, type Diagram, isDrawable, PICTURE_LIMITS, type Table } from "../../reply/pictures.ts";
import { type Block, paragraph } from "../../reply/reply.ts";
import { clip } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";

interface MachineMarks {
  readonly title?: string;
  readonly colourOf?: (state: number) => number | undefined;
  readonly run?: readonly Move[];
}

/** "Mealy machine with 3 states". */
export function summaryOf({ kind, size }: Machine): Phrase {
  return phrase(MACHINES.summary, { kind: phrase(MACHINES[kind]), size });
}

/** The diagram, or a note when it is too big. */
export function machineDiagramBlock(machine: Machine, voice: Voice, marks: MachineMarks = {}): Block {
  const diagram = machine.size <= PICTURE_LIMITS.nodes && machineDiagram(machine, voice, marks);
  return diagram && isDrawable(diagram)
    ? diagram
    : paragraph(voice.say(MACHINES.tooBig, { size: machine.size }));
}

function machineDiagram(machine: Machine, voice: Voice, marks: MachineMarks = {}): Diagram {
  const { title, colourOf, run = [] } = marks;
  const isTaken = ({ from, symbol }: Move): boolean =>
    run.some((m) => m.from === from && m.symbol === symbol);
  return {
    type: "diagram",
    title,
    alt: altOf(machine, voice),
    nodes: statesOf(machine).map((state) => ({
      label: machine.nameOf(state),
      caption: machine.kind === "moore" ? machine.outputs[state] || voice.letters.eps : undefined,
      start: state === machine.start,
      colour: colourOf?.(state),
      emphasis: run.some(({ from, to }) => from === state || to === state) ? "run" : undefined,
    })),
    edges: allMoves(machine).map((move) => ({
      from: move.from,
      to: move.to,
      label: move.symbol + outputSuffix(machine, move, voice),
      emphasis: isTaken(move) ? "run" : undefined,
    })),
  };
}

/** The transition table. With `classOf`, rows are grouped by class and a cell names its target's class. */
export function machineTable(
  machine: Machine,
  voice: Voice,
  classes?: { readonly title: string; readonly classOf: Int32Array; nameOf(index: number): string },
): Table {
  const isMoore = machine.kind === "moore";
  const states = statesOf(machine).sort((p, q) => (classes ? classes.classOf[p] - classes.classOf[q] : 0));
  const named = (state: number, suffix = ""): Cell => ({
    text: (classes ? classes.nameOf(classes.classOf[state]) : machine.nameOf(state)) + suffix,
    colour: classes?.classOf[state],
    literal: suffix !== "",
  });
  const header = [
    ...(classes ? [voice.label(MACHINES.class)] : []),
    "δ",
    ...machine.alphabet,
    ...(isMoore ? [voice.label(MACHINES.output)] : []),
  ];
  const rows = states.map((state): Cell[] => [
    ...(classes ? [{ ...named(state), heading: true }] : []),
    {
      text: `${state === machine.start ? "→ " : ""}${machine.nameOf(state)}`,
      heading: true,
      literal: !isMoore,
    },
    ...machine.alphabet.map((symbol) => {
      const move = moveOf(machine, state, symbol);
      return move ? named(move.to, outputSuffix(machine, move, voice)) : { text: "–" };
    }),
    ...(isMoore ? [{ text: machine.outputs[state] || voice.letters.eps, literal: true }] : []),
  ]);
  return {
    type: "table",
    title: classes?.title,
    alt: classes?.title ?? altOf(machine, voice),
    rows: [header.map((text) => ({ text, heading: true, literal: true })), ...rows],
  };
}

function outputSuffix({ kind }: Machine, { output }: Move, voice: Voice): string {
  return kind === "mealy" ? `/${output || voice.letters.eps}` : "";
}

function allMoves(machine: Machine): Move[] {
  return statesOf(machine).flatMap((state) => movesFrom(machine, state));
}

function altOf(machine: Machine, voice: Voice): string {
  const { nameOf } = machine;
  const moves = allMoves(machine).map(
    ({ from, symbol, output, to }) =>
      `${nameOf(from)} –${symbol}/${output || voice.letters.eps}→ ${nameOf(to)}`,
  );
  const parts = { summary: summaryOf(machine), start: nameOf(machine.start), moves: moves.join(", ") };
  return clip(voice.label(MACHINES.alt, parts), 1_000);
}
