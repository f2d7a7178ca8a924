import { MACHINES } from "../../../assets/messages/machines.ts";
import type { Desk, Solution } from "../../command/command.ts";
import { toMealy, toMoore } from "../../core/machines/convert.ts";
import type { Machine } from "../../core/machines/machine.ts";
import { firstOutput } from "../../core/machines/run.ts";
import { machineDiagramBlock, summaryOf } from "../../explain/machines/pictures.ts";
import { resultAsText } from "../../explain/result.ts";
import { writeMachine } from "../../notation/table/write.ts";
import { paragraph, type Reply } from "../../reply/reply.ts";
import { type MachineJson, machineButtons, machineResult } from "./show.ts";

export function convertMachine(
  given: Machine,
  kind: Machine["kind"],
  { voice, note }: Desk,
): Solution<{ text: string; automaton: MachineJson }> {
  const split = given.kind === "mealy" && kind === "moore" ? toMoore(given) : undefined;
  const machine = split?.moore ?? (given.kind === kind ? given : toMealy(given));
  if (kind === "mealy" && firstOutput(given) !== "") {
    note(voice.say(MACHINES.firstLost, { output: firstOutput(given) }));
  }
  const text = writeMachine(machine);
  const reply = (): Reply => {
    // A state and its copies share a colour.
    const result = machineDiagramBlock(machine, voice, { colourOf: (state) => split?.origins[state] });
    const before = machineDiagramBlock(given, voice, {
      title: voice.label(MACHINES.given),
      colourOf: (state) => split && state,
    });
    const how = paragraph(voice.say(split ? MACHINES.toMoore : MACHINES.toMealy));
    return {
      verdict: voice.tell(summaryOf(machine)),
      pages: [machine === given ? [result] : [result, how, before], resultAsText(text, voice)],
      controls: machineButtons(machine, voice),
    };
  };
  return { result: { text, automaton: machineResult(machine) }, passOn: () => text, reply };
}
