import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { onWorld, openBot } from "../discord/stage.ts";
import { openChat } from "../harness/chat.ts";
import { SEVEN } from "../solve/check/inputs.ts";
import { HIDDEN, NEARLY, RIGHT, WRONG } from "./assignments/course.ts";

const day = (date, hour) => Date.UTC(2027, 0, date, hour - 1);

test("a week of a course on Discord: posed, handed in, a restart, the deadline, the export", async () => {
  const world = await openChat();
  const { discord, bot } = await openBot(onWorld(world));
  const tutor = discord.member({ name: "tutor", locale: "de", managesServer: true });
  const [ann, bob, cem, dora] = ["ann", "bob", "cem", "dora"].map((name) => discord.member({ name }));
  const handIn = (student, assignment, answer) =>
    student.command("assignment submit", { assignment, answer });

  // Monday: two assignments are previewed, published, and one is posted in the channel.
  world.now = day(11, 10);
  const due = `<t:${day(18, 12) / 1000}:`;
  for (const draft of [
    { ...HIDDEN, attempts: 2 },
    { task: "rounds", title: "Sheet 2", input: SEVEN, points: 4 },
  ]) {
    const preview = await tutor.command("assignment create", { ...draft, deadline: "18.1.2027 12 Uhr" });
    expect([preview.isPrivate, preview.text]).toEqual([true, expect.stringContaining(due)]);
    expect((await tutor.press(preview, "Veröffentlichen")).text).toContain("Veröffentlicht");
  }
  const posted = await tutor.command("assignment list", { assignment: "Sheet 1" });
  expect([posted.isPrivate, posted.text.includes(due), posted.text.includes("geheim")]).toEqual([
    false,
    true,
    false,
  ]);

  // Tuesday: answers come by form, by file and by option, and the solver gives only a hint.
  world.now = day(12, 15);
  const first = await ann.submit(await ann.press(posted, "Abgeben"), { answer: NEARLY });
  expect([first.isPrivate, first.text]).toEqual([true, expect.stringContaining("5 of 10")]);
  const file = { name: "dfa.txt", content: RIGHT.replaceAll("; ", "\r\n") };
  expect(
    (await bob.command("assignment submit", { assignment: "Sheet 1", answer_file: file })).text,
  ).toContain("10 of 10");
  expect((await handIn(cem, "Sheet 1", "a b; ->p q")).text).toContain("cost you no attempt");
  expect((await handIn(cem, "Sheet 1", WRONG[0])).text).toContain("1 attempt left");
  expect((await dora.command("minimize", { input: SEVEN.replaceAll("z", "s") })).text).toContain(
    "Hints only",
  );
  expect((await handIn(dora, "Sheet 2", "K0 = {z0,z1,z2,z4} {z3,z5,z6}")).text).toContain(
    "stopped a round early",
  );

  // Thursday: the bot restarts. Attempts are remembered, and Tuesday's button still works.
  await bot.close();
  await world.restart();
  await openBot(onWorld(world), { discord });
  world.now = day(14, 9);
  expect((await ann.submit(await ann.press(first, "Try again"), { answer: RIGHT })).text).toContain(
    "10 of 10",
  );
  expect((await handIn(cem, "Sheet 1", NEARLY)).text).toContain("0 attempts left");
  expect((await handIn(cem, "Sheet 1", RIGHT)).isError).toBe(true);

  // The next Monday at noon: it is too late to hand in, and solutions are free again.
  world.now = day(18, 12);
  expect((await handIn(dora, "Sheet 1", RIGHT)).text).toContain(`closed ${due}`);
  expect((await dora.command("minimize", { input: SEVEN })).text).toContain("7 states → 3");
  expect((await dora.command("assignment export", { assignment: "Sheet 1" })).isError).toBe(true);

  const results = await tutor.command("assignment results", { assignment: "Sheet 1" });
  expect(results.text).toMatch(/3 Personen, Mittel 8,33, Median 10 von 10[\s\S]*2 Personen.*abab/);
  const exported = await tutor.press(results, "CSV");
  const rows = parse(exported.files["Sheet-1-de.csv"], { bom: true, delimiter: ";", columns: true });
  expect(exported.isPrivate).toBe(true);
  expect(rows.map((row) => [row.Name, row.Punkte, row.Versuch, row.abgegeben]).sort()).toEqual([
    ["ann", "10", "2", "2027-01-14 09:00:00"],
    ["bob", "10", "1", "2027-01-12 15:00:00"],
    ["cem", "5", "2", "2027-01-14 09:00:00"],
  ]);
});
