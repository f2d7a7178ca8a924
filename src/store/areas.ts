import { gamesArea } from "./games.ts";
import { groupsArea } from "./groups.ts";
import { messagesArea } from "./messages.ts";
import { practiceArea } from "./practice.ts";
import { recentArea } from "./recent.ts";
import { savedArea } from "./saved.ts";
import type { Area, Store } from "./store.ts";
import { assignmentsArea } from "./submissions.ts";

const AREAS: readonly Area[] = [
  recentArea,
  savedArea,
  gamesArea,
  practiceArea,
  groupsArea,
  assignmentsArea,
  messagesArea,
];

export async function personalRows(store: Store, userId: string): Promise<Record<string, readonly object[]>> {
  const tables: Record<string, readonly object[]> = {};
  for (const area of AREAS) Object.assign(tables, await area.personalRows(store, userId));
  return tables;
}

export async function forgetUser(store: Store, userId: string, now: number): Promise<void> {
  for (const area of AREAS) await area.forget(store, userId, now);
}

export async function expireOldRows(store: Store, now: number): Promise<void> {
  for (const area of AREAS) await area.expire(store, now);
}
