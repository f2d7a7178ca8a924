import { ASSIGNED_TASKS, ASSIGNMENT, INSTRUCTIONS } from "../../../assets/messages/assignments.ts";
import { CHECK, OPERATIONS } from "../../../assets/messages/check.ts";
import type { Turn } from "../../command/stateful.ts";
import { paged } from "../../explain/pages.ts";
import { showSet } from "../../explain/spelling.ts";
import type { Button, Select } from "../../reply/controls.ts";
import { phrase } from "../../reply/message.ts";
import { type Page, paragraph, type Reply } from "../../reply/reply.ts";
import { instant, joinText, plain, type Text } from "../../reply/text.ts";
import { type Assignment, assignmentsOf, isOpen, type Problem } from "../../store/assignments.ts";
import { submissionsTo } from "../../store/submissions.ts";
import { requireServer } from "../rights.ts";
import { problemOf, problemPages } from "./problem.ts";
import { attemptsLeft, standing } from "./standing.ts";

const MOST_CHOICES = 25;

function termsOf(assignment: Assignment, { voice, now }: Turn): Text {
  const { task, points, attempts, endsAt } = assignment;
  const end =
    endsAt === null
      ? voice.say(ASSIGNMENT.noDeadline)
      : voice.say(isOpen(assignment, now) ? ASSIGNMENT.due : ASSIGNMENT.ended, { time: instant(endsAt) });
  const tries =
    attempts === undefined ? voice.say(ASSIGNMENT.anyAttempts) : voice.say(ASSIGNMENT.attempts, { attempts });
  return joinText(
    [voice.say(ASSIGNED_TASKS[task]), voice.say(ASSIGNMENT.points, { points }), tries, end],
    " · ",
  );
}

/** The assignment as students see it. Without a problem it is what all instances have in common. */
export async function statementOf(
  assignment: Assignment,
  problem: Problem | undefined,
  turn: Turn,
): Promise<Page[]> {
  const { voice } = turn;
  const { text, task, op = task === "product" ? "intersection" : undefined } = assignment;
  const lines = [
    termsOf(assignment, turn),
    text && plain(text),
    op && voice.say(CHECK.operation, { op: phrase(OPERATIONS[op]) }),
    problem?.secret &&
      !problem.description &&
      voice.say(ASSIGNMENT.alphabet, { symbols: showSet(problem.alphabet, String) }),
    !problem && voice.say(ASSIGNMENT.individual),
  ].filter((line) => typeof line === "object");
  const [first = [], ...later] = problem ? await problemPages(problem, turn) : [];
  return [[paragraph(joinText(lines, "\n")), ...first, paragraph(voice.say(INSTRUCTIONS[task]))], ...later];
}

export function submitButton({ id, task }: Assignment, label: string, typed: object = {}): Button {
  const call = { command: "assignment submit", options: { assignment: id, ...typed } };
  return {
    type: "button",
    label,
    style: "primary",
    call,
    asks: task === "pumping" ? ["answer", "i"] : ["answer"],
  };
}

/** For a channel: it holds nothing about any one student. */
export async function announcement(assignment: Assignment, turn: Turn): Promise<Reply> {
  const { voice, now } = turn;
  const problem = assignment.generator ? undefined : await problemOf(assignment, turn);
  const call = { command: "internal assignment", options: { assignment: assignment.id } };
  const open: Button = { type: "button", label: voice.label(ASSIGNMENT.open), call };
  return {
    verdict: voice.say(ASSIGNMENT.title, { title: assignment.title }),
    pages: await statementOf(assignment, problem, turn),
    controls:
      problem && isOpen(assignment, now)
        ? [submitButton(assignment, voice.label(ASSIGNMENT.handIn)), open]
        : [open],
  };
}

/** For one student alone: her instance, her best score and her attempts. */
export async function ownView(assignment: Assignment, turn: Turn): Promise<Reply> {
  const { voice, now, store, visitor } = turn;
  const hers = await submissionsTo(store, assignment.id, visitor.userId);
  const maySubmit = isOpen(assignment, now) && attemptsLeft(assignment, hers) > 0;
  return {
    verdict: joinText(
      [voice.say(ASSIGNMENT.title, { title: assignment.title }), standing(assignment, hers, turn)].filter(
        ({ length }) => length > 0,
      ),
      " · ",
    ),
    pages: await statementOf(assignment, await problemOf(assignment, turn), turn),
    controls: maySubmit ? [submitButton(assignment, voice.label(ASSIGNMENT.handIn))] : [],
  };
}

export async function listAssignments(turn: Turn): Promise<Reply> {
  const { voice, now } = turn;
  const all = await assignmentsOf(turn.store, requireServer(turn));
  if (all.length === 0) return { verdict: voice.say(ASSIGNMENT.none), pages: [] };
  const open = all.filter((assignment) => isOpen(assignment, now));
  const sorted = [...open, ...all.filter((assignment) => !open.includes(assignment))];
  const select: Select = {
    type: "select",
    placeholder: voice.label(ASSIGNMENT.openOne),
    option: "assignment",
    choices: sorted.slice(0, MOST_CHOICES).map(({ id, title }) => ({ label: title, value: id })),
    call: { command: "internal assignment", options: {} },
  };
  const entryOf = (assignment: Assignment): Text =>
    joinText([voice.say(ASSIGNMENT.title, { title: assignment.title }), termsOf(assignment, turn)], "\n");
  return {
    verdict: voice.say(ASSIGNMENT.count, { open: open.length, closed: all.length - open.length }),
    pages: paged(sorted.map((assignment) => [paragraph(entryOf(assignment))])),
    controls: [select],
  };
}
