import { randomBytes } from "node:crypto";
import { CREATE } from "../../../assets/messages/assignment-drafts.ts";
import { ASSIGNMENT } from "../../../assets/messages/assignments.ts";
import deadlineCommand from "../../../commands/internal/deadline.ts";
import vet from "../../../commands/internal/vet.ts";
import type { Turn } from "../../command/stateful.ts";
import type { Source } from "../../notation/source.ts";
import type { Button } from "../../reply/controls.ts";
import { phrase } from "../../reply/message.ts";
import { Refusal } from "../../reply/refusal.ts";
import { paragraph, type Reply } from "../../reply/reply.ts";
import { instant } from "../../reply/text.ts";
import {
  type Assignment,
  addAssignment,
  assignmentsOf,
  isOpen,
  type Problem,
} from "../../store/assignments.ts";
import { requireStaff } from "../rights.ts";
import { isSameTitle } from "./lookup.ts";
import { generate, printsOf } from "./problem.ts";
import { statementOf } from "./statement.ts";

/** A title must fit into autocomplete, the text into a message, and the inputs into a control. */
const MOST_CHARACTERS = { title: 80, text: 1_500, input: 20_000, b: 20_000, reference: 20_000 };
const LEVELS = { easy: 1, medium: 2, hard: 3 };

export interface Draft extends Pick<Assignment, "title" | "task" | "text" | "op" | "points"> {
  readonly input?: Source;
  readonly b?: Source;
  readonly reference?: Source;
  readonly attempts: number;
  readonly deadline?: string;
  readonly individual?: keyof typeof LEVELS;
}

/** Checks a draft and shows it. Nothing is stored but the button that publishes it. */
export async function preview(draft: Draft, turn: Turn): Promise<Reply> {
  const { voice, settings } = turn;
  const guildId = requireStaff(turn);
  const { task, text, op, points, input, b, reference, deadline, individual } = draft;
  const title = draft.title.trim().replace(/\s+/g, " ");
  refuseMisshapen({ ...draft, title });
  await refuseTakenTitle(title, guildId, turn);
  const asks = individual
    ? ["title", "text", "deadline"]
    : ["title", "text", "input", b || task === "product" ? "b" : "reference", "deadline"];
  const edit: Button = {
    type: "button",
    label: voice.label(CREATE.edit),
    call: { command: "assignment create", options: { ...draft } },
    asks,
    replaces: true,
  };
  const source = input ?? reference;
  if (!individual && !source) {
    return {
      verdict: voice.say(CREATE.needsProblem),
      pages: [],
      controls: [{ ...edit, label: voice.label(CREATE.enter), style: "primary" }],
    };
  }
  if (!individual && !input && !text?.trim())
    throw new Refusal(phrase(CREATE.needsText), { fix: phrase(CREATE.needsTextFix) });

  const assignment: Assignment = {
    id: randomBytes(9).toString("base64url"),
    title,
    task,
    text,
    op,
    points,
    attempts: draft.attempts || undefined,
    endsAt: deadline === undefined ? null : await deadlineIn(deadline, turn),
    generator: individual && { level: LEVELS[individual], seed: randomBytes(16).toString("hex") },
  };
  const vetted = source && (await turn.compute(vet, { task, input, b, op, reference }));
  const problem = source &&
    vetted && { input: source.text, b: b?.text, secret: !input, alphabet: vetted.result.alphabet };
  const [first, ...later] = await statementOf(
    assignment,
    problem ?? (await generate(assignment, turn)),
    turn,
  );
  const call = { command: "internal publish", options: { assignment, problem } };
  return {
    verdict: voice.say(CREATE.preview, { title }),
    pages: [
      [...first, ...(vetted ? vetted.reply.pages.flat() : [paragraph(voice.say(CREATE.sample))])],
      ...later,
    ],
    notes: [
      ...(vetted?.reply.notes ?? []),
      ...(deadline === undefined ? [] : [voice.say(CREATE.zone, { zone: settings.timeZone })]),
    ],
    controls: [
      { type: "button", label: voice.label(CREATE.publish), style: "primary", call, replaces: true },
      edit,
    ],
  };
}

export async function deadlineIn(deadline: string, turn: Turn): Promise<number> {
  return (await turn.compute(deadlineCommand, { deadline, zone: turn.settings.timeZone, now: turn.now }))
    .result;
}

function refuseMisshapen(draft: Draft): void {
  if (draft.title === "")
    throw new Refusal(phrase(CREATE.badTitle, { max: MOST_CHARACTERS.title }), { option: "title" });
  for (const [option, max] of Object.entries(MOST_CHARACTERS)) {
    const value = draft[option as keyof typeof MOST_CHARACTERS] ?? "";
    if ((typeof value === "string" ? value : value.text).length > max)
      throw new Refusal(phrase(CREATE.tooLong, { option, max }), { option });
  }
  const surplus = (["input", "b", "reference", "op"] as const).find(
    (option) => draft.individual && draft[option],
  );
  if (surplus) throw new Refusal(phrase(CREATE.generatedAlone, { option: surplus }), { option: surplus });
}

async function refuseTakenTitle(title: string, guildId: string, turn: Turn, ownId?: string): Promise<void> {
  const all = await assignmentsOf(turn.store, guildId);
  if (all.some((other) => other.id !== ownId && isSameTitle(other.title, title))) {
    throw new Refusal(phrase(CREATE.titleTaken, { title }), {
      fix: phrase(CREATE.titleTakenFix),
      option: "title",
    });
  }
}

/** The id was drawn for the preview, so a second press publishes nothing more. */
export async function publish(
  assignment: Assignment,
  problem: Problem | undefined,
  turn: Turn,
): Promise<Reply> {
  const { voice, store, now } = turn;
  const guildId = requireStaff(turn);
  const { id, title, endsAt } = assignment;
  if (endsAt !== null && !isOpen(assignment, now))
    throw new Refusal(phrase(ASSIGNMENT.over, { title, time: instant(endsAt) }));
  await refuseTakenTitle(title, guildId, turn, id);
  await addAssignment(
    store,
    guildId,
    assignment,
    { problem, prints: problem ? await printsOf(problem, turn) : [] },
    now,
  );
  // A colleague may have published the same title in the meantime.
  await refuseTakenTitle(title, guildId, turn, id);
  return {
    verdict: voice.say(CREATE.published, { title }),
    pages: [[paragraph(voice.say(CREATE.announce))]],
  };
}
