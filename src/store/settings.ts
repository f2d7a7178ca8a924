import { type Conventions, DEFAULT_CONVENTIONS } from "../reply/conventions.ts";
import type { Locale } from "../reply/message.ts";
import type { Store } from "./store.ts";

export interface ServerSettings extends Conventions {
  /** `auto` follows each user's own language. */
  readonly language: Locale | "auto";
  readonly staffRole: string | null;
  /** An IANA name. Deadlines are read in it. */
  readonly timeZone: string;
  readonly hintsOnly: boolean;
}

export const DEFAULT_SETTINGS: ServerSettings = {
  ...DEFAULT_CONVENTIONS,
  language: "auto",
  staffRole: null,
  timeZone: "Europe/Berlin",
  hintsOnly: false,
};

/** One row for each setting, so that two changes at once cannot undo each other. */
type SettingsTables = { settings: { guild_id: string; name: string; value: string } };

export async function loadSettings(store: Store, guildId: string | null): Promise<ServerSettings> {
  if (guildId === null) return DEFAULT_SETTINGS;
  const rows = await store
    .withTables<SettingsTables>()
    .selectFrom("settings")
    .select(["name", "value"])
    .where("guild_id", "=", guildId)
    .execute();
  return { ...DEFAULT_SETTINGS, ...Object.fromEntries(rows.map((row) => [row.name, JSON.parse(row.value)])) };
}

export async function changeSettings(
  store: Store,
  guildId: string,
  changes: Partial<ServerSettings>,
): Promise<void> {
  const rows = Object.entries(changes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ({ guild_id: guildId, name, value: JSON.stringify(value) }));
  if (rows.length === 0) return;
  await store
    .withTables<SettingsTables>()
    .insertInto("settings")
    .values(rows)
    .onConflict((conflict) =>
      conflict.columns(["guild_id", "name"]).doUpdateSet((row) => ({ value: row.ref("excluded.value") })),
    )
    .execute();
}
