import { READING } from "../../../assets/messages/notation.ts";
import { WORK } from "../../../assets/messages/work.ts";
import type { Completion } from "../../core/automata/complete.ts";
import { type States, statesOf } from "../../core/automata/nfa.ts";
import { phrase } from "../../reply/message.ts";
import type { Refusal } from "../../reply/refusal.ts";
import type { Context } from "../format.ts";
import { marked } from "../marks.ts";
import { lookAlike, nameIn } from "../names.ts";
import { excerpt, type Passage, type Token } from "../passage.ts";
import { keyOf } from "../table/rows.ts";

/** Finds the states of a task's automaton in a student's work, where q3 may also be `Q3`, `q_3` or just `3`. */
export class StateNames {
  readonly names: readonly string[];
  private readonly keys: readonly string[];

  constructor(automaton: Pick<States, "size" | "nameOf">) {
    this.names = statesOf(automaton).map(automaton.nameOf);
    this.keys = this.names.map((text) => keyOf({ text, at: 0 }));
  }

  exactly(text: string): number | undefined {
    const state = this.keys.indexOf(keyOf(marked({ text, at: 0 }).name));
    return state < 0 ? undefined : state;
  }

  find(text: string): number | undefined {
    const name = nameIn(text).toLowerCase();
    const alike = [...this.names.keys()].filter((state) => {
      const known = this.names[state].toLowerCase();
      return known === name || /^\p{L}+(\d+)$/u.exec(known)?.[1] === name;
    });
    return this.exactly(text) ?? (alike.length === 1 ? alike[0] : undefined);
  }

  /** The states whose names, run together, spell the text: `q0q1`, or `q01` for short. */
  spelling(text: string): number[] | undefined {
    const name = nameIn(text);
    const ways: (number[] | undefined)[] = [[]];
    for (let at = 0; at < name.length; at++) {
      for (const [state, known] of this.names.entries()) {
        const before = ways[at];
        if (before && name.startsWith(known, at)) ways[at + known.length] ??= [...before, state];
      }
    }
    const [, stem, digits = ""] = /^(\p{L}*)(\d+)$/u.exec(name) ?? [];
    const short = [...digits].flatMap((digit) => this.find(stem + digit) ?? []);
    const states = ways[name.length] ?? (short.length === digits.length ? short : []);
    return states.length > 0 && new Set(states).size === states.length ? states : undefined;
  }

  unknown(token: Token, passage: Passage): Refusal {
    const meant = lookAlike(nameIn(token.text), this.names);
    const fix =
      meant === undefined
        ? phrase(WORK.statesAre, { names: excerpt(this.names.join(", ")) })
        : phrase(READING.didYouMean, { name: meant });
    return passage.refusal(token, phrase(WORK.unknownState, { name: excerpt(token.text) }), fix);
  }
}

/** The states of a DFA that is to be minimized. If it is partial, the student may add the trap under any name. */
export class DfaNames extends StateNames {
  private trapName: string | undefined;

  constructor(
    readonly input: Completion,
    readonly passage: Passage,
    readonly context: Context,
  ) {
    super(input.dfa);
  }

  stateOf(token: Token): number {
    const { trap } = this.input;
    const name = nameIn(token.text);
    const state = this.find(token.text);
    if (state !== undefined) return state;
    if (trap === null || (this.trapName ?? name) !== name || lookAlike(name, this.names)) {
      throw this.unknown(token, this.passage);
    }
    this.trapName = name;
    this.context.note(phrase(WORK.trapNamed, { name: excerpt(name) }));
    return trap;
  }

  /** One state, or several whose names are run together, as in `BC`. */
  statesIn(token: Token): number[] {
    return (this.find(token.text) === undefined && this.spelling(token.text)) || [this.stateOf(token)];
  }

  /** Whether all but at most one of the tokens are states, each once. The one is the trap, or a typo. */
  areStates(tokens: readonly (Token | undefined)[]): boolean {
    const texts = tokens.map((token) => token?.text ?? "");
    const known = texts.filter((text) => this.find(text) !== undefined).length;
    return (
      known > 0 && known >= texts.length - 1 && !texts.includes("") && new Set(texts).size === texts.length
    );
  }
}
