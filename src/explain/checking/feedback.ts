import { CHECK, SLIP_LESSONS, SLIP_NAMES } from "../../../assets/messages/check.ts";
import type { Slip } from "../../core/checking/slip.ts";
import { type Cell, isDrawable } from "../../reply/pictures.ts";
import { type Block, paragraph, type Reply } from "../../reply/reply.ts";
import { joinText, type Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";

/** Each hint tells more than the one before. */
export type Hint = "witness" | "place" | "fix";

/** The first mistake, in as many steps as can be told. */
export interface Finding {
  /** What is wrong in a few words, when it is no slip and mistakes are not counted. */
  readonly headline?: Text;
  readonly slip?: Slip;
  readonly witness?: string;
  /** What the witness shows. */
  readonly clue?: Text;
  readonly row?: string;
  readonly column?: string;
  readonly reason?: Text;
  readonly fix?: Text;
}

export interface Feedback {
  readonly score: number;
  readonly finding?: Finding;
  /** How many mistakes there are in worked steps, without those that follow from others. */
  readonly mistakes?: number;
  /** True when no mistake was found, but the answer could not be proved right. */
  readonly undecided?: boolean;
  readonly remarks?: readonly Text[];
  /** The student's own work as it was read, with the first mistake marked or not. */
  picture(marked: boolean): Block[];
}

/** The next hint that has something to add. */
export function nextHint({ finding }: Feedback, hint: Hint): Hint | undefined {
  if (hint === "witness" && finding?.reason) return "place";
  return hint !== "fix" && finding?.fix ? "fix" : undefined;
}

/** The sentences on a mistake that a hint allows. */
export function sentencesOn(finding: Finding, hint: Hint, voice: Voice): Text[] {
  const { slip, clue, row, column, reason, fix } = finding;
  const place =
    row === undefined
      ? []
      : column === undefined
        ? voice.say(CHECK.placeRow, { row })
        : voice.say(CHECK.place, { row, column });
  const sentences = [
    hint !== "witness" &&
      joinText(
        [place, reason ?? []].filter(({ length }) => length > 0),
        " ",
      ),
    clue,
    slip && voice.say(SLIP_LESSONS[slip]),
    hint === "fix" && fix && voice.say(CHECK.fix, { fix }),
  ];
  return sentences.flatMap((text) => (text && text.length > 0 ? [text] : []));
}

export function verdictOn({ finding, mistakes = 1, undecided }: Feedback, voice: Voice): Text {
  if (!finding) return voice.say(undecided ? CHECK.undecided : CHECK.correct);
  const named = finding.slip ? voice.say(SLIP_NAMES[finding.slip]) : finding.headline;
  return voice.say(CHECK.notYet, { what: named ?? voice.say(CHECK.mistakes, { count: mistakes }) });
}

export function explainFeedback(feedback: Feedback, hint: Hint, voice: Voice): Reply {
  const { finding, mistakes, remarks = [] } = feedback;
  const sentences = finding ? sentencesOn(finding, hint, voice) : [];
  if (mistakes && hint !== "witness") {
    sentences.push(mistakes > 1 ? voice.say(CHECK.more, { count: mistakes - 1 }) : voice.say(CHECK.onlyOne));
  }
  const lines = [...sentences, ...remarks];
  const page = [
    ...feedback.picture(hint !== "witness"),
    ...(lines.length > 0 ? [paragraph(joinText(lines, "\n"))] : []),
  ];
  return { verdict: verdictOn(feedback, voice), pages: [page] };
}

/** A picture of her table, unless it is too big to draw. */
export function herTable(rows: readonly (readonly Cell[])[], voice: Voice): Block[] {
  const spelled = rows.map((row) =>
    row.map(({ text, emphasis }) => (emphasis === "wrong" ? `✗${text}` : text)).join(" "),
  );
  const alt = voice.label(CHECK.tableAlt, { rows: spelled.join("; ").slice(0, 900) });
  const table = { type: "table", title: voice.label(CHECK.yourTable), alt, rows } as const;
  return isDrawable(table) ? [table] : [];
}
