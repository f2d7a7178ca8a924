import { defineMessages } from "../../src/reply/message.ts";

export const cli = defineMessages({
  unreadableFile: {
    en: "The file `{path}` cannot be read ({cause}).",
    de: "Die Datei `{path}` lässt sich nicht lesen ({cause}).",
  },
  checkPath: { en: "Check the path.", de: "Prüf den Pfad." },
});
