import type { z } from "zod";
import { PRACTICE } from "../../../assets/messages/practice.ts";
import type { Desk } from "../../command/command.ts";
import type { Group, GroupAnswer } from "../../core/exercises/recipe.ts";
import { paragraph, type Reply } from "../../reply/reply.ts";
import { clip, code, joinText, member, plain } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import type { Exercise } from "./exercise.ts";
import { action, judgePick, sayTopic, selectFor } from "./worksheet.ts";

export const groupAnswer = action.pick({ picked: true, answer: true });

const LONGEST_SHOWN = 80;

/** It does not name the seed, with which anyone could fetch the solution. */
export function poseToGroup(exercise: Exercise, group: Group, voice: Voice): Reply {
  const { task, given, howToType, quiz } = exercise;
  const options = { group: group.id };
  const call = { command: "internal quiz-answer", options };
  const reveal = { command: "internal quiz-reveal", options };
  return {
    verdict: task,
    pages: [
      [...given, paragraph(howToType), paragraph(voice.say(PRACTICE.quiz, { question: quiz.question }))],
    ],
    notes: [sayTopic(group, voice), voice.say(PRACTICE.secret, { host: member(group.host_id) })],
    controls: [
      selectFor(quiz, call, voice),
      { type: "button", label: voice.label(PRACTICE.type), style: "primary", call, asks: ["answer"] },
      { type: "button", label: voice.label(PRACTICE.reveal), call: reveal, replaces: true },
    ],
  };
}

export function solveForGroup({ task, given, quiz, solution }: Exercise, group: Group, voice: Voice): Reply {
  const { topic, level } = group;
  const key = [...quiz.question, ...plain(" "), ...joinText(quiz.right.map(code), ", ")];
  const call = { command: "practice group", options: { topic, level } };
  return {
    verdict: task,
    pages: [[...given, paragraph(voice.say(PRACTICE.solution)), ...solution, paragraph(key)]],
    notes: [sayTopic(group, voice)],
    controls: [{ type: "button", label: voice.label(PRACTICE.another), call }],
  };
}

export async function markForGroup(
  { quiz, grade }: Exercise,
  { answer, picked = [] }: z.output<typeof groupAnswer>,
  desk: Desk,
): Promise<Omit<GroupAnswer, "user_id">> {
  if (!answer) {
    const { chosen, correct } = judgePick(quiz, picked);
    return { answer: chosen.join(", "), verdict: correct ? "right" : "wrong" };
  }
  const { correct } = (await grade(answer, 0, desk)).result;
  const line = answer.text
    .trim()
    .replace(/\s*\n\s*/g, "; ")
    .replace(/\s+/g, " ");
  return {
    answer: clip(line, LONGEST_SHOWN),
    verdict: correct === null ? "unknown" : correct ? "right" : "wrong",
  };
}
