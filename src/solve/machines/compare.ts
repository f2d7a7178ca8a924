import { MACHINES } from "../../../assets/messages/machines.ts";
import type { Desk, Solution } from "../../command/command.ts";
import { distinguishingInput } from "../../core/machines/compare.ts";
import { toMealy } from "../../core/machines/convert.ts";
import { type Machine, NO_TARGET } from "../../core/machines/machine.ts";
import { minimizeMachine } from "../../core/machines/minimize.ts";
import { runMachine } from "../../core/machines/run.ts";
import { alphabetOf, spell, type Word } from "../../core/word.ts";
import { machineDiagramBlock } from "../../explain/machines/pictures.ts";
import { outcomeOf, outputAlphabet, runDiagram, stepTable } from "../../explain/machines/run.ts";
import { showWord } from "../../explain/spelling.ts";
import { paragraph, type Reply } from "../../reply/reply.ts";
import { plain } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";

/** Machines with output accept no words, so `onlyInA` and `onlyInB` are null and `witness` is an input. */
interface MachineComparison {
  equivalent: boolean;
  onlyInA: null;
  onlyInB: null;
  witness?: string;
  outputs?: string[];
}

export function compareMachines(
  first: Machine,
  second: Machine,
  { voice, note }: Desk,
): Solution<MachineComparison> {
  const mixed = first.kind !== second.kind;
  if (mixed) note(voice.say(MACHINES.firstIgnored));
  if (first.next.includes(NO_TARGET) || second.next.includes(NO_TARGET)) note(voice.say(MACHINES.partial));
  const [a, b] = [first, second].map((machine) =>
    mixed && machine.kind === "moore" ? toMealy(machine) : machine,
  );
  const word = distinguishingInput(a, b);
  const result = { equivalent: word === null, onlyInA: null, onlyInB: null };
  if (word === null) return { result, reply: () => explainEquivalence(a, voice) };

  const alphabet = alphabetOf(a.alphabet, b.alphabet);
  const outputSymbols = alphabetOf(outputAlphabet(a), outputAlphabet(b));
  const outputs = [a, b].map((machine) => spell(runMachine(machine, word).output, outputSymbols));
  return {
    result: { ...result, witness: spell(word, alphabet), outputs },
    differs: true,
    reply: () => ({
      verdict: voice.say(MACHINES.different, { word: showWord(word, alphabet, voice) }),
      pages: [
        outcomes([a, b], word, voice),
        [runDiagram(first, word, "A", voice), runDiagram(second, word, "B", voice)],
      ],
    }),
  };
}

function outcomes(machines: readonly Machine[], word: Word, voice: Voice): Reply["pages"][number] {
  const lines = machines.map((machine, side) => [
    ...plain(`${"AB"[side]}: `),
    ...outcomeOf(machine, word, voice),
  ]);
  return [...lines.map(paragraph), stepTable(machines, word, voice)];
}

function explainEquivalence(machine: Machine, voice: Voice): Reply {
  const title = voice.label(MACHINES.minimal);
  const diagram = machineDiagramBlock(minimizeMachine(machine).minimal, voice, { title });
  return {
    verdict: voice.say(MACHINES.equivalent),
    pages: [[diagram, paragraph(voice.say(MACHINES.whyEquivalent))]],
  };
}
