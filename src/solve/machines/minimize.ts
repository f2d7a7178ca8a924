import { MACHINES } from "../../../assets/messages/machines.ts";
import type { Desk, Solution } from "../../command/command.ts";
import { type Machine, NO_TARGET } from "../../core/machines/machine.ts";
import { type MachineMinimization, machineRounds, minimizeMachine } from "../../core/machines/minimize.ts";
import { classesOf, type Partition } from "../../core/minimization/partition.ts";
import { classNames } from "../../core/minimization/quotient.ts";
import { machineDiagramBlock, machineTable } from "../../explain/machines/pictures.ts";
import { paged } from "../../explain/pages.ts";
import { resultAsText, type Step } from "../../explain/result.ts";
import { showList } from "../../explain/spelling.ts";
import { writeMachine } from "../../notation/table/write.ts";
import { paragraph, type Reply } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";
import { type MachineJson, machineButtons, machineResult } from "./show.ts";

const MOST_STATES_IN_ROUNDS = 40;

interface Minimized {
  automaton: MachineJson;
  classes: string[][];
  unreachable: string[];
  rounds?: string[][][];
}

export function minimizeWithOutput(machine: Machine, { voice, note }: Desk): Solution<Minimized> {
  const minimization = minimizeMachine(machine);
  const { reachable, unreachable, classes, minimal } = minimization;
  if (reachable.next.includes(NO_TARGET)) note(voice.say(MACHINES.partial));
  const rounds = reachable.size <= MOST_STATES_IN_ROUNDS ? [...machineRounds(reachable)] : undefined;
  const named = (partition: Partition): string[][] =>
    classesOf(partition).map((c) => c.map(reachable.nameOf));
  return {
    result: {
      automaton: machineResult(minimal),
      classes: named(classes),
      unreachable: unreachable.map(machine.nameOf),
      rounds: rounds?.map(named),
    },
    passOn: () => writeMachine(minimal),
    reply: () => explain(machine, minimization, rounds, voice),
  };
}

function explain(
  machine: Machine,
  { reachable, unreachable, classes, minimal }: MachineMinimization,
  rounds: readonly Partition[] | undefined,
  voice: Voice,
): Reply {
  const [before, after] = [machine.size, minimal.size];
  const given = {
    title: voice.label(MACHINES.given),
    colourOf: (state: number): number => classes.classOf[state],
  };
  const dropped = voice.say(MACHINES.unreachable, { states: showList(unreachable, machine.nameOf) });
  const overview = [
    ...(unreachable.length > 0 ? [paragraph(dropped)] : []),
    machineDiagramBlock(reachable, voice, given),
    machineDiagramBlock(minimal, voice, { title: voice.label(MACHINES.minimal), colourOf: (state) => state }),
  ];
  const steps = rounds?.map(({ count, classOf }, round): Step => {
    const title = voice.label(MACHINES.round, { round, count });
    return [
      ...(round === 0 ? [paragraph(voice.say(MACHINES.rounds))] : []),
      machineTable(reachable, voice, { title, classOf, nameOf: classNames(new Uint8Array(count)) }),
      ...(round === rounds.length - 1 ? [paragraph(voice.say(MACHINES.stable))] : []),
    ];
  }) ?? [[paragraph(voice.say(MACHINES.noRounds, { max: MOST_STATES_IN_ROUNDS }))]];
  return {
    verdict:
      after < before
        ? voice.say(MACHINES.shrinks, { before, after })
        : voice.say(MACHINES.alreadyMinimal, { size: after }),
    pages: [overview, ...paged([...steps, resultAsText(writeMachine(minimal), voice)])],
    controls: machineButtons(minimal, voice).filter(({ call }) => call.command !== "minimize"),
  };
}
