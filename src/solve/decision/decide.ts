import { DECIDE } from "../../../assets/messages/decide.ts";
import type { Desk } from "../../command/command.ts";
import { isContextFree } from "../../core/grammar/chomsky.ts";
import { grammarRegularity } from "../../core/grammar/regularity.ts";
import type { Language } from "../../core/languages/language.ts";
import type { Input } from "../../notation/format.ts";
import type { Voice } from "../../reply/voice.ts";
import { automataOf, readOperands, type Sources } from "../closure/operands.ts";
import type { Route } from "../conversion/route.ts";
import { languageOf } from "../language.ts";
import { decideFiniteSet, decideRegular, refuteEmptySet } from "../languages/regularity.ts";
import { lacksAutomaton, setOf } from "../languages/sets.ts";
import { regularOf } from "../regular.ts";
import { type Answer, type Question, unknown } from "./answer.ts";
import { decideEmpty, decideInclusion, decideUniversal } from "./emptiness.ts";
import { decideFinite } from "./finiteness.ts";
import { decideAgainstDfa, refuteEmpty, refuteFinite, reportRegularity } from "./grammar.ts";
import { confirmRegular } from "./regularity.ts";
import { confirmByEnvelope, decideBySearch } from "./search.ts";

export async function decide(
  request: Sources & { readonly question: Question },
  desk: Desk,
): Promise<Answer> {
  const { question } = request;
  const inputs = await readOperands(
    question,
    question === "subset" || question === "disjoint" ? 2 : 1,
    request,
    desk,
  );
  const lacking = inputs.map(lacksAutomaton);
  if (!lacking.includes(true)) return withAutomata(question, await automataOf(inputs, desk), desk.voice);
  return withoutAutomata(question, inputs, lacking, desk);
}

function withAutomata(question: Question, operands: readonly Route[], voice: Voice): Answer {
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

async function withoutAutomata(
  question: Question,
  inputs: Input[],
  lacking: boolean[],
  desk: Desk,
): Promise<Answer> {
  const { voice } = desk;
  if (inputs.some((input) => input.kind === "grammar" && !isContextFree(input.grammar))) {
    return unknown([voice.say(DECIDE.notContextFree)], voice);
  }
  const side = question === "disjoint" && !lacking[0] ? 1 : 0;
  const input = inputs[side];
  const set = setOf(input);
  if (input.kind === "grammar") {
    const { grammar } = input;
    const regularity = question === "regular" && grammarRegularity(grammar);
    if (regularity && (regularity.regular !== null || !set))
      return reportRegularity(grammar, regularity, voice);
    if (question === "empty") return refuteEmpty(grammar, voice);
    if (question === "finite") return refuteFinite(grammar, voice);
    if ((question === "subset" || question === "disjoint") && !lacking[1 - side]) {
      return decideAgainstDfa(question, grammar, await regularOf(inputs[1 - side], desk, "ba"[side]), voice);
    }
  }
  if (question === "regular" || question === "finite") {
    if (!set) return unknown([], voice);
    return question === "regular" ? decideRegular(set, voice) : decideFiniteSet(set, voice);
  }
  const inhabited = question === "empty" && set && refuteEmptySet(set, voice);
  if (inhabited) return inhabited;
  const languages: Language[] = [];
  for (const [index, each] of inputs.entries()) languages.push(await languageOf(each, desk, "ab"[index]));
  if (input.kind === "set" && (question === "subset" || question === "disjoint")) {
    const other = languages[1 - side].dfa();
    const proof = other && confirmByEnvelope(question, side, input.language, other, voice);
    if (proof) return proof;
  }
  return decideBySearch(question, languages, voice);
}
