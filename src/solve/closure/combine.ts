import { COMBINE, OPERATIONS, WAYS } from "../../../assets/messages/combine.ts";
import type { Desk, Solution } from "../../command/command.ts";
import { sampleOf } from "../../explain/first-words.ts";
import { button, sized } from "../../explain/result.ts";
import type { AutomatonJson } from "../../notation/json.ts";
import { phrase } from "../../reply/message.ts";
import { Refusal } from "../../reply/refusal.ts";
import { builtAutomaton } from "../built.ts";
import { combineAutomata, type Operation, type Way } from "./automata.ts";
import { uniteGrammars } from "./grammars.ts";
import { automataOf, readOperands, type Sources } from "./operands.ts";

const UNARY: readonly Operation[] = ["complement", "star", "reverse"];
const BOOLEAN: readonly Operation[] = ["union", "intersection", "difference", "symmetric-difference"];

const APPLIES_TO: Record<Way, readonly Operation[]> = {
  reachable: BOOLEAN,
  full: BOOLEAN,
  "de-morgan": ["union", "intersection"],
  grammar: ["union"],
};

export async function combine(
  request: Sources & { readonly op: Operation; readonly method?: Way },
  desk: Desk,
): Promise<Solution<{ text: string; automaton?: AutomatonJson }>> {
  const { voice } = desk;
  const { op, method } = request;
  if (method && !APPLIES_TO[method].includes(op)) {
    const fix = phrase(COMBINE.wrongMethodFix, { ops: APPLIES_TO[method].join(", ") });
    throw new Refusal(phrase(COMBINE.wrongMethod, { method, op }), { fix });
  }
  const inputs = await readOperands(op, UNARY.includes(op) ? 1 : 2, request, desk);
  const way =
    method ?? (op === "union" && inputs.every(({ kind }) => kind === "grammar") ? "grammar" : "reachable");
  const controls = (Object.keys(WAYS) as Way[])
    .filter((other) => other !== way && APPLIES_TO[other].includes(op))
    .map((other) => button(WAYS[other], "combine", { ...request, method: other }, voice));
  if (way === "grammar") return uniteGrammars(inputs, controls, desk);

  const { nfa, account } = combineAutomata(op, way, await automataOf(inputs, desk), voice);
  return builtAutomaton(nfa, desk, () => {
    const { summary = [], ...rest } = account();
    const verdict = voice.say(COMBINE.verdict, { operation: phrase(OPERATIONS[op]), automaton: sized(nfa) });
    return { ...rest, verdict, summary: [...sampleOf(nfa, 6, voice), ...summary], controls };
  });
}
