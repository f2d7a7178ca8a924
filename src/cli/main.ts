#!/usr/bin/env node
import { CommanderError, Command as Program } from "commander";
import type { Command } from "../command/command.ts";
import { allCommands, findCommand } from "../command/registry.ts";
import { WorkerPool } from "../engine/pool.ts";
import { Voice } from "../reply/voice.ts";
import { VERSION } from "../service/package.ts";
import { type Flags, flagsOf } from "./flags.ts";
import { addServiceCommands } from "./service-commands.ts";
import { EXIT, solve } from "./solve.ts";

function addCommand(program: Program, command: Command): void {
  const [first, second] = command.name.split(" ");
  const group = program.commands.find((known) => known.name() === first) ?? program.command(first);
  const leaf = second === undefined ? group : group.command(second);
  if (second !== undefined) group.description(group.commands.map((each) => each.name()).join(", "));
  leaf.description(new Voice().label(command.description));
  for (const flag of flagsOf(command)) leaf.addOption(flag);
  leaf.action(async (flags: Flags) => {
    const pool = new WorkerPool({ workers: 1, warmUp: false });
    process.exitCode = await solve(command, flags, pool).finally(() => pool.close());
  });
}

/** The command that was asked for, or all of them for the help and for "did you mean". */
async function commandsFor([first, second]: string[]): Promise<Command[]> {
  const asked = (await findCommand(first)) ?? (await findCommand(`${first} ${second}`));
  const candidates = asked && !asked.stateful ? [asked] : await allCommands();
  return candidates.filter((command): command is Command => !command.stateful && !command.internal);
}

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

const program = new Program("nerode").description("An automata tutor").version(VERSION).exitOverride();
for (const command of await commandsFor(process.argv.slice(2))) addCommand(program, command);
addServiceCommands(program);
try {
  await program.parseAsync();
} catch (error) {
  // Exit code 1 means "not equivalent", so no other trouble may end with it.
  if (!(error instanceof CommanderError)) console.error(error instanceof Error ? error.message : error);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.ok : EXIT.trouble;
}
