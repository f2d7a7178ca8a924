import fc from "fast-check";
import { expect, test } from "vitest";
import { layOut } from "../../src/discord/layout.ts";
import { paragraph } from "../../src/reply/reply.ts";
import { plain } from "../../src/reply/text.ts";
import { Voice } from "../../src/reply/voice.ts";
import { checkMessage } from "./fake/message-rules.ts";
import { Seen } from "./fake/seen.ts";
import { message } from "./stage.ts";

function shown(chatMessage, maxFileBytes = 1e7) {
  const { body, files } = layOut(chatMessage, new Voice("en"), maxFileBytes);
  const sent = files.map(({ name, data }) => ({ name, bytes: data }));
  return new Seen(null, { message: checkMessage(body, sent, [], maxFileBytes) });
}

const image = (name, content, alt = "A diagram") => ({
  type: "image",
  name,
  alt,
  width: 1,
  height: 1,
  base64: btoa(content),
});

const text = fc
  .tuple(fc.nat(1e6), fc.constantFrom("a", "*", "δ", "→", "𝔸"), fc.constantFrom(0, 3, 40, 700, 3500))
  .map(([id, unit, count]) => `x${id}x${unit.repeat(count)}`);
const name = fc.constantFrom("a.png", "a.png", "reply.txt", "Zustände 1.tex", "", "../x");
const block = fc.oneof(
  text.map((text) => paragraph(plain(text))),
  text.map((text) => ({ type: "code", text })),
  fc.record({ type: fc.constant("file"), name, text }),
  fc.tuple(name, fc.nat(), text).map(([name, id, alt]) => image(name, `png${id}`, alt)),
);
const row = fc.oneof(
  fc.array(fc.record({ type: fc.constant("button"), label: fc.oneof(text, fc.constant(" ")) }), {
    maxLength: 5,
  }),
  fc.tuple(text, fc.array(text, { maxLength: 25 }), fc.boolean()).map(([placeholder, labels, many]) => {
    const choices = labels.map((label, at) => ({ label, description: label, value: String(at) }));
    return [{ type: "select", placeholder, choices, many }];
  }),
);
const anyMessage = fc.record({
  verdict: text.map(plain),
  blocks: fc.array(block, { maxLength: 30, size: "max" }),
  notes: fc.array(text.map(plain), { maxLength: 4 }),
  rows: fc
    .array(row, { maxLength: 5 })
    .map((rows) => rows.map((row, y) => row.map((control, x) => ({ ...control, id: `${y}:${x}` })))),
  isError: fc.boolean(),
});

test("any message meets Discord's limits, and loses no text, file or picture", () => {
  fc.assert(
    fc.property(anyMessage, (chatMessage) => {
      const seen = shown(chatMessage);
      const pictures = seen.images.map(({ png }) => png.toString("base64"));
      const all = [seen.text, ...Object.values(seen.files), ...pictures].join("\n");
      const { verdict, notes, blocks } = chatMessage;
      const contents = blocks.map((block) => block.base64 ?? block.text[0].text ?? block.text);
      for (const content of [verdict[0].text, ...notes.map(([span]) => span.text), ...contents]) {
        expect(all.includes(content), content.slice(0, 20)).toBe(true);
      }
    }),
    { numRuns: 80 },
  );
});

test("text and pictures keep their order, and each picture stands alone with its alt text", () => {
  const blocks = [image("a.png", "1", "First"), paragraph(plain("between")), image("b.png", "2", "Second")];
  const seen = shown(message("7 states → 3", { blocks, notes: [plain("Read as a DFA")] }));
  expect(seen.message.body.components.map(({ type }) => type)).toEqual([10, 12, 10, 12, 10, 1]);
  expect(seen.markdown).toBe("**7 states → 3**\nbetween\n-# Read as a DFA");
  expect(seen.images.map(({ alt }) => alt)).toEqual(["First", "Second"]);
});

test("a listing that is too long goes to a file, and the picture and the small print stay", () => {
  const blocks = [{ type: "code", text: "q0 q1\n".repeat(900) }, image("a.png", "1")];
  const seen = shown(message("Done", { blocks, notes: [plain("Read as a DFA")] }));
  expect(seen.text).toMatch(/^Done\nRead as a DFA\nNot all of this fits/);
  expect(seen.images).toHaveLength(1);
  expect(seen.files["reply.txt"]).toContain(blocks[0].text);
});

test("a user's text stays text in the HTML that carries further pictures", () => {
  const blocks = Array.from({ length: 12 }, (_, at) => image("a.png", `${at}`, '"><script>'));
  expect(shown(message("<script>", { blocks })).files["reply.html"]).not.toContain("<script>");
});

test("a file above the server's limit is named instead of sent", () => {
  const seen = shown(
    message("Done", { blocks: [{ type: "file", name: "big.txt", text: "ä".repeat(60) }] }),
    100,
  );
  expect(seen.files).toEqual({});
  expect(seen.text).toContain("big.txt is larger than Discord allows");
});
