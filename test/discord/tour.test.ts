import { describe, test } from "vitest";
import { COMMANDS, tour } from "./tour.ts";

describe.each(["en-US", "de"])("in %s", (locale) => {
  test.each(COMMANDS.map((command) => [command.name, command]))(
    "Discord takes every example of /%s, and every reply that their controls lead to",
    (_, command) => tour(command, locale),
  );
});
