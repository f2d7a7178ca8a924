import type { Text } from "./text.ts";

export const LOCALES = ["en", "de"] as const;
export type Locale = (typeof LOCALES)[number];

/**
 * One sentence in every language. A template may hold:
 * - `{name}`: an argument, whose name has letters only. Other braces are text.
 * - `{name|state|states}`: the first form when the argument is 1, else the second.
 * - `{$eps}` and the like: a letter of the course's notation (see `lettersOf`).
 * - backticks around code, and `**` around strong text. Arguments are never searched for these.
 */
export interface Message<Template extends string = string> {
  readonly en: Template;
  readonly de: string;
}

export type Argument = string | number | Text | Phrase;

/** A message with its arguments, from code that does not know the reader's language. */
export interface Phrase {
  readonly message: Message;
  readonly args: Readonly<Record<string, Argument>>;
}

type Letters<S extends string> = S extends `${infer First}${infer Rest}`
  ? Uppercase<First> extends Lowercase<First>
    ? false
    : Letters<Rest>
  : true;

type Name<S extends string> = S extends "" ? never : Letters<S> extends true ? S : never;

type LeadingName<S extends string> = S extends `${infer Inside}}${string}`
  ? Name<Inside extends `${infer Counted}|${string}|${string}` ? Counted : Inside>
  : never;

type Placeholders<S extends string> = S extends `${string}{${infer Rest}`
  ? LeadingName<Rest> | Placeholders<Rest>
  : never;

/** The arguments that a template asks for, so that a missing one fails to compile. */
export type ArgumentsOf<Template extends string> = [Placeholders<Template>] extends [never]
  ? [args?: Readonly<Record<string, Argument>>]
  : [args: Readonly<Record<Placeholders<Template>, Argument>>];

export function defineMessages<const Catalogue extends Record<string, Message>>(
  catalogue: Catalogue,
): Catalogue {
  return catalogue;
}

export function phrase<Template extends string>(
  message: Message<Template>,
  ...[args]: ArgumentsOf<Template>
): Phrase {
  return { message, args: args ?? {} };
}
