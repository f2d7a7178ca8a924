import { z } from "zod";
import { settings as words } from "../assets/messages/settings.ts";
import { choice, flag, mention, text } from "../src/command/options.ts";
import { defineStatefulCommand } from "../src/command/stateful.ts";
import type { Message } from "../src/reply/message.ts";
import { alterSettings, settingsReply, suggestZones } from "../src/tutor/settings.ts";

const same = (name: string): Message => ({ en: name, de: name });

export default defineStatefulCommand({
  name: "settings",
  description: words.command,
  private: true,
  options: z.object({
    language: choice(words.language, {
      auto: words.auto,
      en: same("English"),
      de: same("Deutsch"),
    }).optional(),
    states: choice(words.states, { Q: same("Q, q₀"), Z: same("Z, z₀") }).optional(),
    epsilon: choice(words.epsilon, { ε: same("ε"), λ: same("λ") }).optional(),
    pumping: choice(words.pumping, { uvw: words.uvw, xyz: words.xyz }).optional(),
    union: choice(words.union, { "|": same("a | b"), "+": same("a + b") }).optional(),
    epsilon_rules: flag(words.epsilonRules).optional(),
    draw_traps: flag(words.drawTraps).optional(),
    hints_only: flag(words.hintsOnly).optional(),
    time_zone: text(words.timeZone).optional(),
    staff_role: mention("role", words.staffRole).optional(),
    dropRole: z.boolean().optional(),
  }),
  suggestions: { time_zone: suggestZones },
  async run({ epsilon_rules, draw_traps, hints_only, time_zone, staff_role, dropRole, ...rest }, turn) {
    const changes = {
      ...rest,
      epsilonRules: epsilon_rules,
      drawTraps: draw_traps,
      hintsOnly: hints_only,
      timeZone: time_zone,
      staffRole: dropRole ? null : staff_role,
    };
    if (Object.values(changes).every((value) => value === undefined))
      return settingsReply(words.current, turn);
    await alterSettings(changes, turn);
    return settingsReply(words.changed, turn);
  },
});
