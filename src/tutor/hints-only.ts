import { TASKS } from "../../assets/messages/check.ts";
import { HINTS_ONLY, NUDGES } from "../../assets/messages/hints-only.ts";
import check from "../../commands/check.ts";
import fingerprint from "../../commands/internal/fingerprint.ts";
import { isSource } from "../command/bind.ts";
import type { Command } from "../command/command.ts";
import type { Turn } from "../command/stateful.ts";
import type { Button, RawOptions } from "../reply/controls.ts";
import { paragraph, type Reply } from "../reply/reply.ts";
import type { Text } from "../reply/text.ts";
import { givenInputs } from "../store/assignments.ts";

type Task = keyof typeof TASKS | "pumping";

const CONVERSIONS: Readonly<Record<string, Task>> = {
  dfa: "subset",
  nfa: "nfa",
  "epsilon-nfa": "nfa",
  regex: "regex",
  grammar: "grammar",
};

/**
 * The hint to give in place of a command's solution, or null to let it run. It is a nudge and no protection.
 * With no open assignment this costs one indexed query, and no worker.
 */
export async function holdBack(
  command: Pick<Command, "name" | "solves">,
  options: RawOptions,
  turn: Turn,
): Promise<Reply | null> {
  const isCheck = command.name === check.name;
  if (turn.isStaff || (isCheck && options.hint !== "fix")) return null;
  const ground = await groundFor(command.solves === true, options, turn);
  if (!ground) return null;
  const { voice } = turn;
  if (isCheck) {
    const { result, reply } = await turn.compute(check, { ...options, hint: "place" });
    if (!result.mistake) return reply;
    const [first = [], ...later] = reply.pages;
    const controls = reply.controls?.filter(({ call }) => call.options.hint === undefined);
    return {
      ...reply,
      pages: [[...first, paragraph(ground.verdict), paragraph(voice.say(HINTS_ONLY.noFix))], ...later],
      controls,
    };
  }

  const task = ground.task ?? taskOf(command.name, options);
  const nudge = NUDGES[task === "rounds" ? "minimize" : (task ?? "other")];
  const input = options.input ?? options.a;
  const call = { command: check.name, options: { task, input, ...(task === "product" && { b: options.b }) } };
  const button: Button = {
    type: "button",
    label: voice.label(HINTS_ONLY.check),
    style: "primary",
    call,
    asks: task === "product" ? ["answer", "b"] : ["answer"],
  };
  return {
    verdict: ground.verdict,
    pages: [[paragraph(voice.say(nudge)), paragraph(voice.say(HINTS_ONLY.useCheck))]],
    controls: input && task && task in TASKS ? [button] : [],
  };
}

/** Only inputs that students are given have fingerprints, so a refusal tells them nothing new. */
async function groundFor(
  solves: boolean,
  options: RawOptions,
  turn: Turn,
): Promise<{ verdict: Text; task?: Task } | null> {
  const { visitor, voice, settings, store, now } = turn;
  if (visitor.guildId === null) return null;
  if (settings.hintsOnly && solves) return { verdict: voice.say(HINTS_ONLY.server) };
  // A command that solves nothing, such as /show, still draws an automaton for an expression.
  const given = await givenInputs(store, visitor.guildId, visitor.userId, now);
  const open = given.filter(({ task }) => solves || task === "dfa" || task === "nfa" || task === "minimize");
  const texts = Object.values(options)
    .filter(isSource)
    .filter(({ option }) => option !== "answer")
    .map(({ text }) => text);
  if (open.length === 0 || texts.length === 0) return null;
  const { result } = await turn.compute(fingerprint, { texts, skipAutomata: !solves });
  const match = open.find(({ prints }) => prints.some((print) => result.includes(print)));
  return match ? { verdict: voice.say(HINTS_ONLY.assigned, { title: match.title }), task: match.task } : null;
}

function taskOf(command: string, { method, to, op }: RawOptions): Task | undefined {
  if (command === "minimize") return method === "pairs" ? "pairs" : "minimize";
  if (command === "convert") return CONVERSIONS[String(to)];
  if (command === "combine") return op === "intersection" ? "product" : undefined;
  return command.startsWith("pump") ? "pumping" : undefined;
}
