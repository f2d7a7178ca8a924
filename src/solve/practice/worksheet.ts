import { z } from "zod";
import { PRACTICE, TOPIC_NAMES } from "../../../assets/messages/practice.ts";
import type { Desk, Solution } from "../../command/command.ts";
import { source } from "../../command/options.ts";
import type { Recipe, Worksheet } from "../../core/exercises/recipe.ts";
import { button } from "../../explain/result.ts";
import type { Button, Call, Control, Select } from "../../reply/controls.ts";
import { type Message, phrase } from "../../reply/message.ts";
import { type Block, paragraph, type Reply } from "../../reply/reply.ts";
import { code, joinText, plain, type Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import type { Exercise, Step } from "./exercise.ts";

/** What she does with an exercise. At most one field is set. */
export const action = z.object({
  guide: z.boolean().optional(),
  /** Positions in the step's list. */
  picked: z.union([z.string(), z.array(z.string())]).optional(),
  answer: source(PRACTICE.answer).optional(),
  giveUp: z.boolean().optional(),
});
export type Action = z.output<typeof action>;

const SLIPS_ALLOWED = 1;

/** The sheet after her action, and what she then sees. With no action it shows the sheet as it stands. */
export async function workOn(
  exercise: Exercise,
  sheet: Worksheet,
  done: Action,
  desk: Desk,
): Promise<Solution<Worksheet>> {
  const { voice } = desk;
  const shown = (result: Worksheet, feedback?: Reply): Solution<Worksheet> => ({
    result,
    reply: () => showSheet(exercise, result, feedback, done, voice),
  });
  const after = (correct: boolean | null, isLast: boolean): Worksheet => {
    const slips = sheet.slips + Number(correct === false);
    return { ...sheet, slips, outcome: isLast ? (slips <= SLIPS_ALLOWED ? "solved" : "missed") : null };
  };
  if (done.giveUp)
    return shown({ ...sheet, outcome: "missed" }, { verdict: voice.say(PRACTICE.solution), pages: [] });
  if (done.guide) return shown({ ...sheet, step: 0 });
  if (done.answer) {
    const { result, reply } = await exercise.grade(done.answer, sheet.slips, desk);
    return shown(after(result.correct, result.correct === true), await reply());
  }
  if (done.picked === undefined || sheet.step === null) return shown(sheet);
  const step = exercise.steps[sheet.step];
  const { chosen, correct } = judgePick(step, done.picked);
  const listed = (choices: readonly string[]): Text => joinText(choices.map(code), ", ");
  const facts = { answer: listed(step.right), chosen: listed(chosen) };
  const reason = step.because(chosen);
  const verdict = voice.say(correct ? PRACTICE.right : PRACTICE.wrong, facts);
  const next = { ...after(correct, sheet.step + 1 === exercise.steps.length), step: sheet.step + 1 };
  return shown(next, { verdict, pages: [reason.length > 0 ? [paragraph(reason)] : []] });
}

export function judgePick(
  { choices, right }: Step,
  picked: string | string[],
): { chosen: string[]; correct: boolean } {
  const chosen = choices.filter((_, position) => [picked].flat().includes(String(position)));
  return {
    chosen,
    correct: chosen.length === right.length && chosen.every((choice) => right.includes(choice)),
  };
}

export function selectFor({ choices, many }: Step, call: Call, voice: Voice): Select {
  return {
    type: "select",
    placeholder: voice.label(many ? PRACTICE.pickAll : PRACTICE.pickOne),
    option: "picked",
    choices: choices.map((label, position) => ({ label, value: String(position) })),
    many,
    call,
  };
}

export function sayTopic({ topic, level }: Omit<Recipe, "seed">, voice: Voice): Text {
  return voice.say(PRACTICE.about, { topic: phrase(TOPIC_NAMES[topic]), level });
}

function showSheet(
  exercise: Exercise,
  sheet: Worksheet,
  feedback: Reply | undefined,
  done: Action,
  voice: Voice,
): Reply {
  const [firstPage = []] = feedback?.pages ?? [];
  const lead = feedback ? [...firstPage, paragraph([...exercise.task, ...plain(".")])] : [];
  const [blocks, controls] = sheet.outcome
    ? closing(exercise, sheet, done, voice)
    : opening(exercise, sheet, done, voice);
  const about = voice.say(PRACTICE.numbered, { about: sayTopic(sheet, voice), seed: String(sheet.seed) });
  return {
    verdict: feedback?.verdict ?? exercise.task,
    pages: [[...lead, ...blocks]],
    notes: [about],
    controls,
  };
}

function opening(
  exercise: Exercise,
  sheet: Worksheet,
  { answer }: Action,
  voice: Voice,
): [Block[], Control[]] {
  const { given, steps } = exercise;
  const act = (label: Message, done: Action): Button => ({
    ...button(label, "internal practise", { sheet: sheet.id, version: sheet.version, ...done }, voice),
    replaces: true,
  });
  const giveUp = act(PRACTICE.showSolution, { giveUp: true });
  if (sheet.step === null) {
    const guide: Button = { ...act(PRACTICE.guided, { guide: true }), style: "primary" };
    const type = {
      ...act(answer ? PRACTICE.retry : PRACTICE.type, { answer }),
      asks: ["answer"],
    };
    return [
      [...given, paragraph(exercise.howToType)],
      [guide, type, giveUp],
    ];
  }
  const step = steps[sheet.step];
  const question = voice.say(PRACTICE.step, {
    step: sheet.step + 1,
    count: steps.length,
    question: step.question,
  });
  return [
    [...(step.work ?? given), paragraph(question)],
    [{ ...selectFor(step, act(PRACTICE.guided, {}).call, voice), replaces: true }, giveUp],
  ];
}

function closing(
  exercise: Exercise,
  sheet: Worksheet,
  { answer, picked }: Action,
  voice: Voice,
): [Block[], Control[]] {
  const tally = answer || picked ? [paragraph(voice.say(PRACTICE.done, { slips: sheet.slips }))] : [];
  return [
    [...(answer ? [] : exercise.solution), ...tally],
    [
      { ...button(PRACTICE.next, "practice start", {}, voice), style: "primary" },
      button(PRACTICE.sameTopic, "practice start", { topic: sheet.topic }, voice),
      button(PRACTICE.myProgress, "practice progress", {}, voice),
    ],
  ];
}
