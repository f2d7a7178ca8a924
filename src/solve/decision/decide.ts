import type { Desk } from "../../command/command.ts";
import { isContextFree } from "../../core/grammar/chomsky.ts";
import { grammarRegularity } from "../../core/grammar/regularity.ts";
import { automataOf, readOperands, type Sources } from "../closure/operands.ts";
import type { Answer, Question } from "./answer.ts";
import { decideEmpty, decideInclusion, decideUniversal } from "./emptiness.ts";
import { decideFinite } from "./finiteness.ts";
import { refuteEmpty, refuteFinite, reportRegularity } from "./grammar.ts";
import { confirmRegular } from "./regularity.ts";

export async function decide(
  request: Sources & { readonly question: Question },
  desk: Desk,
): Promise<Answer> {
  const { voice } = desk;
  const { question } = request;
  const inputs = await readOperands(
    question,
    question === "subset" || question === "disjoint" ? 2 : 1,
    request,
    desk,
  );
  if (inputs[0].kind === "grammar") {
    const { grammar } = inputs[0];
    const regularity = grammarRegularity(grammar);
    if (!("nfa" in regularity)) {
      if (question === "regular") return reportRegularity(grammar, regularity, voice);
      if (question === "empty" && isContextFree(grammar)) return refuteEmpty(grammar, voice);
      if (question === "finite" && isContextFree(grammar)) return refuteFinite(grammar, voice);
    }
  }
  const operands = await automataOf(inputs, desk);
  switch (question) {
    case "empty":
      return decideEmpty(operands[0], voice);
    case "finite":
      return decideFinite(operands[0].nfa, voice);
    case "universal":
      return decideUniversal(operands[0], voice);
    case "regular":
      return confirmRegular(operands[0].nfa, voice);
    default:
      return decideInclusion(question, operands, voice);
  }
}
