import fc from "fast-check";
import { expect, test } from "vitest";
import { LimitError } from "../../src/core/limits.ts";
import { findIn } from "../../src/notation/chat/find.ts";
import { decodeFile } from "../../src/notation/decode.ts";
import { FORMATS } from "../../src/notation/formats.ts";
import { readSource } from "../../src/notation/read.ts";
import { readAlphabet, readWords } from "../../src/notation/word.ts";
import { LOCALES } from "../../src/reply/message.ts";
import { Refusal } from "../../src/reply/refusal.ts";
import { Voice } from "../../src/reply/voice.ts";
import { EXAMPLES } from "./manual.ts";

const runs = { numRuns: Number(process.env.RUNS ?? 60) };
const PIECES = [
  ..."ab01pqSε∅Σδ→*+?^|,;:=/\\-_'\"`$&%<>(){}[].\n\t \r\u200b₀²",
  "->",
  "q0",
  "start:",
  "F =",
  "```",
  "\\\\",
  "^99999",
  "😀",
  "__proto__",
  "constructor",
];
const piece = fc.constantFrom(...PIECES);
const soup = fc.array(piece, { maxLength: 30, size: "max" }).map((pieces) => pieces.join(""));

/** A text with a few stretches deleted, doubled or overwritten. */
const damaged = (texts) =>
  fc
    .tuple(
      fc.constantFrom(...texts),
      fc.array(fc.tuple(fc.noBias(fc.nat(9999)), fc.nat(6), fc.option(piece, { freq: 3 }), fc.boolean()), {
        minLength: 1,
        maxLength: 4,
      }),
    )
    .map(([text, edits]) =>
      edits.reduce((before, [where, length, inserted, doubles]) => {
        const at = where % (before.length + 1);
        return (
          before.slice(0, at + (doubles ? length : 0)) +
          (inserted ?? "") +
          before.slice(doubles ? at : at + length)
        );
      }, text),
    );

function expectSayable(phrases) {
  for (const locale of LOCALES)
    for (const phrase of phrases) expect(new Voice(locale).tell(phrase)).not.toEqual([]);
}

async function expectValueOrPlace(read, text) {
  try {
    expectSayable((await read()).notes ?? []);
  } catch (error) {
    if (error instanceof LimitError) return;
    if (!(error instanceof Refusal)) throw error;
    const { place, fix } = error.details;
    expect({ reason: error.message, place, fix }).toMatchObject({
      place: expect.anything(),
      fix: expect.anything(),
    });
    expect(place.lineText).toBe(text.split(/\r\n?|\n/)[place.line - 1]);
    expect(place.column).toBeGreaterThan(0);
    expect(place.column).toBeLessThanOrEqual(place.lineText.length + 1);
    expectSayable([error.reason, fix]);
  }
}

const readable = (text) => expectValueOrPlace(() => readSource({ text, option: "input" }), text);

test.each(FORMATS.map((format) => [format.name.en, format]))(
  "damaged input in %s gives a value or an error with its place",
  async (_, format) => {
    const readings = await Promise.all(EXAMPLES.map(({ text }) => readSource({ text, option: "input" })));
    const samples = EXAMPLES.filter((_, index) => readings[index].format === format).map(({ text }) => text);
    expect(samples, "docs/notation.md needs an example of each format").not.toEqual([]);
    const forced = fc.oneof(soup, damaged(samples)).map((text) => `${format.prefixes[0]}: ${text}`);
    await fc.assert(
      fc.asyncProperty(fc.oneof({ weight: 2, arbitrary: damaged(samples) }, forced), readable),
      runs,
    );
  },
);

test("any text gives a value or an error with its place", async () => {
  await fc.assert(fc.asyncProperty(fc.oneof(soup, fc.string({ unit: "binary" })), readable), runs);
});

test("any text gives words or an error with its place, over any alphabet", async () => {
  await fc.assert(
    fc.asyncProperty(soup, fc.oneof(soup, fc.constantFrom("ab", "q0, a")), (text, alphabet) =>
      expectValueOrPlace(() => readWords(text, readAlphabet(alphabet)), text),
    ),
    runs,
  );
});

test("any bytes give a text or a refusal", () => {
  const marks = fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xff, 0xfe, 0, 0], [0xef, 0xbb, 0xbf]);
  fc.assert(
    fc.property(marks, fc.uint8Array(), (mark, bytes) => {
      try {
        return !decodeFile("x", Uint8Array.of(...mark, ...bytes), "file").text.includes("\0");
      } catch (error) {
        return error instanceof Refusal;
      }
    }),
    runs,
  );
});

test("any chat message can be searched", async () => {
  const texts = damaged(EXAMPLES.map(({ text }) => `is this right? ${text} thanks`));
  await fc.assert(
    fc.asyncProperty(fc.oneof(soup, texts), async (content) => Array.isArray(await findIn(content))),
    runs,
  );
});
