import { expect, test } from "vitest";
import { refusalOf, solve } from "../harness/solve.ts";

const TABLE = "a b; ->p p q; *q p q";
const fence = (text) => `\`\`\`\n${text}\n\`\`\``;
const file = (name, bytes) => ({ name, base64: Buffer.from(bytes).toString("base64") });
const PHOTO = file("board.jpg", [0xff, 0xd8, 0xff, 0xe0, 0, 16]);

test.each([
  [TABLE, [TABLE]],
  [`is this minimal? ${TABLE} thanks!`, [TABLE]],
  [`<@123> schau mal ${TABLE} 🙂`, [TABLE]],
  ["my answer for 2b:\na b\n->p p q\n*q p q\ndoes that look right?", ["a b\n->p p q\n*q p q"]],
  [`I have \`${TABLE}\` but \`q\` looks wrong, and Kim has \`(a|b)*b\``, [TABLE, "(a|b)*b"]],
  [`${fence(TABLE)}\nvs\n${fence("S -> aS | bS | b")}`, [TABLE, "S -> aS | bS | b"]],
  [fence(`${TABLE}\n\na b; ->r r s; *s r s`), [TABLE, "a b; ->r r s; *s r s"]],
  ["Is (a|b)* a regular expression for the same as (a*b*)*?", ["(a|b)*", "(a*b*)*"]],
  ["ich hab (0 + 1)* 01 raus, du auch?", ["(0 + 1)* 01"]],
  ["Meine Grammatik ist S -> aS | ab stimmt das so?", ["S -> aS | ab"]],
  ["try p -a-> q; q -b-> p; final: q", ["p -a-> q; q -b-> p; final: q"]],
  [`${fence("a b\np p q\nq p q")}\nstart: q, F = {p}`, ["a b\np p q\nq p q\nstart = q\nF = {p}"]],
])("the inputs in %j are found", async (content, texts) => {
  const { result } = await solve("internal find", { content, files: [] });
  expect(result.found.map(({ text }) => text)).toEqual(texts);
});

test.each([
  "hi",
  "that was *really* hard (see above) | **so** hard",
  "2*3 = 6 and (1+2)*3 = 9, even in C++",
  "first NFA -> DFA, then minimize",
  "Berlin -> Hamburg",
  "A -> B",
  "use `npm test` or `q0`",
  "ja/nein? (ja|nein) ||spoiler|| https://example.org/a*b",
  "> who has the sheet\n> for today\nme too",
  "* one thing\n* other thing",
  fence("for (const x of xs) total += x;"),
])("the chatter %j is no automaton", async (content) => {
  expect((await refusalOf("internal find", { content, files: [] })).text).toContain("I found no automaton");
});

test("a table with a slip gets the table's error", async () => {
  const { text } = await refusalOf("internal find", {
    content: "why not? a b; ->q0 qO q1; *q1 q0 q1",
    files: [],
  });
  expect(text).toContain("Did you mean q0?");
});

test("a photo alone is refused by name, and beside a table it is only mentioned", async () => {
  expect((await refusalOf("internal find", { content: "", files: [PHOTO] })).text).toContain(
    "board.jpg is a picture",
  );
  const { text } = await solve("internal find", { content: TABLE, files: [PHOTO] }, { locale: "de" });
  expect(text).toContain("Gelesen als DEA, 2 Zustände");
  expect(text).toContain("Nicht gelesen: board.jpg ist ein Bild");
});

test("two inputs can each be shown, minimized and run, and compared", async () => {
  const { reply } = await solve("internal find", { content: "`(a|b)*b`", files: [file("mine.txt", TABLE)] });
  expect(reply.controls.map(({ call, asks }) => [call.command, call.options, asks])).toEqual([
    ["equiv", { a: "(a|b)*b", b: TABLE }, undefined],
    ...["(a|b)*b", TABLE].flatMap((input) => [
      ["show", { input }, undefined],
      ["minimize", { input }, undefined],
      ["run", { input }, ["words"]],
    ]),
  ]);
});
