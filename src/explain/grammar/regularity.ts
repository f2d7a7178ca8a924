import { REGULARITY } from "../../../assets/messages/grammars.ts";
import { determinize } from "../../core/automata/determinize.ts";
import type { Grammar } from "../../core/grammar/grammar.ts";
import type { GrammarLoop } from "../../core/grammar/loops.ts";
import type { GrammarRegularity, Unbalanced } from "../../core/grammar/regularity.ts";
import { withinLimits } from "../../core/limits.ts";
import { minimize } from "../../core/minimization/minimize.ts";
import { hasLongSymbol, type Word } from "../../core/word.ts";
import { paragraph } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";
import { diagramBlocks } from "../automaton.ts";
import type { Step } from "../result.ts";
import { showWord } from "../spelling.ts";

const MOST_SUBSETS = 1_000;

/** A word, or a word with an exponent. */
type Piece = Word | { readonly base: Word; readonly exponent: string };

/** What is known of the language, as opposed to the grammar, with the proof. */
export function explainRegularity(grammar: Grammar, regularity: GrammarRegularity, voice: Voice): Step {
  if (regularity.reason === "unbalanced") return explainImbalance(grammar, regularity, voice);
  const dfa = "nfa" in regularity && withinLimits(() => determinize(regularity.nfa, MOST_SUBSETS).dfa);
  const title = voice.label(REGULARITY.minimal);
  return [
    paragraph(voice.say(REGULARITY[regularity.reason])),
    ...(dfa ? diagramBlocks(minimize(dfa), voice, { title }) : []),
  ];
}

/** uvⁱwxʲy with the loop's words written out. */
export function showPumped({ u, v, w, x, y }: GrammarLoop, i: string, j: string, grammar: Grammar, voice: Voice): string {
  return showPieces([u, { base: v, exponent: i }, w, { base: x, exponent: j }, y], grammar, voice);
}

/** A ⇒* vAx. */
export function showEmbedding({ nonterminal, v, x }: GrammarLoop, grammar: Grammar, voice: Voice): string {
  return `${nonterminal} ⇒* ${showPieces([v, [nonterminal], x], grammar, voice)}`;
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
    suffix: showPieces([w, { base: x, exponent: "ʲ" }, y], grammar, voice),
    one: showPieces([u, { base: v, exponent: "ⁱ" }], grammar, voice),
    other: showPieces([u, { base: v, exponent: "ʲ" }], grammar, voice),
  });
  return [paragraph(claim), paragraph(conclusion)];
}

function showPieces(pieces: readonly Piece[], { alphabet }: Grammar, voice: Voice): string {
  // Where a bracket is a terminal, groups need other brackets.
  const [open, close] = alphabet.includes("(") || alphabet.includes(")") ? "⟨⟩" : "()";
  const texts = pieces.flatMap((piece) => {
    const word = "base" in piece ? piece.base : piece;
    if (word.length === 0) return [];
    const text = showWord(word, alphabet, voice);
    return "base" in piece ? (word.length > 1 ? open + text + close : text) + piece.exponent : text;
  });
  return texts.join(hasLongSymbol(alphabet) ? " " : "");
}
