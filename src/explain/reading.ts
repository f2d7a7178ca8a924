import { READING } from "../../assets/messages/notation.ts";
import { CHART_SYNTAX } from "../../assets/messages/notation-statecharts.ts";
import { SETS } from "../../assets/messages/sets.ts";
import { kindOf } from "../core/automata/nfa.ts";
import { eventsOf, namedStates } from "../core/statecharts/chart.ts";
import type { Alphabet } from "../core/word.ts";
import type { Input } from "../notation/format.ts";
import { writeRegex } from "../notation/regex/write.ts";
import { writeSet } from "../notation/set/write.ts";
import { phrase } from "../reply/message.ts";
import type { Text } from "../reply/text.ts";
import type { Voice } from "../reply/voice.ts";

const MOST_SYMBOLS = 12;
const MOST_CHARACTERS = 200;

/** The line that says how an input was read: "Read as a partial DFA, 4 states, Σ = {a, b}". */
export function explainReading(input: Input, voice: Voice): Text {
  switch (input.kind) {
    case "automaton": {
      const { size, alphabet } = input.nfa;
      return voice.say(READING.states, {
        kind: phrase(READING[kindOf(input.nfa)]),
        size,
        sigma: listed(alphabet),
      });
    }
    case "machine": {
      const { kind, size, alphabet } = input.machine;
      return voice.say(READING.states, { kind: phrase(READING[kind]), size, sigma: listed(alphabet) });
    }
    case "set":
      return voice.say(SETS.reading, {
        set: shortened(writeSet(input.language, voice)),
        sigma: listed(input.language.alphabet),
      });
    case "statechart":
      return voice.say(CHART_SYNTAX.reading, {
        size: namedStates(input.chart).length,
        events: listed(eventsOf(input.chart)),
      });
    case "regex":
      return voice.say(READING.regex, {
        regex: shortened(writeRegex(input.regex, voice.conventions)),
        sigma: listed(input.alphabet),
      });
    case "grammar": {
      const { rules, nonterminals, start, alphabet } = input.grammar;
      return voice.say(READING.grammar, {
        size: rules.length,
        start,
        variables: listed(nonterminals),
        sigma: listed(alphabet),
      });
    }
  }
}

function listed(symbols: Alphabet): string {
  const shown =
    symbols.length > MOST_SYMBOLS ? [...symbols.slice(0, MOST_SYMBOLS - 1), "…", symbols.at(-1)] : symbols;
  return symbols.length === 0 ? "∅" : `{${shortened(shown.join(", "))}}`;
}

function shortened(text: string): string {
  return text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;
}
