import { ASSIGNMENT } from "../../../assets/messages/assignments.ts";
import type { Turn } from "../../command/stateful.ts";
import type { Choice } from "../../reply/controls.ts";
import { phrase } from "../../reply/message.ts";
import { Refusal } from "../../reply/refusal.ts";
import { type Assignment, assignmentsOf, isOpen } from "../../store/assignments.ts";
import { requireServer } from "../rights.ts";

/** The assignment with this id or title. It is looked for in the turn's server only, whatever a control says. */
export async function assignmentNamed(name: string | undefined, turn: Turn): Promise<Assignment> {
  const all = await assignmentsOf(turn.store, requireServer(turn));
  const open = all.filter((assignment) => isOpen(assignment, turn.now));
  const candidates =
    name === undefined
      ? open.length > 0
        ? open
        : all
      : all.filter(({ id, title }) => id === name || isSameTitle(title, name));
  if (candidates.length === 1) return candidates[0];
  throw new Refusal(phrase(candidates.length === 0 ? ASSIGNMENT.unknown : ASSIGNMENT.which), {
    fix: phrase(ASSIGNMENT.pick),
    option: "assignment",
  });
}

export function isSameTitle(title: string, other: string): boolean {
  return title.toLowerCase() === other.trim().toLowerCase();
}

/** Open ones first. Autocomplete shows titles, which everyone in the server may see. */
export async function suggestAssignments(typed: string, { store, visitor, now }: Turn): Promise<Choice[]> {
  const all = visitor.guildId === null ? [] : await assignmentsOf(store, visitor.guildId);
  return all
    .filter(({ title }) => title.toLowerCase().includes(typed.trim().toLowerCase()))
    .sort((a, b) => Number(isOpen(b, now)) - Number(isOpen(a, now)))
    .map(({ title }) => ({ label: title, value: title }));
}
