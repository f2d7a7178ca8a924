import { CONVERT, METHODS, type TARGETS } from "../../../assets/messages/convert.ts";
import { MACHINES } from "../../../assets/messages/machines.ts";
import type { Desk, Solution } from "../../command/command.ts";
import { toDfa } from "../../core/automata/determinize.ts";
import { asMoore } from "../../core/machines/convert.ts";
import { button, sized } from "../../explain/result.ts";
import type { Input } from "../../notation/format.ts";
import type { Source } from "../../notation/source.ts";
import { phrase } from "../../reply/message.ts";
import { Refusal } from "../../reply/refusal.ts";
import { paragraph, type Reply } from "../../reply/reply.ts";
import { builtAutomaton } from "../built.ts";
import { readInput } from "../input.ts";
import { convertMachine } from "../machines/convert.ts";
import type { MachineJson } from "../machines/show.ts";
import { convertChart } from "../statecharts/convert.ts";
import { convertToGrammar } from "./grammar.ts";
import { convertToRegex, simplifyRegex } from "./regex.ts";
import { deterministic, firstAutomaton, lean, withoutEpsilon } from "./route.ts";

type Target = keyof typeof TARGETS;
type Method = keyof typeof METHODS;
type Converted = Solution<{ text: string; automaton?: MachineJson }>;

interface Request {
  readonly input: Source;
  readonly to: Target;
  readonly method?: Method;
  readonly alphabet?: string;
}

/** The methods that lead to a target, the default first. */
const METHODS_FOR: Partial<Record<Target, readonly Method[]>> = {
  dfa: ["subsets", "saturation"],
  nfa: ["saturation"],
  regex: ["equations", "elimination"],
  grammar: ["right-linear", "left-linear"],
};

export async function convert(request: Request, desk: Desk): Promise<Converted> {
  const { to, alphabet } = request;
  const methods = METHODS_FOR[to] ?? [];
  const method = request.method ?? methods[0];
  if (request.method && !methods.includes(method)) {
    const [fitting] = Object.entries(METHODS_FOR).filter(([, some]) => some.includes(method));
    const fix = phrase(CONVERT.wrongMethodFix, { to: fitting[0] });
    throw new Refusal(phrase(CONVERT.wrongMethod, { method, to }), { fix });
  }
  const input = await readInput(request.input, desk, { alphabet });
  const solution = await converted(input, to, method, desk);
  const hasOtherWays = to === "grammar" || (to === "regex" && input.kind !== "regex");
  const others = hasOtherWays ? methods.filter((other) => other !== method) : [];
  const reply = async (): Promise<Reply> => {
    const { controls = [], ...rest } = await solution.reply();
    const ways = others.map((other) =>
      button(METHODS[other], "convert", { ...request, method: other }, desk.voice),
    );
    return { ...rest, controls: [...controls, ...ways] };
  };
  return { ...solution, reply };
}

async function converted(
  input: Input,
  to: Target,
  method: Method | undefined,
  desk: Desk,
): Promise<Converted> {
  const { voice } = desk;
  if (input.kind === "statechart" && to !== "regex" && to !== "grammar")
    return convertChart(input.chart, to, desk);
  const hasOutput = to === "mealy" || to === "moore";
  if (input.kind === "machine") {
    if (hasOutput) return convertMachine(input.machine, to, desk);
    throw new Refusal(phrase(CONVERT.onlyMachines, { to }), { fix: phrase(CONVERT.onlyMachinesFix) });
  }
  const first = await firstAutomaton(input, desk);
  if (hasOutput) {
    desk.note(voice.say(MACHINES.fromAcceptor));
    return convertMachine(asMoore(toDfa(deterministic(first, voice).nfa)), to, desk);
  }
  if (to === "grammar")
    return convertToGrammar(lean(first, input, desk), method === "left-linear" ? "left" : "right", desk);
  if (to === "regex") {
    if (input.kind === "regex") return simplifyRegex(input.regex, first.nfa, desk);
    return convertToRegex(first, method === "elimination" ? method : "equations", desk);
  }
  const second = method === "saturation" ? withoutEpsilon(first, voice) : first;
  const { nfa, steps } = to === "dfa" ? deterministic(second, voice) : second;
  const isUnchanged = input.kind === "automaton" && input.nfa === nfa;
  return builtAutomaton(nfa, desk, () => ({
    verdict: voice.tell(sized(nfa)),
    summary: isUnchanged ? [paragraph(voice.say(CONVERT.nothingToDo))] : [],
    steps: steps(),
  }));
}
