import { DERIVE } from "../../../assets/messages/grammars.ts";
import type { DerivationStep } from "../../core/grammar/derive.ts";
import { EarleyParser, type ParseTree } from "../../core/grammar/earley.ts";
import type { Grammar } from "../../core/grammar/grammar.ts";
import { reduce } from "../../core/grammar/reduce.ts";
import type { Word } from "../../core/word.ts";
import { type DiagramEdge, type DiagramNode, PICTURE_LIMITS } from "../../reply/pictures.ts";
import { type Block, paragraph } from "../../reply/reply.ts";
import type { Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { listing } from "../result.ts";
import { showWord } from "../spelling.ts";
import { showForm, showRule } from "./rules.ts";

/** A form that is longer is not padded for, so that the short lines still fit a phone. */
const WIDEST_PADDED = 16;

/** A line for each step: the new sentential form, and the rule applied. */
export function derivationListing(grammar: Grammar, steps: readonly DerivationStep[], voice: Voice): Block {
  const forms = steps.map(({ form }) => showForm(form, grammar, voice));
  const width = forms.reduce((widest, form) => Math.max(widest, Math.min(form.length, WIDEST_PADDED)), 0);
  const lines = steps.map(
    ({ rule }, at) => `⇒ ${forms[at].padEnd(width)}  (${showRule(rule, grammar, voice)})`,
  );
  return listing(
    [`  ${showForm(steps[0].rule.left, grammar, voice)}`, ...lines].join("\n"),
    "derivation.txt",
  );
}

/** The leaves, which spell the word, are coloured. */
export function treeBlock(tree: ParseTree, word: string, voice: Voice): Block {
  const nodes: DiagramNode[] = [{ label: tree.rule.left[0].name }];
  const edges: DiagramEdge[] = [];
  const open: [ParseTree, number][] = [[tree, 0]];
  for (const [{ rule, subtrees }, from] of open) {
    const rest = [...subtrees];
    const children = rule.right.length > 0 ? rule.right : [{ name: voice.letters.eps, terminal: true }];
    for (const { name, terminal } of children) {
      const to = nodes.push({ label: name, colour: terminal && rule.right.length > 0 ? 0 : undefined }) - 1;
      edges.push({ from, to, label: "" });
      if (!terminal) open.push([rest.shift() as ParseTree, to]);
    }
    if (nodes.length > PICTURE_LIMITS.treeNodes) return paragraph(voice.say(DERIVE.treeTooBig));
  }
  const title = voice.label(DERIVE.tree, { word });
  return { type: "diagram", shape: "tree", title, alt: title, nodes, edges };
}

/** Where a word leaves the language of a context-free grammar. */
export function whyNotDerived(grammar: Grammar, word: Word, voice: Voice): Text {
  const reduced = reduce(grammar);
  if (reduced.rules.length === 0) return voice.say(DERIVE.nothing);
  const viable = new EarleyParser(reduced).viablePrefix(word);
  if (viable === word.length) return voice.say(DERIVE.unfinished);
  if (!grammar.alphabet.includes(word[viable])) return voice.say(DERIVE.foreign, { symbol: word[viable] });
  return voice.say(DERIVE.deadEnd, { prefix: showWord(word.slice(0, viable + 1), grammar.alphabet, voice) });
}
