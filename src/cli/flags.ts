import { createReadStream } from "node:fs";
import { basename } from "node:path";
import { buffer } from "node:stream/consumers";
import { InvalidArgumentError, Option } from "commander";
import { cli } from "../../assets/messages/cli.ts";
import type { Command } from "../command/command.ts";
import { type OptionSpec, specsOf } from "../command/options.ts";
import { LIMITS } from "../core/limits.ts";
import type { RawOptions } from "../reply/controls.ts";
import { type Conventions, DEFAULT_CONVENTIONS } from "../reply/conventions.ts";
import { LOCALES, type Locale, phrase } from "../reply/message.ts";
import { Refusal } from "../reply/refusal.ts";
import { Voice } from "../reply/voice.ts";

export interface Flags extends Readonly<Record<string, unknown>> {
  readonly json?: boolean;
  readonly out?: string;
  readonly reply: boolean;
  readonly locale: Locale;
  readonly notation: Conventions;
}

const NOTATION_WORDS: ReadonlyMap<string, Partial<Conventions>> = new Map([
  ["Z", { states: "Z" }],
  ["lambda", { epsilon: "λ" }],
  ["xyz", { pumping: "xyz" }],
  ["plus", { union: "+" }],
  ["no-epsilon-rules", { epsilonRules: false }],
  ["no-traps", { drawTraps: false }],
]);
const NOTATION_HELP = [...NOTATION_WORDS.keys()].join(", ");

function parseNotation(words: string, before: Conventions): Conventions {
  const changes = words.split(",").map((word) => {
    const change = NOTATION_WORDS.get(word.trim());
    if (!change) throw new InvalidArgumentError(`Use some of: ${NOTATION_HELP}.`);
    return change;
  });
  return Object.assign({}, before, ...changes);
}

/** `--a_file` as in the other front ends, and `--a-file` as is usual in a shell. */
function spellings(name: string): string {
  return name.includes("_") ? `--${name.replaceAll("_", "-")}, --${name}` : `--${name}`;
}

/** Values are checked with those of the other front ends, so that the errors are the same. */
function flagsOfOption({ name, kind, description, choices, fileTwin }: OptionSpec): Option[] {
  const help = new Voice().label(description) + (choices ? ` (${Object.keys(choices).join(", ")})` : "");
  if (kind === "flag") {
    const truth = (value: string): unknown =>
      value === "true" || value === "false" ? value === "true" : value;
    return [new Option(`${spellings(name)} [true|false]`, help).argParser(truth)];
  }
  if (kind === "integer") return [new Option(`${spellings(name)} <number>`, help).argParser(Number)];
  const flag = new Option(`${spellings(name)} <text>`, help);
  if (!fileTwin) return [flag];
  return [
    flag,
    new Option(`${spellings(fileTwin)} <path>`, `--${name} from a file, or from standard input with -`),
  ];
}

export function flagsOf(command: Command): Option[] {
  return [
    ...specsOf(command.options).flatMap(flagsOfOption),
    new Option("--json", "print the result, the reply and the notes as JSON"),
    new Option("--no-reply", "print only the result and the notes, as JSON"),
    new Option("--out <folder>", "write the pictures and files there"),
    new Option("--locale <language>", "the reply's language").choices(LOCALES).default("en"),
    new Option("--notation <words>", `the course's notation, some of: ${NOTATION_HELP}`)
      .argParser(parseNotation)
      .default(DEFAULT_CONVENTIONS, "Q, ε, uvw, |"),
  ];
}

async function readFile(path: string): Promise<{ name: string; base64: string }> {
  // One byte past the limit is enough to be refused for it.
  const range = { end: LIMITS.inputBytes };
  try {
    const bytes = await buffer(path === "-" ? process.stdin : createReadStream(path, range));
    return { name: basename(path), base64: bytes.toString("base64") };
  } catch (error) {
    const cause = error instanceof Error && "code" in error ? String(error.code) : "?";
    throw new Refusal(phrase(cli.unreadableFile, { path, cause }), { fix: phrase(cli.checkPath) });
  }
}

export async function optionsFrom(command: Command, flags: Flags): Promise<RawOptions> {
  const options: Record<string, unknown> = {};
  for (const { name, fileTwin } of specsOf(command.options)) {
    options[name] = flags[name];
    const path = fileTwin && flags[fileTwin];
    if (fileTwin && typeof path === "string") options[fileTwin] = await readFile(path);
  }
  return options;
}
