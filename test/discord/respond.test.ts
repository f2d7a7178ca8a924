import { EventEmitter, once } from "node:events";
import { describe, expect, test } from "vitest";
import { message, openScripted } from "./stage.ts";

const FAILURE = message("No such state", { isError: true });
const field = (name, rest = {}) => ({ name, label: name, hint: "", value: "", required: true, ...rest });
const form = (...fields) => ({ type: "form", form: { id: "form", title: "Echo", fields } });

test("work that is done at once is answered in one request, and slow work is deferred", async () => {
  const { script, student } = await openScripted();
  expect((await student.command("echo")).interaction.response).toBe(4);
  script.slowly("public", message("late"));
  expect(await student.command("echo")).toMatchObject({ text: "late", interaction: { response: 5 } });
});

test("a reply that could take long to upload is acknowledged first", async () => {
  const { script, student } = await openScripted();
  const responses = [];
  for (const bytes of [200_000, 1_000_000, 200_000]) {
    script.atOnce(
      "public",
      message("here", { blocks: [{ type: "file", name: "a", text: "a".repeat(bytes) }] }),
    );
    responses.push((await student.command("echo")).interaction.response);
    await student.suggest("echo", "input", "");
  }
  expect(responses).toEqual([4, 5, 4]);
});

describe.each(["atOnce", "slowly"])("answering %s", (pace) => {
  test("a message is public, private or a replacement, as planned", async () => {
    const { script, student, discord } = await openScripted();
    const first = await student.command("echo");
    for (const delivery of ["public", "private", "replace"]) {
      script[pace](delivery, message(delivery));
      expect(await student.press(first, "Next")).toMatchObject({
        text: delivery,
        isPrivate: delivery === "private",
        replaced: delivery === "replace",
      });
    }
    expect(discord.rejections).toEqual([]);
  });

  test.each(["public", "private", "replace"])(
    "an error is private where %s was planned",
    async (delivery) => {
      const { script, student } = await openScripted();
      const first = await student.command("echo");
      const before = first.message.body;
      script[pace](delivery, FAILURE);
      const seen = await student.press(first, "Next");
      expect(seen).toMatchObject({ text: "No such state", isError: true, isPrivate: true, replaced: false });
      expect(seen.interaction.posted.filter((posted) => !posted.isDeleted)).toEqual([seen.message]);
      expect(first.message.body).toBe(before);
      expect(first.message.isDeleted).toBeUndefined();
    },
  );

  test("a replacement drops the old picture", async () => {
    const { script, student } = await openScripted();
    script.atOnce(
      "public",
      message("1", { blocks: [{ type: "image", name: "a.png", alt: "A", base64: "AAAA" }] }),
    );
    const first = await student.command("echo");
    expect(first.images).toEqual([{ alt: "A", png: Buffer.alloc(3) }]);
    script[pace]("replace", message("2"));
    expect((await student.press(first, "Next")).message.files).toEqual([]);
  });
});

test("the chat learns the options, the uploads and who is asking", async () => {
  const { script, discord } = await openScripted();
  const tutor = discord.member({
    name: "tutor",
    locale: "de",
    managesServer: true,
    roleIds: ["7"],
    guildId: "9",
  });
  await tutor.command("echo", { times: 2, private: true, file: { name: "a.jff", content: "<x/>" } });
  await discord.member({ guildId: null, locale: "fr" }).command("echo");
  const [{ event, visitor }, direct] = script.events;
  expect(event).toMatchObject({ type: "command", command: "echo", options: { times: 2, private: true } });
  expect(String(await event.uploads.file.bytes())).toBe("<x/>");
  const rights = { managesServer: true, roleIds: ["7"] };
  expect(visitor).toEqual({ userId: tutor.id, userName: "tutor", guildId: "9", locale: "de", ...rights });
  expect(direct.visitor).toMatchObject({ guildId: null, locale: "en", managesServer: false });
});

test("a form offers an upload for each source while there is room, and returns texts and files", async () => {
  const { script, student } = await openScripted();
  const sources = ["a", "b", "c"].map((name) => field(name, { fileTwin: `${name}_file`, value: "p\nq" }));
  script.plan = () => form(...sources);
  const opened = await student.command("echo");
  expect(opened.form.components.map(({ component }) => component.custom_id).join()).toBe(
    "a,a_file,b,b_file,c",
  );
  script.atOnce("replace", message("thanks"));
  const seen = await student.submit(opened, { a: "", b_file: { name: "b.txt", content: "b*" } });
  const { event } = script.events[1];
  expect(event).toMatchObject({ type: "form", id: "form", fields: { a: "", b: "p\nq", c: "p\nq" } });
  expect(Object.keys(event.uploads)).toEqual(["b_file"]);
  expect(seen.text).toBe("thanks");
});

test("a select returns the values chosen, and a right-click the message's text and files", async () => {
  const { script, student } = await openScripted();
  const choices = ["p", "q", "r"].map((label, at) => ({ label, value: `${at}` }));
  script.atOnce(
    "public",
    message("Pick", { rows: [[{ type: "select", id: "s", placeholder: "", choices, many: true }]] }),
  );
  await student.choose(await student.checkMessage("is `a*` right?", [{ name: "a.dot" }]), ["p", "r"]);
  expect(script.events.map(({ event }) => event)).toMatchObject([
    { type: "message", content: "is `a*` right?", uploads: [{ name: "a.dot" }] },
    { type: "press", id: "s", values: ["0", "2"] },
  ]);
});

test("autocomplete passes on what is typed, and answers with nothing when the database stalls", async () => {
  const { script, student } = await openScripted({ patience: { lookUpMs: 20 } });
  script.suggest = async (command, option, typed) => [{ label: `${command} ${option}`, value: typed }];
  expect(await student.suggest("echo", "input", "a*")).toEqual([{ name: "echo input", value: "a*" }]);
  script.suggest = () => new Promise(() => {});
  expect(await student.suggest("echo", "input", "a*")).toEqual([]);
});

test("a slow database does not delay the acknowledgement, and nothing private becomes public", async () => {
  const { script, student, discord } = await openScripted({ patience: { lookUpMs: 20 } });
  const first = await student.command("echo");
  const late = (plan) => () => once(discord, "acknowledged").then(() => plan);
  script.plan = late({ type: "message", delivery: "private", answer: async () => message("secret") });
  expect(await student.command("echo")).toMatchObject({ text: "secret", isPrivate: true });
  expect(await student.press(first, "Next")).toMatchObject({
    text: "secret",
    isPrivate: true,
    replaced: false,
  });
  script.plan = late(form(field("a")));
  expect(await student.command("echo")).toMatchObject({
    text: expect.stringMatching(/too long/),
    isPrivate: true,
  });
});

test("work that never ends does not leave her with “thinking…”", async () => {
  const { script, discord } = await openScripted({ patience: { answerMs: 20 } });
  script.atOnce("public", new Promise(() => {}));
  const seen = await discord.member({ locale: "de" }).command("echo");
  expect(seen).toMatchObject({ text: expect.stringMatching(/zu lange gedauert/), isPrivate: true });
  expect(seen.interaction.original.isDeleted).toBe(true);
});

test("closing answers the interactions in hand", async () => {
  const { script, student, bot, discord } = await openScripted();
  const gate = new EventEmitter();
  script.atOnce(
    "public",
    once(gate, "open").then(() => message("done")),
  );
  const seen = student.command("echo");
  const [interaction] = await once(discord, "acknowledged");
  setTimeout(() => gate.emit("open"), 100);
  await bot.close();
  expect(interaction.original.body).toBeDefined();
  expect((await seen).text).toBe("done");
});
