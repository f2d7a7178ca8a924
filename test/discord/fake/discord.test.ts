import { setTimeout as sleep } from "node:timers/promises";
import { REST, Routes } from "discord.js";
import { expect, test } from "vitest";
import { openDiscord } from "../stage.ts";

const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const button = (id, label = "a") => ({ type: 2, style: 1, custom_id: `${id}`, label });
const row = (...components) => ({ type: 1, components });
const select = (options) => ({ type: 3, custom_id: "s", options });
const text = (content) => ({ type: 10, content });
const gallery = (url, description = "a") => ({ type: 12, items: [{ media: { url }, description }] });
const classic = (rest) => ({ allowed_mentions: { parse: [] }, ...rest });
const v2 = (...components) => classic({ flags: 32768, components });
const input = (id, rest = {}) => ({
  type: 18,
  label: "a",
  component: { type: 4, style: 1, custom_id: `${id}`, ...rest },
});
const modal = (components, title = "a") => ({ custom_id: "m", title, components });
const HELLO = v2(text("hello"));

/** Each call gives Discord's error code, or 0. */
async function begin(type = 2, options = {}) {
  const discord = await openDiscord(options);
  const rest = new REST({ api: discord.apiUrl }).setToken(discord.token);
  const interaction = discord.begin(type, "1");
  interaction.result.catch(() => {});
  const app = discord.application.id;
  const send = (method, route, body, files) =>
    rest[method](route, { body, files }).then(
      () => 0,
      (error) => error.code,
    );
  return {
    interaction,
    callback: (type, data, files) =>
      send("post", Routes.interactionCallback(interaction.id, interaction.token), { type, data }, files),
    edit: (body) => send("patch", Routes.webhookMessage(app, interaction.token), body),
    followUp: (body) => send("post", Routes.webhook(app, interaction.token), body),
    register: (body) => send("put", Routes.applicationCommands(app), body),
  };
}

const files = (count) => many(count, (at) => ({ name: `${at}.png`, data: "png" }));

// Each case is built twice: at its limit, where it must pass, and one above.
test.each([
  ["content", 2000, (n) => [4, classic({ content: "a".repeat(n) })]],
  [
    "embed text",
    6000,
    (n) => [4, classic({ embeds: [3000, n - 3000].map((k) => ({ description: "a".repeat(k) })) })],
  ],
  ["files", 10, (n) => [4, classic({}), files(n)]],
  ["rows", 5, (n) => [4, classic({ components: many(n, (at) => row(button(at))) })]],
  ["buttons in a row", 5, (n) => [4, v2(row(...many(n, button)))]],
  ["a button's label", 80, (n) => [4, v2(row(button(0, "a".repeat(n))))]],
  ["a custom_id", 100, (n) => [4, v2(row(button("a".repeat(n))))]],
  ["select options", 25, (n) => [4, v2(row(select(many(n, (at) => ({ label: "a", value: `${at}` })))))]],
  ["an option's value", 100, (n) => [4, v2(row(select([{ label: "a", value: "a".repeat(n) }])))]],
  ["V2 components", 40, (n) => [4, v2({ type: 17, components: many(n - 1, () => text("a")) })]],
  ["V2 text", 4000, (n) => [4, v2(text("a"), text("a".repeat(n - 1)))]],
  ["V2 bytes", 3333, (n) => [4, v2(text("→".repeat(n)))]],
  ["alt text", 1024, (n) => [4, v2(gallery("attachment://0.png", "a".repeat(n))), files(1)]],
  ["form components", 5, (n) => [9, modal(many(n, (at) => input(at)))]],
  ["a form's title", 45, (n) => [9, modal([input(0)], "a".repeat(n))]],
  ["a form's text", 4000, (n) => [9, modal([input(0, { value: "a".repeat(n) })])]],
  ["completions", 25, (n) => [8, { choices: many(n, () => ({ name: "a", value: "a" })) }]],
])("the fake holds %s to %i", async (_, limit, build) => {
  const { callback } = await begin(build(limit)[0] === 8 ? 4 : 2);
  expect(await callback(...build(limit + 1))).toBe(50035);
  expect(await callback(...build(limit))).toBe(0);
});

