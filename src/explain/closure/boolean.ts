import { COMBINE, RECIPES } from "../../../assets/messages/combine.ts";
import { RESULTS } from "../../../assets/messages/results.ts";
import { compare } from "../../core/automata/compare.ts";
import { asNfa, type Dfa } from "../../core/automata/dfa.ts";
import { kindOf, type Nfa, statesOf } from "../../core/automata/nfa.ts";
import { reachable } from "../../core/automata/reachable.ts";
import { type BooleanOperation, complement } from "../../core/closure/product.ts";
import { unlessPastLimit } from "../../core/past-limit.ts";
import { compareWords } from "../../core/word.ts";
import { PICTURE_LIMITS } from "../../reply/pictures.ts";
import { paragraph } from "../../reply/reply.ts";
import { joinText } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { diagramBlocks, tableBlocks } from "../automaton.ts";
import type { Step } from "../result.ts";
import { showList, showWord } from "../spelling.ts";

/** The product's table. In a full one, the rows that the start does not reach are faded. */
export function explainProduct(
  [a, b]: readonly Dfa[],
  product: Dfa,
  operation: BooleanOperation,
  voice: Voice,
): Step {
  const recipe = paragraph(voice.say(RECIPES[operation]));
  if (product.size >= PICTURE_LIMITS.rows) return [recipe, paragraph(voice.say(RESULTS.stepsLeftOut))];
  const isReached = reachable(asNfa(product));
  const unreachable = statesOf(product).filter((pair) => !isReached[pair]);
  const counts = { count: product.size - unreachable.length, all: a.size * b.size };
  const title = voice.label(unreachable.length > 0 ? COMBINE.allPairs : COMBINE.reachedPairs, counts);
  const remark = voice.say(COMBINE.unreachable, { pairs: showList(unreachable, product.nameOf) });
  return [
    recipe,
    ...tableBlocks(product, voice, { title, emphasis: (pair) => (isReached[pair] ? undefined : "faded") }),
    ...(unreachable.length > 0 ? [paragraph(remark)] : []),
  ];
}

export function explainDeMorgan(
  dfas: readonly Dfa[],
  inner: Dfa,
  operation: "union" | "intersection",
  voice: Voice,
): Step[] {
  const signs = operation === "union" ? { outer: "∪", inner: "∩" } : { outer: "∩", inner: "∪" };
  const complements = dfas.flatMap((dfa, side) =>
    diagramBlocks(complement(dfa), voice, { title: `co(${"AB"[side]})` }),
  );
  return [
    [paragraph(voice.say(COMBINE.deMorgan, signs)), ...complements],
    [
      ...explainProduct(dfas, inner, operation === "union" ? "intersection" : "union", voice),
      paragraph(voice.say(COMBINE.swapBack)),
    ],
  ];
}

/** Why an automaton must become a complete DFA first, with the shortest word that a direct swap gets wrong. */
export function whyNotSwapAtOnce(given: Nfa, result: Dfa, voice: Voice): Step {
  const kind = kindOf(given);
  if (kind === "dfa") return [];
  const swapped = { ...given, accepting: given.accepting.map((accepts) => 1 - accepts) };
  const comparison =
    result.size < PICTURE_LIMITS.rows ? unlessPastLimit(() => compare(swapped, asNfa(result))) : null;
  const [word] = [comparison?.onlyInA, comparison?.onlyInB].filter((some) => !!some).sort(compareWords);
  const sentences = [
    voice.say(kind === "partial-dfa" ? COMBINE.whyComplete : COMBINE.whyDeterministic),
    ...(word ? [voice.say(COMBINE.swapFails, { word: showWord(word, given.alphabet, voice) })] : []),
  ];
  return [paragraph(joinText(sentences, " "))];
}
