import type { Nfa } from "../core/automata/nfa.ts";
import type { Grammar } from "../core/grammar/grammar.ts";
import type { SetLanguage } from "../core/languages/set.ts";
import type { Machine } from "../core/machines/machine.ts";
import type { Regex } from "../core/regex/regex.ts";
import type { Chart } from "../core/statecharts/chart.ts";
import type { Alphabet } from "../core/word.ts";
import type { Message, Phrase } from "../reply/message.ts";
import type { Passage } from "./passage.ts";

export type Input =
  | { readonly kind: "automaton"; readonly nfa: Nfa }
  | { readonly kind: "regex"; readonly regex: Regex; readonly alphabet: Alphabet }
  | { readonly kind: "grammar"; readonly grammar: Grammar }
  | { readonly kind: "set"; readonly language: SetLanguage }
  | { readonly kind: "statechart"; readonly chart: Chart }
  | { readonly kind: "machine"; readonly machine: Machine };

export interface Context {
  /** Symbols that belong to Σ whether or not the text uses them. */
  readonly alphabet?: Alphabet;
  /** Tells the user of an assumption. Repeats count once. */
  note(assumption: Phrase): void;
}

/** One way to write an input down. */
export interface Format {
  readonly name: Message;
  /** Lower-case words that force this format, as in `regex: ab`. The first is the one to suggest. */
  readonly prefixes: readonly string[];
  /**
   * A format with a syntax of its own (XML, JSON, DOT) gets the text as it is, less its code fence and
   * with `\n` for line ends. The others get it normalized.
   */
  readonly verbatim?: boolean;
  /** Whether the user evidently meant this format, even if the text has mistakes. Must be linear. */
  detect(passage: Passage): boolean;
  /** Throws a `Refusal` with a place, or a `LimitError`. */
  read(passage: Passage, context: Context): Input | Promise<Input>;
}
