import { complete } from "../automata/complete.ts";
import { type Dfa, step } from "../automata/dfa.ts";
import type { Nfa } from "../automata/nfa.ts";
import { separatingWord } from "../automata/separate.ts";
import { shortestAccepted, WordTree } from "../automata/shortest.ts";
import type { Word } from "../word.ts";
import type { Spot } from "./slip.ts";

/** Why a deterministic automaton cannot be right, told without the right one. `word` leads through the spot. */
export type Conflict = Spot & { readonly word: Word } & (
    | { readonly kind: "accepting" }
    /** The cell is empty, though `word` followed by `suffix` is in the language. */
    | { readonly kind: "stuck"; readonly suffix: Word }
    /** `word` and `other` lead to one state, though `suffix` tells them apart. */
    | { readonly kind: "merged"; readonly other: Word; readonly suffix: Word }
  );

/**
 * A DFA is right exactly when each reachable state stands for one state of the minimal DFA and accepts
 * as that one does. This is the first place, breadth first, where that fails.
 */
export function firstConflict(answer: Nfa, minimal: Dfa): Conflict | null {
  const { dfa, trap } = complete(answer);
  const tree = new WordTree(dfa.alphabet);
  const seen = new Map([[dfa.start, { node: 0, meaning: minimal.start }]]);
  for (const [state, { node, meaning }] of seen) {
    if (dfa.accepting[state] !== minimal.accepting[meaning]) {
      return { kind: "accepting", state, column: "accepting", word: tree.wordAt(node) };
    }
    for (const [column, symbol] of dfa.alphabet.entries()) {
      const [target, meant] = [step(dfa, state, column), step(minimal, meaning, column)];
      const earlier = seen.get(target);
      if (target !== trap && !earlier) {
        seen.set(target, { node: seen.size, meaning: meant });
        tree.extend(node, column);
      } else if (earlier?.meaning !== meant) {
        const suffix = earlier
          ? separatingWord(minimal, earlier.meaning, meant)
          : shortestAccepted(minimal, meant);
        if (suffix === null) continue;
        const found = { state, column, word: [...tree.wordAt(node), symbol], suffix };
        return earlier
          ? { kind: "merged", other: tree.wordAt(earlier.node), ...found }
          : { kind: "stuck", ...found };
      }
    }
  }
  return null;
}
