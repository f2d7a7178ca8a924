import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { course, HIDDEN, handIn, NEARLY, RIGHT, WRONG } from "./course.ts";

const filesOf = ({ blocks }) =>
  Object.fromEntries(blocks.filter(({ type }) => type === "file").map(({ name, text }) => [name, text]));

test("results give the spread of best scores, and group wrong answers by language whatever their names", async () => {
  const { world, tutor } = await course();
  const answers = [
    RIGHT,
    NEARLY,
    "b a; *Z X X; ->X X Y; Y Z Y",
    "a b; ->p q s; s q p; q q r; *r p s",
    WRONG[0],
  ];
  for (const [index, answer] of answers.entries()) await handIn(world.user(`1${index}`), answer);
  const { text } = await tutor.run("assignment results");
  expect(text).toContain("5 students, mean 5, median 5 of 10");
  expect(text).toContain("10: 1; 7.5 … <10: 0; 5 … <7.5: 3; 2.5 … <5: 0; 0 … <2.5: 1");
  expect(text).toMatch(/3 students: wrong on abab[\s\S]*1 student: wrong on ab\b/);
  expect((await tutor.run("assignment results", { student: "11" })).text).toContain(NEARLY);
});

test("the export has a file for English and one for German Excel, with the same grades", async () => {
  const { world, tutor } = await course({ ...HIDDEN, points: 5 });
  const student = world.user("123456789012345678", { userName: 'Jörg "J", Ö;' });
  const answer = NEARLY.replaceAll("; ", "\n");
  await handIn(student, WRONG[0]);
  await handIn(student, answer);
  const files = filesOf(await tutor.run("assignment export"));
  for (const [name, delimiter, points] of [
    ["Sheet-1-en.csv", ",", "2.5"],
    ["Sheet-1-de.csv", ";", "2,5"],
  ]) {
    expect(files[name]).toMatch(/^\uFEFF.*\r\n/);
    const [header, ...rows] = parse(files[name], { bom: true, delimiter });
    expect(rows).toHaveLength(1);
    expect(rows[0]).toHaveLength(header.length);
    expect(rows[0].slice(0, 7)).toEqual([
      "<@123456789012345678>",
      'Jörg "J", Ö;',
      points,
      "5",
      "2",
      "2",
      "2027-01-11 10:00:00",
    ]);
    expect(rows[0][8].replace("\n ", "\n")).toBe(answer);
  }
});

test("no cell is a formula, even in a file opened with the other language's separator", async () => {
  const { world, tutor } = await course();
  const names = ["=1+1", "+1", "-1", "@SUM(A1)", "\t=1", "x;=1+1", "x,=1+1", "x\n=1+1"];
  for (const [index, userName] of names.entries())
    await handIn(world.user(`1${index}`, { userName }), "a b;->p p p");
  const files = Object.values<string>(filesOf(await tutor.run("assignment export", { all: true })));
  const pieces = files.flatMap((text) => text.split(/[,;\t\r\n]/));
  expect(pieces.filter((piece) => piece.includes("1+1"))).toHaveLength(8);
  expect(pieces.filter((piece) => /^"*[=+\-@]/.test(piece))).toEqual([]);
});

test("no stored message ties a student to her answers after staff have looked at them", async () => {
  const { world, tutor } = await course();
  await handIn(world.user("424242", { userName: "Jolanda" }), NEARLY);
  await tutor.run("assignment results");
  await tutor.run("assignment results", { student: "424242" });
  await tutor.run("assignment export");
  const kept = await world.store
    .selectFrom("messages")
    .select("content")
    .where("user_id", "=", "1")
    .execute();
  expect(kept.length).toBeGreaterThan(0);
  expect(JSON.stringify(kept)).not.toMatch(/424242|Jolanda/);
});
