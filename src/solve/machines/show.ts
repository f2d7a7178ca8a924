import { z } from "zod";
import { MACHINES } from "../../../assets/messages/machines.ts";
import type { Desk, Solution } from "../../command/command.ts";
import type { Machine } from "../../core/machines/machine.ts";
import { machineDiagramBlock, machineTable, summaryOf } from "../../explain/machines/pictures.ts";
import { outputAlphabet } from "../../explain/machines/run.ts";
import { passingOn } from "../../explain/result.ts";
import { showSet } from "../../explain/spelling.ts";
import { automatonSchema, machineToJson } from "../../notation/json.ts";
import { writeMachine } from "../../notation/table/write.ts";
import type { Button } from "../../reply/controls.ts";
import { PICTURE_LIMITS } from "../../reply/pictures.ts";
import { paragraph } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";

/** An automaton in a result that may have output: a fourth entry in each transition, or `outputs` by state. */
export const machineSchema = automatonSchema.extend({
  transitions: z.array(z.array(z.string())),
  outputs: z.array(z.string()).optional(),
});

export type MachineJson = z.infer<typeof machineSchema>;

export function machineResult(machine: Machine): MachineJson {
  return { ...machineToJson(machine), accepting: [] as string[] } as MachineJson;
}

export function machineButtons(machine: Machine, voice: Voice): Button[] {
  const conversion = machine.kind === "mealy" ? "toMoore" : "toMealy";
  return passingOn(writeMachine(machine), ["run", "minimize", conversion, "compare"], voice);
}

export function showMachine(
  machine: Machine,
  { voice }: Desk,
): Solution<{ kind: Machine["kind"]; automaton: MachineJson }> {
  const how = machine.kind === "mealy" ? MACHINES.howMealy : MACHINES.howMoore;
  return {
    result: { kind: machine.kind, automaton: machineResult(machine) },
    passOn: () => writeMachine(machine),
    reply: () => ({
      verdict: voice.tell(summaryOf(machine)),
      pages: [
        [
          machineDiagramBlock(machine, voice),
          paragraph(voice.say(how, { outputs: showSet(outputAlphabet(machine), String) })),
          ...(machine.size < PICTURE_LIMITS.rows ? [machineTable(machine, voice)] : []),
        ],
      ],
      controls: machineButtons(machine, voice),
    }),
  };
}
