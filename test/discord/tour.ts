import { expect } from "vitest";
import { menuOf } from "../../src/command/menu.ts";
import { allCommands } from "../../src/command/registry.ts";
import { openChat } from "../harness/chat.ts";
import { openBot, openDiscord } from "./stage.ts";

export const COMMANDS = (await allCommands()).filter((command) => !command.internal);

/**
 * Uses a command as a curious member of staff would: its autocomplete, its form, its examples, and
 * every page and control of their replies. The fake throws on what Discord would reject, and the chat
 * on a fault of ours.
 */
export async function tour(command, locale, inspect = undefined) {
  const { chat } = await openChat();
  // The engine shares this thread here, so it would hold up acknowledgements as it never does in the bot.
  const discord = await openDiscord({ acknowledgeMs: 100_000, inspect });
  await openBot(chat, { discord });
  const member = discord.member({ locale, managesServer: true });

  const [{ options }] = menuOf([command]);
  for (const { name } of options.filter((option) => option.completes && !option.choices)) {
    await member.suggest(command.name, name, "");
  }
  if (!options.some((option) => option.required)) {
    const bare = await member.command(command.name);
    expect((bare.form ? await filledIn(member, bare) : bare).text).not.toBe("");
  }
  for (const example of command.examples ?? []) {
    const seen = await member.command(command.name, example);
    const reply = seen.form ? await filledIn(member, seen) : seen;
    expect(reply.isError, `${JSON.stringify(example)}: ${reply.text}`).toBe(false);
    await tryControls(member, reply, command.stateful);
  }
  expect(discord.rejections).toEqual([]);
}

function filledIn(member, seen) {
  const empty = seen.form.components
    .map(({ component }) => component)
    .filter((input) => input.required && input.value === "");
  return member.submit(seen, Object.fromEntries(empty.map((input) => [input.custom_id, "1"])));
}

async function tryControls(member, reply, isStateful) {
  const pageCount = Number(reply.buttons.find(({ disabled }) => disabled)?.label.split("/")[1] ?? 1);
  let page = reply;
  for (let number = 2; number <= pageCount; number++) {
    page = await member.press(page, "▶");
    expect(page.buttons.map(({ label }) => label)).toContain(`${number}/${pageCount}`);
  }
  const presses = [
    ...reply.buttons
      .filter(({ disabled, label }) => !disabled && !"◀▶".includes(label))
      .map(({ label }) => [label, () => member.press(reply, label)]),
    ...reply.selects.map(({ options }, index) => [
      options[0].label,
      () =>
        member.choose(
          reply,
          options.slice(0, 1).map(({ label }) => label),
          index,
        ),
    ]),
  ];
  for (const [label, press] of presses) {
    const seen = await press();
    // A made-up answer may be refused, and so may a move that an earlier press has overtaken.
    if (seen.form) expect((await filledIn(member, seen)).text).not.toBe("");
    else expect(seen.isError && !isStateful, `${label} under "${reply.text}": ${seen.text}`).toBeFalsy();
  }
}
