import { RESULTS } from "../../../assets/messages/assignment-results.ts";
import { SLIP_NAMES } from "../../../assets/messages/check.ts";
import type { Turn } from "../../command/stateful.ts";
import type { Grade } from "../../core/checking/credit.ts";
import { paged } from "../../explain/pages.ts";
import type { Table } from "../../reply/pictures.ts";
import { type Block, paragraph, type Reply } from "../../reply/reply.ts";
import { clip, instant, joinText, member, type Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { type Assignment, findProblem } from "../../store/assignments.ts";
import { type Submission, submissionsTo, UNDECIDED } from "../../store/submissions.ts";
import { problemPages } from "./problem.ts";
import { bestOf, pointsFor } from "./standing.ts";

const GROUPS_SHOWN = 5;
const BAR_LENGTH = 10;
const SAMPLE_LENGTH = 300;
const ATTEMPTS_SHOWN = 5;

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.get(keyOf(item))?.push(item) ?? groups.set(keyOf(item), [item]);
  return [...groups.values()];
}

export function byStudent(submissions: readonly Submission[]): Submission[][] {
  return groupBy(submissions, ({ userId }) => userId);
}

/** What is wrong with an answer, in the reader's language. */
export function mistakeIn({ slip, witness, place }: Grade, voice: Voice): Text {
  const parts = [
    slip && voice.say(SLIP_NAMES[slip]),
    witness !== undefined && voice.say(RESULTS.wrongOn, { word: clip(witness, 60) || voice.letters.eps }),
    place && voice.say(RESULTS.wrongAt, { place: clip(place, 60) }),
  ].filter((part) => typeof part === "object");
  return parts.length > 0 ? joinText(parts, ", ") : voice.say(RESULTS.other);
}

/** It names no student, since a reply with a table is stored and would outlast her deleting her data. */
export async function results(assignment: Assignment, { store, voice }: Turn): Promise<Reply> {
  const { id, title, points } = assignment;
  const submissions = await submissionsTo(store, id);
  const students = byStudent(submissions);
  const scores = students.flatMap((hers) => bestOf(hers)?.work?.score ?? []).sort((a, b) => a - b);
  const waiting = students.filter((hers) => hers[0].attempt === UNDECIDED && bestOf(hers)?.work?.score !== 1);
  const erased = students.filter((hers) => hers.some(({ work }) => work === null)).length;
  const remarks = [
    waiting.length > 0 && voice.say(RESULTS.waiting, { count: waiting.length }),
    erased > 0 && voice.say(RESULTS.erased, { count: erased }),
  ].flatMap((remark) => (remark ? [paragraph(remark)] : []));
  if (submissions.length === 0) return { verdict: voice.say(RESULTS.none, { title }), pages: [] };
  if (scores.length === 0) return { verdict: voice.say(RESULTS.ungraded, { title }), pages: [remarks] };

  const middle = (scores.length - 1) / 2;
  const mean = pointsFor(scores.reduce((sum, score) => sum + score) / scores.length, assignment);
  const median = pointsFor((scores[Math.floor(middle)] + scores[Math.ceil(middle)]) / 2, assignment);
  const call = { command: "assignment export", options: { assignment: id } };
  return {
    verdict: voice.say(RESULTS.summary, { title, students: scores.length, mean, median, points }),
    pages: paged([
      [spreadOf(scores, assignment, voice), ...remarks],
      ...commonest(assignment, submissions, voice),
    ]),
    controls: [{ type: "button", label: "CSV", call }],
  };
}

/** Scores are mostly quarters, so each quarter of the points has a row. */
function spreadOf(scores: readonly number[], assignment: Assignment, voice: Voice): Table {
  const pointsAt = (quarters: number): string =>
    pointsFor(quarters / 4, assignment).toLocaleString(voice.locale);
  const counts = [4, 3, 2, 1, 0].map((quarters) => ({
    range: quarters === 4 ? pointsAt(4) : `${pointsAt(quarters)} … <${pointsAt(quarters + 1)}`,
    count: scores.filter((score) => Math.floor(score * 4) === quarters).length,
  }));
  const most = Math.max(...counts.map(({ count }) => count));
  const title = voice.label(RESULTS.spread);
  return {
    type: "table",
    title,
    alt: `${title}. ${counts.map(({ range, count }) => `${range}: ${count}`).join("; ")}`,
    rows: [
      [voice.label(RESULTS.points), voice.label(RESULTS.students), ""].map((text) => ({
        text,
        heading: true,
      })),
      ...counts.map(({ range, count }) => {
        const length = Math.ceil((count / most) * BAR_LENGTH);
        return [range, String(count), "■".repeat(length) + "□".repeat(BAR_LENGTH - length)].map((text) => ({
          text,
          literal: true,
        }));
      }),
    ],
  };
}

/** Where each student has her own instance, languages cannot be compared, and only the slips are. */
function commonest({ generator }: Assignment, submissions: readonly Submission[], voice: Voice): Block[][] {
  const wrong = submissions.flatMap(({ userId, work }) =>
    work && work.score !== null && work.score < 1
      ? [{ userId, work, key: (generator ? work.slip : work.group) ?? "" }]
      : [],
  );
  return groupBy(wrong, ({ key }) => key)
    .map((group) => ({ work: group[0].work, count: new Set(group.map(({ userId }) => userId)).size }))
    .sort((a, b) => b.count - a.count)
    .slice(0, GROUPS_SHOWN)
    .map(({ work, count }, rank) => [
      ...(rank === 0 ? [paragraph(voice.say(RESULTS.commonest))] : []),
      paragraph(
        voice.say(RESULTS.group, {
          count,
          what: mistakeIn(generator ? { score: work.score, slip: work.slip } : work, voice),
        }),
      ),
      ...(generator ? [] : [{ type: "code", text: clip(work.answer, SAMPLE_LENGTH) } as const]),
    ]);
}

/** One page without controls, so that it is not stored. The export has every attempt in full. */
export async function resultsOf(userId: string, assignment: Assignment, turn: Turn): Promise<Reply> {
  const { store, voice } = turn;
  const hers = await submissionsTo(store, assignment.id, userId);
  if (hers.length === 0) return { verdict: voice.say(RESULTS.none, { title: assignment.title }), pages: [] };
  const problem = assignment.generator && (await findProblem(store, assignment, userId));
  const latest = hers.filter(
    ({ attempt }, index) => attempt === UNDECIDED || index >= hers.length - ATTEMPTS_SHOWN,
  );
  const steps = latest.map(({ attempt, work, at }): Block[] => {
    const heading = (outcome: Text): Block =>
      paragraph(voice.say(RESULTS.attempt, { attempt: attempt || "–", time: instant(at), outcome }));
    if (!work) return [heading(voice.say(RESULTS.deleted))];
    const { score } = work;
    const outcome =
      score === null
        ? voice.say(RESULTS.undecided)
        : joinText(
            [
              voice.say(RESULTS.score, { score: pointsFor(score, assignment), points: assignment.points }),
              ...(score < 1 ? [mistakeIn(work, voice)] : []),
            ],
            ", ",
          );
    return [heading(outcome), { type: "code", text: clip(work.answer, SAMPLE_LENGTH) }];
  });
  return {
    verdict: voice.say(RESULTS.of, { title: assignment.title, name: member(userId) }),
    pages: [[...(problem ? await problemPages(problem, turn) : []), ...steps].flat()],
  };
}
