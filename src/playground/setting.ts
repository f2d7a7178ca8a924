import { CAST, PAGE } from "../../assets/messages/playground.ts";
import type { Visitor } from "../chat/protocol.ts";
import { MAX_UPLOAD_BYTES } from "../chat/upload-limit.ts";
import { FEATURED, type MenuEntry, type MenuOption } from "../command/menu.ts";
import type { Choice } from "../reply/controls.ts";
import type { Locale, Message } from "../reply/message.ts";
import { Voice } from "../reply/voice.ts";
import type { Setting } from "./wire.ts";

/** The playground is one server with three members. No Discord id is this short. */
const USERS = { "1": CAST.studentA, "2": CAST.studentB, "3": CAST.staff };
const ROLES = { "4": CAST.tutors };

export const USER_IDS = ["1", "2", "3"] as const;

export function visitorOf(userId: keyof typeof USERS, locale: Locale): Visitor {
  const isStaff = USERS[userId] === CAST.staff;
  return {
    userId,
    userName: USERS[userId][locale],
    guildId: "playground",
    locale,
    managesServer: isStaff,
    roleIds: isStaff ? Object.keys(ROLES) : [],
  };
}

export function settingOf(menu: readonly MenuEntry[], locale: Locale): Setting {
  const voice = new Voice(locale);
  const listed = (names: Readonly<Record<string, Message>>): Choice[] =>
    Object.entries(names).map(([value, name]) => ({ value, label: voice.label(name) }));
  const choicesOf = ({ kind, choices }: MenuOption): Choice[] | undefined => {
    if (kind === "flag") return listed({ true: PAGE.yes, false: PAGE.no });
    if (kind === "user" || kind === "role") return listed(kind === "user" ? USERS : ROLES);
    return choices && listed(choices);
  };
  const first = ["help", ...FEATURED].toReversed();
  const ordered = menu.toSorted((one, other) => first.indexOf(other.name) - first.indexOf(one.name));
  return {
    words: Object.fromEntries(listed(PAGE).map(({ value, label }) => [value, label])) as Setting["words"],
    users: listed(USERS),
    maxUploadBytes: MAX_UPLOAD_BYTES,
    commands: ordered.map(({ name, description, options }) => ({
      name,
      description: voice.label(description),
      options: options.map((option) => ({
        ...option,
        description: voice.label(option.description),
        choices: choicesOf(option),
      })),
    })),
  };
}
