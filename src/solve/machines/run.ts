import { MACHINES } from "../../../assets/messages/machines.ts";
import type { Desk, Solution } from "../../command/command.ts";
import type { Machine } from "../../core/machines/machine.ts";
import { firstOutput, runMachine } from "../../core/machines/run.ts";
import { spell, type Word } from "../../core/word.ts";
import { outcomeOf, outputAlphabet, runDiagram, stepTable } from "../../explain/machines/run.ts";
import { paged } from "../../explain/pages.ts";
import { showWord } from "../../explain/spelling.ts";
import { paragraph, type Reply } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";
import { machineButtons } from "./show.ts";

const MOST_DRAWN = 6;

/** A word counts as accepted when the machine can read all of it. */
export function runMachineOn(
  machine: Machine,
  words: readonly Word[],
  { voice, note }: Desk,
): Solution<{ words: { word: string; accepted: boolean; output: string }[] }> {
  if (firstOutput(machine) !== "") note(voice.say(MACHINES.firstOutput, { output: firstOutput(machine) }));
  const outputs = outputAlphabet(machine);
  const results = words.map((word) => {
    const { moves, output } = runMachine(machine, word);
    const accepted = moves.length === word.length;
    return { word: spell(word, machine.alphabet), accepted, output: spell(output, outputs) };
  });
  return { result: { words: results }, reply: () => explainRuns(machine, words, voice) };
}

function explainRuns(machine: Machine, words: readonly Word[], voice: Voice): Reply {
  const outcomes = words.map((word) => outcomeOf(machine, word, voice));
  const runs = words.slice(0, MOST_DRAWN).map((word) => {
    const title = voice.label(MACHINES.runOn, { word: showWord(word, machine.alphabet, voice) });
    return [runDiagram(machine, word, title, voice), stepTable([machine], word, voice)];
  });
  const controls = machineButtons(machine, voice);
  if (words.length === 1) return { verdict: outcomes[0], pages: runs, controls };
  const pages = paged([...outcomes.map((outcome) => [paragraph(outcome)]), ...runs]);
  return { verdict: voice.say(MACHINES.ran, { count: words.length }), pages, controls };
}
