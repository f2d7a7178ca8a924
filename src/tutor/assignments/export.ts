import { stringify } from "csv-stringify/sync";
import { DateTime } from "luxon";
import { RESULTS } from "../../../assets/messages/assignment-results.ts";
import type { Turn } from "../../command/stateful.ts";
import { LOCALES, type Locale } from "../../reply/message.ts";
import { paragraph, type Reply, type TextFile } from "../../reply/reply.ts";
import { unstyled } from "../../reply/text.ts";
import { Voice } from "../../reply/voice.ts";
import type { Assignment } from "../../store/assignments.ts";
import { type Submission, submissionsTo, UNDECIDED } from "../../store/submissions.ts";
import { byStudent, mistakeIn } from "./results.ts";
import { attemptsUsed, bestOf, pointsFor } from "./standing.ts";

/**
 * Excel takes its separator and decimal sign from the system's language, and a `sep=` line makes it ignore
 * the mark that says UTF-8. No one file opens rightly in both languages, so there is one for each.
 */
export async function exportGrades(assignment: Assignment, all: boolean, turn: Turn): Promise<Reply> {
  const { store, voice, settings } = turn;
  const students = byStudent(await submissionsTo(store, assignment.id));
  const shown = students.flatMap((hers) =>
    (all ? hers : [bestOf(hers) ?? hers[0]]).map((submission) => ({ submission, hers })),
  );
  const stem = assignment.title.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "") || "grades";
  const fileFor = (locale: Locale): TextFile => {
    const its = new Voice(locale, voice.conventions);
    const rows = shown.map(({ submission, hers }) =>
      rowOf(submission, hers, assignment, its, settings.timeZone),
    );
    const text = stringify([its.label(RESULTS.columns).split(","), ...rows], {
      bom: true,
      delimiter: locale === "de" ? ";" : ",",
      record_delimiter: "windows",
      quoted_match: /[\r\n]/,
      escape_formulas: true,
    });
    return { type: "file", name: `${stem}-${locale}.csv`, text };
  };
  const locales = [voice.locale, ...LOCALES.filter((locale) => locale !== voice.locale)];
  return {
    verdict: voice.say(RESULTS.exported, { title: assignment.title, rows: shown.length }),
    pages: [[paragraph(voice.say(RESULTS.files)), ...locales.map(fileFor)]],
  };
}

function rowOf(
  { userId, attempt, work, at }: Submission,
  hers: readonly Submission[],
  assignment: Assignment,
  voice: Voice,
  zone: string,
): string[] {
  const score = work?.score ?? undefined;
  const mistake = !work
    ? voice.say(RESULTS.deleted)
    : score === undefined
      ? voice.say(RESULTS.undecided)
      : score < 1
        ? mistakeIn(work, voice)
        : [];
  return [
    // Excel would round a bare id of 18 digits. In this form it can be pasted into Discord.
    `<@${userId}>`,
    inert(work?.userName ?? ""),
    score === undefined
      ? ""
      : pointsFor(score, assignment).toLocaleString(voice.locale, { useGrouping: false }),
    String(assignment.points),
    attempt === UNDECIDED ? "" : String(attempt),
    String(attemptsUsed(hers)),
    DateTime.fromMillis(at, { zone }).toFormat("y-MM-dd HH:mm:ss"),
    inert(unstyled(mistake)),
    inert(work?.answer ?? ""),
    inert(hers.find((each) => each.attempt === UNDECIDED)?.work?.answer ?? ""),
  ];
}

/** Opened with the other language's separator, a cell falls apart. A space keeps each piece from being a formula. */
function inert(text: string): string {
  return text.trimStart().replace(/(?<=[,;\t\r\n])(?="*[=+\-@])/g, " ");
}
