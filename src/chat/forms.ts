import { isSource } from "../command/bind.ts";
import type { Declaration } from "../command/command.ts";
import { type OptionSpec, specsOf } from "../command/options.ts";
import type { RawOptions } from "../reply/controls.ts";
import { clip } from "../reply/text.ts";
import type { Voice } from "../reply/voice.ts";
import type { Form, FormField } from "./protocol.ts";

const FIELDS = 5;
const FIELD_LENGTH = 4000;
const LABEL_LENGTH = 45;

function isText({ kind }: OptionSpec): boolean {
  return kind === "source" || kind === "text";
}

function isGiven({ name, fileTwin }: OptionSpec, options: RawOptions): boolean {
  return options[name] !== undefined || (fileTwin !== undefined && options[fileTwin] !== undefined);
}

/** The option's value as a form could hold it: "" when absent, undefined when it is no text or too long. */
function fieldValue(spec: OptionSpec, options: RawOptions): string | undefined {
  if (!isGiven(spec, options)) return "";
  const value = options[spec.name];
  const text = isSource(value) ? value.text : typeof value === "number" ? String(value) : value;
  return typeof text === "string" && text.length <= FIELD_LENGTH ? text : undefined;
}

/** The required texts that a call lacks. */
export function missingTexts(command: Declaration, options: RawOptions): string[] {
  return specsOf(command.options)
    .filter((spec) => spec.required && isText(spec) && !isGiven(spec, options))
    .map(({ name }) => name)
    .slice(0, FIELDS);
}

/** The texts that Edit reopens: those that she typed, with the faulty one sure of a place. */
export function editableTexts(
  command: Declaration,
  options: RawOptions,
  typed: readonly string[],
  faulty?: string,
): string[] {
  const names = specsOf(command.options)
    .filter((spec) => typed.includes(spec.name) && (isText(spec) || spec.name === faulty))
    .filter((spec) => (isText(spec) || spec.kind === "integer") && fieldValue(spec, options) !== undefined)
    .map(({ name }) => name);
  return names
    .filter((name, at) => at < FIELDS - 1 || name === faulty || names.length <= FIELDS)
    .slice(0, FIELDS);
}

/** With `samples`, an empty field shows its sample, ready to be sent or changed. */
export function formFor(
  id: string,
  command: Declaration,
  options: RawOptions,
  asks: readonly string[],
  voice: Voice,
  { title, samples }: { title: string; samples: boolean },
): Form {
  const fields = specsOf(command.options)
    .filter(({ name }) => asks.includes(name))
    .map((spec): FormField => {
      const description = voice.label(spec.description);
      const [label, ...rest] = description.split(":");
      return {
        name: spec.name,
        label: clip(label, LABEL_LENGTH),
        hint: clip(label.length > LABEL_LENGTH ? description : rest.join(":").trim(), 100),
        value: fieldValue(spec, options) || (samples ? (spec.sample ?? "") : ""),
        multiline: spec.multiline ?? false,
        required: spec.required,
        fileTwin: spec.fileTwin,
      };
    });
  return { id, title: clip(title, LABEL_LENGTH), fields };
}

/** The call's options with a form's answers in place. Only the fields that were asked for count. */
export function withAnswers(
  command: Declaration,
  options: RawOptions,
  asks: readonly string[],
  answers: Readonly<Record<string, string>>,
  uploaded: readonly string[],
): RawOptions {
  const filled: Record<string, unknown> = { ...options };
  for (const { name, kind, required, fileTwin = "" } of specsOf(command.options)) {
    if (!asks.includes(name)) continue;
    const answer = answers[name] ?? "";
    delete filled[name];
    delete filled[fileTwin];
    // A file wins over the text, which is most likely still the sample.
    if (uploaded.includes(fileTwin) || (answer.trim() === "" && !required)) continue;
    filled[name] = kind === "integer" ? Number(answer) : answer;
  }
  return filled;
}
