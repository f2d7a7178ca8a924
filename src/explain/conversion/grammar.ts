import { LINEAR } from "../../../assets/messages/constructions.ts";
import { RESULTS } from "../../../assets/messages/results.ts";
import { EPSILON, type Transition } from "../../core/automata/nfa.ts";
import type { Side } from "../../core/grammar/chomsky.ts";
import type { AutomatonGrammar } from "../../core/grammar/from-automaton.ts";
import type { Grammar } from "../../core/grammar/grammar.ts";
import type { GrammarAutomaton } from "../../core/grammar/to-automaton.ts";
import { PICTURE_LIMITS } from "../../reply/pictures.ts";
import { paragraph } from "../../reply/reply.ts";
import { clip, joinText } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { diagramBlocks } from "../automaton.ts";
import { showRule } from "../grammar/rules.ts";
import type { Step } from "../result.ts";

export function explainRulesAsPaths(
  grammar: Grammar,
  side: Side,
  { nfa, paths }: GrammarAutomaton,
  voice: Voice,
): Step {
  const intro = paragraph(voice.say(LINEAR[side]));
  if (paths.length >= PICTURE_LIMITS.rows) return [intro, paragraph(voice.say(RESULTS.stepsLeftOut))];
  const arrow = ([, symbol, to]: Transition): string =>
    ` –${symbol === EPSILON ? voice.letters.eps : nfa.alphabet[symbol]}→ ${nfa.nameOf(to)}`;
  const rows = grammar.rules.map((rule, index) => {
    const path = paths[index];
    const mark = voice.label(side === "right" ? LINEAR.accepts : LINEAR.starts, { state: rule.left[0].name });
    const outcome = path.length === 0 ? mark : clip(nfa.nameOf(path[0][0]) + path.map(arrow).join(""), 200);
    return [{ text: showRule(rule, grammar, voice), literal: true, heading: true }, { text: outcome }];
  });
  const title = voice.label(LINEAR.title);
  return [intro, { type: "table", title, alt: title, rows }];
}

/** The recipe, and the automaton with each state's nonterminal under its name. */
export function explainArrowsAsRules(
  { grammar, source, names }: AutomatonGrammar,
  side: Side,
  voice: Voice,
): Step {
  const ending = voice.conventions.epsilonRules ? "Epsilon" : "Early";
  const sentences = [
    voice.say(side === "right" ? LINEAR.toRight : LINEAR.toLeft),
    voice.say(LINEAR[`${side}${ending}`]),
    ...(names.includes(grammar.start) ? [] : [voice.say(LINEAR.newStart, { start: grammar.start })]),
    ...(names.every((name) => grammar.nonterminals.includes(name)) ? [] : [voice.say(LINEAR.reduced)]),
  ];
  const captions = (state: number): string | undefined =>
    names[state] === source.nameOf(state) ? undefined : names[state];
  return [paragraph(joinText(sentences, " ")), ...diagramBlocks(source, voice, { captions })];
}
