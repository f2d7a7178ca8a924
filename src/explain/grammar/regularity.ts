import { REGULARITY } from "../../../assets/messages/grammars.ts";
import type { Grammar } from "../../core/grammar/grammar.ts";
import type { GrammarLoop } from "../../core/grammar/loops.ts";
import type { GrammarRegularity, Unbalanced } from "../../core/grammar/regularity.ts";
import { smallMinimalDfa } from "../../core/minimization/small.ts";
import { paragraph } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";
import { diagramBlocks } from "../automaton.ts";
import { showPieces } from "../powers.ts";
import type { Step } from "../result.ts";

/** What is known of the language, as opposed to the grammar, with the proof. */
export function explainRegularity(grammar: Grammar, regularity: GrammarRegularity, voice: Voice): Step {
  if (regularity.reason === "unbalanced") return explainImbalance(grammar, regularity, voice);
  const dfa = "nfa" in regularity && smallMinimalDfa(regularity.nfa);
  const title = voice.label(REGULARITY.minimal);
  return [
    paragraph(voice.say(REGULARITY[regularity.reason])),
    ...(dfa ? diagramBlocks(dfa, voice, { title }) : []),
  ];
}

/** uvⁱwxʲy with the loop's words written out. */
export function showPumped(
  { u, v, w, x, y }: GrammarLoop,
  i: string,
  j: string,
  grammar: Grammar,
  voice: Voice,
): string {
  return showPieces([u, { base: v, exponent: i }, w, { base: x, exponent: j }, y], grammar.alphabet, voice);
}

/** A ⇒* vAx. */
export function showEmbedding({ nonterminal, v, x }: GrammarLoop, grammar: Grammar, voice: Voice): string {
  return `${nonterminal} ⇒* ${showPieces([v, [nonterminal], x], grammar.alphabet, voice)}`;
}

function explainImbalance(grammar: Grammar, { loop, bounded, slack }: Unbalanced, voice: Voice): Step {
  const { u, v, w, x, y } = loop;
  const plus = slack > 0 ? ` + ${slack}` : "";
  const [small, large] = bounded === "v" ? ["i", "j"] : ["j", "i"];
  const claim = voice.say(REGULARITY.unbalanced, {
    embedding: showEmbedding(loop, grammar, voice),
    balanced: showPumped(loop, "ⁿ", "ⁿ", grammar, voice),
    pattern: showPumped(loop, "ⁱ", "ʲ", grammar, voice),
    bound: `${small} ≤ ${large}${plus}`,
  });
  const conclusion = voice.say(REGULARITY.separated, {
    far: `${small} > ${large}${plus}`,
    suffix: showPieces([w, { base: x, exponent: "ʲ" }, y], grammar.alphabet, voice),
    one: showPieces([u, { base: v, exponent: "ⁱ" }], grammar.alphabet, voice),
    other: showPieces([u, { base: v, exponent: "ʲ" }], grammar.alphabet, voice),
  });
  return [paragraph(claim), paragraph(conclusion)];
}
