import { DECIDE, NO, YES } from "../../../assets/messages/decide.ts";
import { toDfa } from "../../core/automata/determinize.ts";
import { type Nfa, overAlphabet } from "../../core/automata/nfa.ts";
import { complement } from "../../core/closure/product.ts";
import { EarleyParser } from "../../core/grammar/earley.ts";
import type { Grammar } from "../../core/grammar/grammar.ts";
import { shortestCommonWord } from "../../core/grammar/intersection.ts";
import { grammarLoops, shortestYields, wordOf } from "../../core/grammar/loops.ts";
import type { GrammarRegularity } from "../../core/grammar/regularity.ts";
import { minimize } from "../../core/minimization/minimize.ts";
import { unlessPastLimit } from "../../core/past-limit.ts";
import { alphabetOf, spell, type Word } from "../../core/word.ts";
import { treeBlock } from "../../explain/grammar/derivation.ts";
import { explainRegularity, showEmbedding, showPumped } from "../../explain/grammar/regularity.ts";
import { showWord } from "../../explain/spelling.ts";
import { type Block, paragraph } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";
import { type Answer, spelledParts, yesUnless } from "./answer.ts";

/** For a self-embedding grammar, which has no automaton. Its language is never empty. */
export function refuteEmpty(grammar: Grammar, voice: Voice): Answer {
  const witness = shortestYields(grammar.rules).get(grammar.start) as Word;
  return yesUnless(witness, "empty", grammar.alphabet, voice, () => ({
    pages: [treeOf(grammar, witness, voice)],
  }));
}

/** For a self-embedding grammar. The embedding is a loop, so its language is never finite. */
export function refuteFinite(grammar: Grammar, voice: Voice): Answer {
  const [loop] = grammarLoops(grammar);
  const { nonterminal: _, ...parts } = loop;
  const witness = wordOf(loop);
  return {
    result: {
      answer: false,
      witness: spell(witness, grammar.alphabet),
      loop: spelledParts(parts, grammar.alphabet),
    },
    reply() {
      const how = voice.say(DECIDE.grammarLoop, { embedding: showEmbedding(loop, grammar, voice) });
      return {
        verdict: voice.say(NO.finite, { word: showPumped(loop, "ⁱ", "ⁱ", grammar, voice) }),
        pages: [[paragraph(how), ...treeOf(grammar, witness, voice)]],
      };
    },
  };
}

/** Exact: A ⊆ B for a regular B, or disjointness, is the emptiness of a context-free language. */
export function decideAgainstDfa(
  question: "subset" | "disjoint",
  grammar: Grammar,
  nfa: Nfa,
  voice: Voice,
): Answer {
  const alphabet = alphabetOf(grammar.alphabet, nfa.alphabet);
  const dfa = toDfa(overAlphabet(nfa, alphabet));
  const witness = shortestCommonWord(grammar, minimize(question === "subset" ? complement(dfa) : dfa));
  return yesUnless(witness, question, alphabet, voice, () => ({
    pages: [[...(witness ? treeOf(grammar, witness, voice) : []), paragraph(voice.say(DECIDE.againstDfa))]],
  }));
}

export function reportRegularity(grammar: Grammar, regularity: GrammarRegularity, voice: Voice): Answer {
  const { regular } = regularity;
  return {
    result: { answer: regular },
    reply: () => ({
      verdict: voice.say(regular === null ? DECIDE.unknown : regular ? YES.regular : NO.regular),
      pages: [explainRegularity(grammar, regularity, voice)],
    }),
  };
}

function treeOf(grammar: Grammar, word: Word, voice: Voice): Block[] {
  const tree = unlessPastLimit(() => new EarleyParser(grammar).parse(word));
  return tree ? [treeBlock(tree, showWord(word, grammar.alphabet, voice), voice)] : [];
}
