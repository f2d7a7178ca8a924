import { DECIDE, REDUCTIONS } from "../../../assets/messages/decide.ts";
import { compareDfas } from "../../core/automata/compare.ts";
import { asNfa } from "../../core/automata/dfa.ts";
import type { Nfa } from "../../core/automata/nfa.ts";
import { reachable } from "../../core/automata/reachable.ts";
import { shortestAccepted } from "../../core/automata/shortest.ts";
import { complement, product } from "../../core/closure/product.ts";
import { shortestWordOf } from "../../core/decision/emptiness.ts";
import type { Word } from "../../core/word.ts";
import { diagramBlocks } from "../../explain/automaton.ts";
import { explainProduct } from "../../explain/closure/boolean.ts";
import { paged } from "../../explain/pages.ts";
import { explainRun } from "../../explain/runs/run.ts";
import { showWord } from "../../explain/spelling.ts";
import { PICTURE_LIMITS } from "../../reply/pictures.ts";
import { type Block, paragraph } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";
import { asDfas } from "../closure/operands.ts";
import type { Route } from "../conversion/route.ts";
import { type Answer, yesUnless } from "./answer.ts";

export function decideEmpty({ nfa }: Route, voice: Voice): Answer {
  const witness = shortestWordOf(nfa);
  return yesUnless(witness, "empty", nfa.alphabet, voice, () => {
    const evidence = witness ? explainRun(nfa, witness, voice) : reachablePart(nfa, voice);
    return { pages: [[...evidence, paragraph(voice.say(REDUCTIONS.empty))]] };
  });
}

export function decideUniversal(operand: Route, voice: Voice): Answer {
  const { dfas, steps } = asDfas([operand], voice);
  const witness = shortestAccepted(complement(dfas[0]));
  return yesUnless(witness, "universal", operand.nfa.alphabet, voice, () => {
    const evidence = witness ? explainRun(operand.nfa, witness, voice) : reachablePart(asNfa(dfas[0]), voice);
    const earlier = steps();
    return {
      pages: [
        [...evidence, paragraph(voice.say(REDUCTIONS.universal))],
        ...paged(earlier.length > 1 ? earlier : []),
      ],
    };
  });
}

/** A and B are disjoint exactly when A ⊆ co(B). The answer needs no product, so only a small one is built. */
export function decideInclusion(
  question: "subset" | "disjoint",
  operands: readonly Route[],
  voice: Voice,
): Answer {
  const { dfas, steps } = asDfas(operands, voice);
  const [a, b] = dfas;
  const witness = compareDfas(a, question === "subset" ? b : complement(b)).onlyInA;
  return yesUnless(witness, question, a.alphabet, voice, () => {
    const reduction = paragraph(voice.say(REDUCTIONS[question]));
    const operation = question === "subset" ? "difference" : "intersection";
    const isSmall = a.size * b.size <= PICTURE_LIMITS.rows ** 2;
    const table = isSmall ? explainProduct(dfas, product(a, b, operation).dfa, operation, voice) : [];
    const runs = witness ? [operands.flatMap(({ nfa }, side) => runIn("AB"[side], nfa, witness, voice))] : [];
    return { pages: [...runs, [reduction, ...table], ...paged(steps())] };
  });
}

function runIn(side: string, nfa: Nfa, word: Word, voice: Voice): Block[] {
  return explainRun(
    nfa,
    word,
    voice,
    voice.label(DECIDE.runIn, { side, word: showWord(word, nfa.alphabet, voice) }),
  );
}

function reachablePart(nfa: Nfa, voice: Voice): Block[] {
  const isReached = reachable(nfa);
  return diagramBlocks(nfa, voice, { emphasis: (state) => (isReached[state] ? undefined : "faded") });
}