test.each([
  ["an empty message", 50006, 4, classic({})],
  ["V2 with content", 50035, 4, { ...HELLO, content: "a" }],
  ["V2 components without their flag", 50035, 4, { ...HELLO, flags: 0 }],
  ["a dangling attachment", 50035, 4, v2(gallery("attachment://a.png"))],
  ["a duplicate custom_id", 50035, 4, v2(row(button(0)), row(button(0)))],
  ["a select beside a button", 50035, 4, v2(row(button(0), select([{ label: "a", value: "a" }])))],
  ["a message that may ping", 50035, 4, { content: "@everyone" }],
  ["a deferral with the V2 flag", 50035, 5, { flags: 32768 }],
  ["an update that answers a command", 50035, 7, HELLO],
])("the fake rejects %s", async (_, code, type, data) => {
  expect(await (await begin()).callback(type, data)).toBe(code);
});

test("the fake rejects a form after a form, a deferred completion and a file that is too large", async () => {
  expect(await (await begin(5)).callback(9, modal([input(0)]))).toBe(50035);
  expect(await (await begin(4)).callback(5)).toBe(50035);
  expect(await (await begin(2, { fileBytes: 2 })).callback(4, classic({}), files(1))).toBe(40005);
});

test("the fake rejects a late or a second acknowledgement, and an edit before the first", async () => {
  const late = await begin(2, { acknowledgeMs: 1 });
  await sleep(5);
  expect(await late.callback(4, HELLO)).toBe(10062);
  const { callback, edit } = await begin();
  expect([await edit(HELLO), await callback(5), await callback(5), await edit(HELLO)]).toEqual([
    10015, 0, 40060, 0,
  ]);
});

test("a follow-up takes the place of a public “thinking…”, five more are allowed, and tokens expire", async () => {
  const { callback, followUp, interaction } = await begin();
  await callback(5);
  const codes = [];
  for (let sent = 0; sent < 7; sent++) codes.push(await followUp({ ...HELLO, flags: 32768 | 64 }));
  expect(codes).toEqual([0, 0, 0, 0, 0, 0, 40094]);
  expect(interaction.posted.map(({ isPrivate }) => isPrivate)).toEqual([false, true, true, true, true, true]);
  const brief = await begin(2, { tokenMs: 0 });
  expect([await brief.callback(5), await brief.edit(HELLO)]).toEqual([0, 50027]);
});

test("the fake rejects commands that Discord would", async () => {
  const { register } = await begin();
  const reach = { integration_types: [0], contexts: [0] };
  const command = (rest) => ({ type: 1, name: "a", description: "a", ...reach, ...rest });
  const option = (name, rest = {}) => ({ type: 3, name: `${name}`, description: "a", ...rest });
  const choices = (count, name = "a") => many(count, (at) => ({ name, value: `${at}` }));
  expect(await register([command({ options: [option("a", { required: true }), option("b")] })])).toBe(0);
  for (const commands of [
    [command({ name: "Minimize" })],
    [command({ name: "a".repeat(33) })],
    [command({ description_localizations: { de: "a".repeat(101) } })],
    [command({ options: [option("a"), option("b", { required: true })] })],
    [command({ options: many(26, option) })],
    [command({ options: [option("a", { choices: choices(26) })] })],
    [command({ options: [option("a", { choices: choices(1), autocomplete: true })] })],
    [command({ options: many(4, (at) => option(at, { choices: choices(25, "a".repeat(90)) })) })],
    [command(), command()],
    many(101, (at) => command({ name: `${at}` })),
    many(16, (at) => ({ type: 3, name: `${at}`, ...reach })),
  ]) {
    expect(await register(commands), JSON.stringify(commands).slice(0, 200)).toBe(50035);
  }
});
