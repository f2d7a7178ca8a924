import { COMBINE, type OPERATIONS, RECIPES, type WAYS } from "../../../assets/messages/combine.ts";
import { asNfa } from "../../core/automata/dfa.ts";
import { EPSILON, type Nfa } from "../../core/automata/nfa.ts";
import { type BooleanOperation, complement, product } from "../../core/closure/product.ts";
import { leftQuotient, rightQuotient } from "../../core/closure/quotients.ts";
import { concatenation, reverse, star } from "../../core/closure/regular-operations.ts";
import { shuffle, zipper } from "../../core/closure/shuffle.ts";
import { trim } from "../../core/closure/trim.ts";
import { explainDeMorgan, explainProduct, whyNotSwapAtOnce } from "../../explain/closure/boolean.ts";
import { showSet, showWord } from "../../explain/spelling.ts";
import { paragraph } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";
import type { Account } from "../built.ts";
import type { Route } from "../conversion/route.ts";
import { asDfas } from "./operands.ts";

export type Operation = keyof typeof OPERATIONS;
export type Way = keyof typeof WAYS;

interface Combination {
  readonly nfa: Nfa;
  readonly account: () => Omit<Account, "verdict">;
}

const ON_ANY_AUTOMATA = { concatenation, star, reverse, shuffle, zipper };

export function combineAutomata(
  operation: Operation,
  way: Way,
  operands: Route[],
  voice: Voice,
): Combination {
  switch (operation) {
    case "union":
    case "intersection":
    case "difference":
    case "symmetric-difference":
      return byProduct(operation, way, operands, voice);
    case "complement":
      return bySwapping(operands[0], voice);
    case "left-quotient":
    case "right-quotient":
      return byMarking(operation, operands, voice);
    default: {
      // These constructions need no complete automaton, and a trap state would only clutter them.
      const [a, b] = operands.map(({ nfa }) => trim(nfa));
      const nfa = ON_ANY_AUTOMATA[operation](a, b);
      const addsMoves = operation === "concatenation" || operation === "star";
      return {
        nfa,
        account: () => ({
          marks: { edgeEmphasis: ([, symbol]) => (addsMoves && symbol === EPSILON ? "run" : undefined) },
          summary: [paragraph(voice.say(RECIPES[operation]))],
          steps: operands.flatMap((operand) => operand.steps()),
        }),
      };
    }
  }
}

function byProduct(operation: BooleanOperation, way: Way, operands: Route[], voice: Voice): Combination {
  const { dfas, steps } = asDfas(operands, voice);
  const [a, b] = dfas;
  if (way === "de-morgan" && (operation === "union" || operation === "intersection")) {
    const inner = product(complement(a), complement(b), operation === "union" ? "intersection" : "union").dfa;
    return {
      nfa: asNfa(complement(inner)),
      account: () => ({ steps: [...steps(), ...explainDeMorgan(dfas, inner, operation, voice)] }),
    };
  }
  const { dfa } = product(a, b, operation, way === "full" ? way : "reachable");
  return {
    nfa: asNfa(dfa),
    account: () => ({ summary: explainProduct(dfas, dfa, operation, voice), steps: steps() }),
  };
}

function bySwapping(operand: Route, voice: Voice): Combination {
  const { dfas, steps } = asDfas([operand], voice);
  const result = complement(dfas[0]);
  const recipe = voice.say(RECIPES.complement, { sigma: showSet(result.alphabet, String) });
  return {
    nfa: asNfa(result),
    account: () => ({
      summary: [...whyNotSwapAtOnce(operand.nfa, result, voice), paragraph(recipe)],
      steps: steps(),
    }),
  };
}

function byMarking(
  operation: "left-quotient" | "right-quotient",
  operands: Route[],
  voice: Voice,
): Combination {
  const { dfas, steps } = asDfas(operands, voice);
  const { nfa, witnessOf } = (operation === "left-quotient" ? leftQuotient : rightQuotient)(dfas[0], dfas[1]);
  const captions = (state: number): string | undefined => {
    const witness = witnessOf(state);
    return witness ? showWord(witness, nfa.alphabet, voice) : undefined;
  };
  const summary = [RECIPES[operation], COMBINE.witnesses].map((message) => paragraph(voice.say(message)));
  return { nfa, account: () => ({ marks: { captions }, summary, steps: steps() }) };
}
