import { LANGUAGES } from "../../assets/messages/languages.ts";
import { REGULAR } from "../../assets/messages/regular.ts";
import type { Desk } from "../command/command.ts";
import { toDfa } from "../core/automata/determinize.ts";
import { asNfa } from "../core/automata/dfa.ts";
import type { Nfa } from "../core/automata/nfa.ts";
import type { Grammar } from "../core/grammar/grammar.ts";
import { grammarRegularity } from "../core/grammar/regularity.ts";
import { setOfGrammar } from "../core/languages/from-grammar.ts";
import { automatonOf } from "../core/languages/regular/automaton.ts";
import type { SetLanguage } from "../core/languages/set.ts";
import { minimize } from "../core/minimization/minimize.ts";
import { thompson } from "../core/regex/thompson.ts";
import type { Input } from "../notation/format.ts";
import type { ReadOptions } from "../notation/read.ts";
import type { Source } from "../notation/source.ts";
import { phrase } from "../reply/message.ts";
import { Refusal } from "../reply/refusal.ts";
import { readInput } from "./input.ts";
import { flattened } from "./statecharts/flatten.ts";

export async function readRegular(source: Source, desk: Desk, options: ReadOptions = {}): Promise<Nfa> {
  return regularOf(await readInput(source, desk, options), desk, source.option);
}

/** An automaton for any input that is known to be regular. Any other is refused, and `option` is blamed. */
export async function regularOf(input: Input, desk: Desk, option?: string): Promise<Nfa> {
  switch (input.kind) {
    case "automaton":
      return input.nfa;
    case "regex":
      return thompson(input.regex, input.alphabet, desk.voice.letters.q);
    case "grammar":
      return automatonOfGrammar(input.grammar, desk, option);
    case "set":
      return automatonOfSet(input.language, desk, option);
    case "statechart":
      return regularOf(await flattened(input.chart, desk, "automaton"), desk, option);
    case "machine":
      throw new Refusal(phrase(REGULAR.hasOutput), { fix: phrase(REGULAR.hasOutputFix), option });
  }
}

function automatonOfSet(set: SetLanguage, desk: Desk, option?: string): Nfa {
  const dfa = automatonOf(set);
  if (!dfa)
    throw new Refusal(phrase(LANGUAGES.noAutomaton), { fix: phrase(LANGUAGES.noAutomatonFix), option });
  desk.note(desk.voice.say(LANGUAGES.isRegular));
  return asNfa(dfa);
}

function automatonOfGrammar(grammar: Grammar, desk: Desk, option?: string): Nfa {
  const regularity = grammarRegularity(grammar, desk.voice.letters.q);
  if (!("nfa" in regularity)) {
    const set = regularity.regular !== false && setOfGrammar(grammar);
    if (set && automatonOf(set)) return automatonOfSet(set, desk, option);
    const reason = regularity.regular === false ? REGULAR.grammarNotRegular : REGULAR.grammarWithoutAutomaton;
    throw new Refusal(phrase(reason), { fix: phrase(REGULAR.classifyIt), option });
  }
  if (regularity.reason === "linear") return regularity.nfa;
  desk.note(desk.voice.say(REGULAR.unfolded));
  return asNfa(minimize(toDfa(regularity.nfa)));
}
