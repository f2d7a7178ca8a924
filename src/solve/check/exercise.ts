import { CHECK, TASKS } from "../../../assets/messages/check.ts";
import { WORK } from "../../../assets/messages/work.ts";
import type { Desk } from "../../command/command.ts";
import { isDeterministic } from "../../core/automata/complete.ts";
import type { Nfa } from "../../core/automata/nfa.ts";
import { asksForLanguage, type Task } from "../../core/checking/task.ts";
import type { BooleanOperation } from "../../core/closure/product.ts";
import type { Alphabet } from "../../core/word.ts";
import type { Input } from "../../notation/format.ts";
import type { Source } from "../../notation/source.ts";
import { phrase } from "../../reply/message.ts";
import { Refusal } from "../../reply/refusal.ts";

export type { Task };

/** A task with its input, and a student's answer to it. */
export interface Exercise {
  readonly task: Task;
  readonly input: Source;
  readonly b?: Source;
  readonly op?: BooleanOperation | "complement";
  /** Further symbols of Σ. When it is given, even empty, the answer has no say in what Σ is. */
  readonly alphabet?: Alphabet | string;
  readonly answer: Source;
  /** Whether the input is a hidden reference. Only its language is then used, never its states. */
  readonly secret?: boolean;
}

/** What is noted in reading the task is kept apart from what is noted on the answer, since a task may be secret. */
export interface Desks {
  readonly task: Desk;
  readonly answer: Desk;
}

export function desksOf(desk: Desk, secret: boolean): Desks {
  const { voice } = desk;
  return {
    task: secret ? { voice, note: () => {} } : desk,
    answer: { voice, note: (note) => desk.note(voice.say(WORK.yours, { note })) },
  };
}

/** The tasks that are done step by step start from the states of an automaton, so no other notation will do. */
export function givenAutomaton(input: Input, task: Task, option: string): Nfa {
  if (input.kind === "automaton") return input.nfa;
  throw new Refusal(phrase(CHECK.needsAutomaton, { task: phrase(TASKS[task]) }), {
    fix: phrase(CHECK.needsAutomatonFix),
    option,
  });
}

export function refuseUnlessDeterministic(nfa: Nfa, task: Task, option: string): void {
  if (isDeterministic(nfa)) return;
  throw new Refusal(phrase(CHECK.needsDfa, { task: phrase(TASKS[task]) }), {
    fix: phrase(CHECK.needsDfaFix),
    option,
  });
}

/** Refuses a second input or an operation that the task lacks or cannot use, as opposed to ignoring it. */
export function refuseMisfits({ task, b, op }: Pick<Exercise, "b" | "op"> & { task: string }): void {
  const combines = task === "product" || (asksForLanguage(task) && task !== "minimize");
  const unused =
    b && (!combines || op === "complement")
      ? "b"
      : op && (!combines || (task === "product" && op === "complement"))
        ? "op"
        : undefined;
  if (unused) throw new Refusal(phrase(CHECK.unused, { option: unused }), { fix: phrase(CHECK.unusedFix) });
  if (!b && (task === "product" || (op && op !== "complement"))) {
    throw new Refusal(phrase(CHECK.needsB), { fix: phrase(CHECK.needsBFix), option: "b" });
  }
}
