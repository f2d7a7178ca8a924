import { RUN } from "../../../assets/messages/run.ts";
import { EPSILON, type Nfa } from "../../core/automata/nfa.ts";
import { runTree, stateSets } from "../../core/automata/run.ts";
import type { Word } from "../../core/word.ts";
import type { DiagramEdge, DiagramNode } from "../../reply/pictures.ts";
import { type Block, paragraph } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";
import { showList, showSet, showWord } from "../spelling.ts";

const MOST_NODES = 60;

/** Every run of an NFA on a word. An accepting one is highlighted, and those that get stuck are marked. */
export function explainRunTree(nfa: Nfa, word: Word, voice: Voice): Block {
  const tree = runTree(nfa, word, MOST_NODES);
  if (!tree) return paragraph(voice.say(RUN.noTree, { max: MOST_NODES }));
  const accepts = tree.map(({ state, read }) => read === word.length && nfa.accepting[state] === 1);
  const parents = new Set(tree.map(({ parent }) => parent?.index));
  const highlighted = new Set<number>();
  for (let node = accepts.indexOf(true); node >= 0; node = tree[node].parent?.index ?? -1)
    highlighted.add(node);

  // A tree has one root, so several start states hang from a dot.
  const root: DiagramNode[] = nfa.starts.length === 1 ? [] : [{ label: "•" }];
  const nodes = tree.map(({ state, read }, node): DiagramNode => {
    const isStuck = read < word.length && !parents.has(node);
    return {
      label: nfa.nameOf(state),
      accepting: nfa.accepting[state] === 1,
      caption: accepts[node]
        ? "✓"
        : isStuck
          ? voice.label(RUN.deadEnd)
          : read === word.length
            ? "✗"
            : undefined,
      emphasis: highlighted.has(node) ? "run" : isStuck ? "faded" : undefined,
    };
  });
  const edges = tree.flatMap(({ parent }, node): DiagramEdge[] => {
    const edge = { to: root.length + node, emphasis: highlighted.has(node) ? ("run" as const) : undefined };
    if (!parent) return root.map(() => ({ ...edge, from: 0, label: "" }));
    const label = parent.symbol === EPSILON ? voice.letters.eps : nfa.alphabet[parent.symbol];
    return [{ ...edge, from: root.length + parent.index, label }];
  });
  const shown = showWord(word, nfa.alphabet, voice);
  const levels = showList(stateSets(nfa, word), (states) => showSet(states, nfa.nameOf));
  return {
    type: "diagram",
    shape: "tree",
    title: voice.label(RUN.tree, { word: shown }),
    alt: voice.label(RUN.treeAlt, { word: shown, levels }),
    nodes: [...root, ...nodes],
    edges,
  };
}
