import { z } from "zod";
import { privacy } from "../assets/messages/privacy.ts";
import { choice } from "../src/command/options.ts";
import { defineStatefulCommand } from "../src/command/stateful.ts";
import { askToDelete, deleteData, exportData, showData } from "../src/tutor/privacy.ts";

export default defineStatefulCommand({
  name: "privacy",
  description: privacy.command,
  private: true,
  options: z.object({
    action: choice(privacy.action, {
      show: privacy.show,
      export: privacy.export,
      delete: privacy.delete,
    }).default("show"),
    confirmed: z.boolean().default(false),
  }),
  async run({ action, confirmed }, turn) {
    if (action === "show") return showData(turn);
    if (action === "export") return exportData(turn);
    return confirmed ? deleteData(turn) : askToDelete(turn);
  },
});
