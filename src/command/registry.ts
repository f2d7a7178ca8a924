import { readdirSync } from "node:fs";
import { extname } from "node:path";
import type { AnyCommand } from "./stateful.ts";

const FOLDER = new URL("../../commands/", import.meta.url);
const EXTENSION = extname(import.meta.url);

/** Every file in `commands/` is one command, named by its path. */
const FILES: ReadonlyMap<string, string> = new Map(
  readdirSync(FOLDER, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(EXTENSION))
    .map((path) => path.replaceAll("\\", "/"))
    .sort()
    .map((path) => [path.slice(0, -EXTENSION.length).replace("/", " "), path]),
);

/** Loads only the command asked for, which keeps a call from the command line quick. */
export async function findCommand(name: string): Promise<AnyCommand | undefined> {
  const file = FILES.get(name);
  if (file === undefined) return undefined;
  const module: { default: AnyCommand } = await import(new URL(file, FOLDER).href);
  return module.default;
}

/** All commands, internal ones included, ordered by name. */
export async function allCommands(): Promise<AnyCommand[]> {
  const commands = await Promise.all([...FILES.keys()].map(findCommand));
  return commands.filter((command) => command !== undefined);
}

/** The commands that users can call by name. */
export async function listedCommands(): Promise<AnyCommand[]> {
  return (await allCommands()).filter((command) => !command.internal);
}
