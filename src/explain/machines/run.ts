import { MACHINES } from "../../../assets/messages/machines.ts";
import type { Machine } from "../../core/machines/machine.ts";
import { firstOutput, runMachine } from "../../core/machines/run.ts";
import { type Alphabet, alphabetOf, type Word } from "../../core/word.ts";
import type { Cell } from "../../reply/pictures.ts";
import type { Block } from "../../reply/reply.ts";
import type { Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { showWord } from "../spelling.ts";
import { machineDiagramBlock } from "./pictures.ts";

const MOST_STEPS = 40;

export function outputAlphabet({ outputs }: Machine): Alphabet {
  return alphabetOf(outputs.filter((output) => output !== ""));
}

/** One line: what a word gives, or where the machine stops on it. */
export function outcomeOf(machine: Machine, word: Word, voice: Voice): Text {
  const { moves, output } = runMachine(machine, word);
  const shown = {
    word: showWord(word, machine.alphabet, voice),
    output: showWord(output, outputAlphabet(machine), voice),
  };
  if (moves.length === word.length) return voice.say(MACHINES.gives, shown);
  const state = machine.nameOf(moves.at(-1)?.to ?? machine.start);
  return voice.say(MACHINES.stops, { ...shown, state, symbol: word[moves.length] });
}

export function runDiagram(machine: Machine, word: Word, title: string, voice: Voice): Block {
  return machineDiagramBlock(machine, voice, { title, run: runMachine(machine, word).moves });
}

/** A row for each step, with the state entered and the output. A long run shows its last steps. */
export function stepTable(machines: readonly Machine[], word: Word, voice: Voice): Block {
  const { eps } = voice.letters;
  const runs = machines.map((machine) => [
    { to: machine.start, output: firstOutput(machine) },
    ...runMachine(machine, word).moves,
  ]);
  const count = Math.min(word.length + 1, Math.max(...runs.map((run) => run.length)) + 1);
  const row = (step: number): Cell[] => [
    { text: step === 0 ? "" : word[step - 1], heading: true, literal: true },
    ...machines.flatMap((machine, index): Cell[] => {
      const entered = runs[index].at(step);
      const emphasis = machines.length > 1 && step === word.length ? "wrong" : undefined;
      const output = step === 0 && machine.kind === "mealy" ? "" : entered?.output || eps;
      return entered
        ? [{ text: machine.nameOf(entered.to) }, { text: output, literal: true, emphasis }]
        : [{ text: "–", emphasis: "wrong" }, { text: "" }];
    }),
  ];
  const sides = machines.length > 1 ? [" A", " B"] : [""];
  const header = [
    voice.label(MACHINES.input),
    ...sides.flatMap((side) => [voice.label(MACHINES.state) + side, voice.label(MACHINES.output) + side]),
  ];
  const first = Math.max(0, count - MOST_STEPS);
  const title = voice.label(MACHINES.runOn, { word: showWord(word, machines[0].alphabet, voice) });
  return {
    type: "table",
    title,
    alt: title,
    rows: [
      header.map((text) => ({ text, heading: true })),
      ...(first > 0 ? [header.map(() => ({ text: "…" }))] : []),
      ...Array.from({ length: count - first }, (_, index) => row(first + index)),
    ],
  };
}
