import { SETS } from "../../../assets/messages/sets.ts";
import type { Format } from "../format.ts";
import { isSetNotation } from "./detect.ts";

export const setFormat: Format = {
  name: SETS.name,
  prefixes: ["set", "menge"],
  detect: isSetNotation,
  // The parser library takes a while to load, and most inputs do not need it.
  read: async (passage, context) => ({
    kind: "set",
    language: (await import("./read.ts")).readSet(passage, context),
  }),
};
