import { expect, test } from "vitest";
import { listedCommands } from "../../src/command/registry.ts";
import { openChat } from "../harness/chat.ts";

test("each example on the first page of the help runs at the press of its button", async () => {
  const ann = (await openChat()).user("1");
  const help = await ann.run("help");
  const buttons = help.rows.flat().filter(({ label }) => label?.startsWith("/"));
  expect(buttons).toHaveLength(5);
  for (const { label } of buttons)
    expect(await ann.press(help, label), label).toMatchObject({ isError: false });
});

test("the help explains every command, in German too", async () => {
  const ann = (await openChat()).user("1", { locale: "de" });
  for (const { name, description } of await listedCommands()) {
    expect((await ann.run("help", { command: `/${name}` })).text).toContain(description.de.slice(0, 12));
  }
  expect((await ann.run("help", { command: "minimise" })).text).toContain("minimize");
});
