import { randomUUID } from "node:crypto";
import { PRACTICE } from "../../../assets/messages/practice.ts";
import quiz from "../../../commands/internal/quiz.ts";
import quizMark from "../../../commands/internal/quiz-mark.ts";
import type { Turn } from "../../command/stateful.ts";
import type { Group, GroupAnswer, Recipe } from "../../core/exercises/recipe.ts";
import type { RawOptions } from "../../reply/controls.ts";
import { phrase } from "../../reply/message.ts";
import { Refusal } from "../../reply/refusal.ts";
import { type Block, paragraph, type Reply } from "../../reply/reply.ts";
import { code, joinText, member, plain } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { answerGroup, answersTo, closeGroup, createGroup, findGroup } from "../../store/groups.ts";
import { exerciseGone } from "./worksheets.ts";

const MARKS = { right: "✓", wrong: "✗", unknown: "?" };
const MOST_ANSWERS = 8;
const MOST_NAMES = 25;

export async function startGroup(turn: Turn, recipe: Recipe): Promise<Reply> {
  const group: Group = { ...recipe, id: randomUUID(), host_id: turn.visitor.userId, revealed: 0 };
  const { reply } = await turn.compute(quiz, { group });
  await createGroup(turn.store, group, turn.now);
  return reply;
}

export async function answerInGroup(turn: Turn, id: string, given: RawOptions): Promise<Reply> {
  const { store, visitor, voice, now } = turn;
  const { result, reply } = await turn.compute(quizMark, { ...given, group: await groupOf(turn, id) });
  if (!(await answerGroup(store, id, { ...result, user_id: visitor.userId }, now))) {
    throw new Refusal(phrase(PRACTICE.tooLate), { code: "forbidden" });
  }
  const count = (await answersTo(store, id)).length;
  return { ...reply, pages: [[paragraph(voice.say(PRACTICE.soFar, { count }))]] };
}

export async function revealGroup(turn: Turn, id: string): Promise<Reply> {
  const { store, visitor, voice } = turn;
  const group = await groupOf(turn, id);
  if (group.host_id !== visitor.userId && !turn.isStaff) {
    throw new Refusal(phrase(PRACTICE.hostOnly), { code: "forbidden" });
  }
  const { reply } = await turn.compute(quiz, { group: { ...group, revealed: 1 } });
  await closeGroup(store, id);
  const answers = await answersTo(store, id);
  const right = answers.filter(({ verdict }) => verdict === "right").length;
  return {
    ...reply,
    verdict: voice.say(PRACTICE.revealed, { right, count: answers.length }),
    pages: [[paragraph(reply.verdict), ...reply.pages[0], ...tally(answers, voice)]],
  };
}

async function groupOf({ store }: Turn, id: string): Promise<Group> {
  const group = await findGroup(store, id);
  if (!group) throw exerciseGone();
  return group;
}

/** The answers, commonest first. Only those who were right are named. */
function tally(answers: readonly GroupAnswer[], voice: Voice): Block[] {
  const counts = new Map<string, GroupAnswer & { count: number }>();
  for (const given of answers) {
    const key = given.verdict + given.answer;
    counts.set(key, { ...given, count: (counts.get(key)?.count ?? 0) + 1 });
  }
  const lines = [...counts.values()]
    .sort((left, right) => right.count - left.count)
    .map(({ verdict, count, answer }) => [...plain(`${MARKS[verdict]} ${count} × `), ...code(answer)]);
  const names = answers.filter(({ verdict }) => verdict === "right").map(({ user_id }) => member(user_id));
  const named = joinText(
    names.length > MOST_NAMES ? [...names.slice(0, MOST_NAMES), plain("…")] : names,
    ", ",
  );
  const shown = [
    ...lines.slice(0, MOST_ANSWERS),
    ...(lines.length > MOST_ANSWERS
      ? [voice.say(PRACTICE.rarer, { count: lines.length - MOST_ANSWERS })]
      : []),
    ...(names.length > 0 ? [voice.say(PRACTICE.wereRight, { names: named })] : []),
  ];
  return shown.length > 0 ? [paragraph(joinText(shown, "\n"))] : [];
}
