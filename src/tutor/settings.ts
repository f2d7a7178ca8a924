import { settings as words } from "../../assets/messages/settings.ts";
import type { Turn } from "../command/stateful.ts";
import type { Button, Choice } from "../reply/controls.ts";
import { type Message, phrase } from "../reply/message.ts";
import { Refusal } from "../reply/refusal.ts";
import { paragraph, type Reply } from "../reply/reply.ts";
import { joinText } from "../reply/text.ts";
import { Voice } from "../reply/voice.ts";
import { changeSettings, loadSettings, type ServerSettings } from "../store/settings.ts";
import { requireServer, requireStaff } from "./rights.ts";

export function suggestZones(typed: string): Choice[] {
  const sought = typed.trim().toLowerCase().replaceAll(" ", "_") || "europe/";
  return ["UTC", ...Intl.supportedValuesOf("timeZone")]
    .filter((zone) => zone.toLowerCase().includes(sought))
    .map((zone) => ({ label: zone, value: zone }));
}

function zoneNamed(zone: string): string {
  try {
    return new Intl.DateTimeFormat("en", { timeZone: zone.trim() }).resolvedOptions().timeZone;
  } catch {
    throw new Refusal(phrase(words.badZone, { zone }), {
      option: "time_zone",
      fix: phrase(words.zoneExample),
    });
  }
}

export async function alterSettings(changes: Partial<ServerSettings>, turn: Turn): Promise<void> {
  const guildId = requireStaff(turn);
  // Staff see references and grades, so holding the role is not enough to hand that right on.
  if (changes.staffRole !== undefined && !turn.visitor.managesServer) {
    throw new Refusal(phrase(words.managersOnly), { code: "forbidden" });
  }
  if (changes.staffRole === guildId) throw new Refusal(phrase(words.everyone));
  const timeZone = changes.timeZone === undefined ? undefined : zoneNamed(changes.timeZone);
  await changeSettings(turn.store, guildId, { ...changes, timeZone });
}

/** Reads the settings afresh, so that a change of language shows in its own confirmation. */
export async function settingsReply(heading: Message<string>, turn: Turn): Promise<Reply> {
  const now = await loadSettings(turn.store, requireServer(turn));
  const voice = new Voice(now.language === "auto" ? turn.visitor.locale : now.language);
  const yesOrNo = (value: boolean): string => voice.label(value ? words.yes : words.no);
  const values: [Message, string][] = [
    [words.language, { auto: voice.label(words.auto), en: "English", de: "Deutsch" }[now.language]],
    [words.states, now.states],
    [words.epsilon, now.epsilon],
    [words.pumping, voice.label(words[now.pumping])],
    [words.union, now.union],
    [words.epsilonRules, yesOrNo(now.epsilonRules)],
    [words.drawTraps, yesOrNo(now.drawTraps)],
    [words.hintsOnly, yesOrNo(now.hintsOnly)],
    [words.timeZone, now.timeZone],
    [
      words.staffRole,
      now.staffRole === null ? voice.label(words.none) : voice.label(words.roleWithId, { id: now.staffRole }),
    ],
  ];
  const lines = values.map(([name, value]) => voice.say(words.line, { name: voice.say(name), value }));
  const call = { command: "settings", options: { dropRole: true } };
  const dropRole: Button = { type: "button", label: voice.label(words.dropRole), call, replaces: true };
  return {
    verdict: voice.say(heading),
    pages: [[paragraph(joinText(lines, "\n"))]],
    controls: now.staffRole !== null && turn.visitor.managesServer ? [dropRole] : [],
  };
}
