import type { z } from "zod";
import { EXAMPLES } from "../../assets/examples.ts";
import { failures } from "../../assets/messages/failures.ts";
import { checkLimit } from "../core/limits.ts";
import { decodeFile } from "../notation/decode.ts";
import type { Source } from "../notation/source.ts";
import type { RawOptions } from "../reply/controls.ts";
import { type Phrase, phrase } from "../reply/message.ts";
import { Refusal } from "../reply/refusal.ts";
import type { Declaration } from "./command.ts";
import { MAX_TEXT, type OptionSpec, specsOf } from "./options.ts";

export const EXAMPLE_PREFIX = "example:";

export function isSource(value: unknown): value is Source {
  return typeof value === "object" && value !== null && "option" in value && "text" in value;
}

function isFile(value: object): value is { name: string; base64: string } {
  return (
    "name" in value && typeof value.name === "string" && "base64" in value && typeof value.base64 === "string"
  );
}

function typedSource(text: string, option: string): Source {
  checkLimit("inputBytes", Buffer.byteLength(text));
  if (!text.trimStart().startsWith(EXAMPLE_PREFIX)) return { text, option };
  const name = text.trim().slice(EXAMPLE_PREFIX.length).trim();
  const example = Object.entries(EXAMPLES).find(([known]) => known === name);
  if (example) return { text: example[1].text, option };
  // "Example: …" may also be the title above a table.
  if (/\s/.test(name)) return { text, option };
  const fix = phrase(failures.useOneOf, { names: Object.keys(EXAMPLES).join(", ") });
  throw new Refusal(phrase(failures.unknownExample, { name }), { option, fix });
}

/** A source may be given as text, as a file in base64, as an automaton in JSON, or already bound. */
function toSource(value: unknown, option: string): Source {
  if (typeof value === "string") return typedSource(value, option);
  if (typeof value !== "object" || value === null) {
    throw new Refusal(phrase(failures.badOption, { name: option }), { fix: phrase(failures.useSource) });
  }
  if (isSource(value)) return { ...value, option };
  if (!isFile(value)) return typedSource(JSON.stringify(value), option);
  checkLimit("inputBytes", Buffer.byteLength(value.base64, "base64"));
  return decodeFile(value.name, Buffer.from(value.base64, "base64"), option);
}

function wanted({ kind, choices = {}, min = 0, max = 0 }: OptionSpec): Phrase {
  if (kind === "choice") return phrase(failures.useOneOf, { names: Object.keys(choices).join(", ") });
  if (kind === "integer") return phrase(failures.useInteger, { min, max });
  return kind === "flag" ? phrase(failures.useFlag) : phrase(failures.useText, { max: MAX_TEXT });
}

/** Checks a call's options against the declaration, and turns texts, files and their twins into sources. */
export function bindOptions<Options extends z.ZodObject>(
  command: Declaration<Options>,
  raw: RawOptions,
): z.output<Options> {
  const specs = specsOf(command.options);
  const given = new Map(Object.entries(raw).filter(([, value]) => value !== undefined && value !== null));
  for (const { name, fileTwin } of specs) {
    if (fileTwin === undefined) continue;
    if (given.has(name) && given.has(fileTwin)) {
      throw new Refusal(phrase(failures.textAndFile, { name, twin: fileTwin }), {
        fix: phrase(failures.dropOne),
      });
    }
    const value = given.get(name) ?? given.get(fileTwin);
    if (value !== undefined) given.set(name, toSource(value, name));
    given.delete(fileTwin);
  }

  const parsed = command.options.safeParse(Object.fromEntries(given));
  if (parsed.success) return parsed.data;
  const name = String(parsed.error.issues[0].path[0]);
  const spec = specs.find((candidate) => candidate.name === name);
  const fix =
    spec &&
    (spec.kind === "source" || spec.kind === "text" ? { message: spec.description, args: {} } : wanted(spec));
  if (!given.has(name)) throw new Refusal(phrase(failures.missingOption, { name }), { fix });
  throw new Refusal(phrase(failures.badOption, { name }), { fix: spec && wanted(spec) });
}

/** Options from outside may be only those that the command shows; its hidden ones are for controls. */
export function refuseUnlisted(command: Declaration, raw: RawOptions): void {
  const names = specsOf(command.options).flatMap(({ name, fileTwin }) =>
    fileTwin ? [name, fileTwin] : [name],
  );
  const name = Object.keys(raw).find((given) => !names.includes(given));
  if (name === undefined) return;
  const fix = phrase(failures.useOneOf, { names: names.join(", ") });
  throw new Refusal(phrase(failures.unknownOption, { command: command.name, name }), { fix });
}
