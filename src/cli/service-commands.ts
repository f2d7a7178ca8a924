import { InvalidArgumentError, type Command as Program } from "commander";
import { loadConfig, portSchema } from "../service/config.ts";

function parsePort(value: string): number {
  const port = portSchema.safeParse(value);
  if (!port.success) throw new InvalidArgumentError(`It must be ${portSchema.description}.`);
  return port.data;
}

/** The commands that run or look after an installation. Each loads what it needs only when called. */
export function addServiceCommands(program: Program): void {
  program.commandsGroup("Running Nerode:");
  program
    .command("start")
    .description("Start the bot when DISCORD_TOKEN is set, and else the playground page")
    .action(async () => (await import("../service/start.ts")).start(loadConfig()));
  program
    .command("serve")
    .description("Serve the stateless HTTP API")
    .option("--port <number>", "the port", parsePort, 8080)
    .option("--host <address>", "the address to bind; beyond loopback it needs API_TOKEN", "127.0.0.1")
    .action(async (where: { port: number; host: string }) =>
      (await import("../service/serve.ts")).serve(where, loadConfig()),
    );
  program
    .command("doctor")
    .description("Check the settings, the token, the registered commands, the database and the fonts")
    .action(async () => (await import("../service/doctor.ts")).doctor(loadConfig()));
  program
    .command("backup")
    .description("Write a consistent copy of the embedded database, also while the bot runs")
    .argument("<file>", "where to write it; it must not exist")
    .action(async (file: string) => (await import("../service/database.ts")).backup(file, loadConfig()));
  program
    .command("copy-database")
    .description("Copy the embedded database into the empty PostgreSQL database at DATABASE_URL")
    .action(async () => (await import("../service/database.ts")).copyDatabase(loadConfig()));
}
