import { expect, test } from "vitest";
import { decodeFile } from "../../src/notation/decode.ts";
import { unstyled } from "../../src/reply/text.ts";
import { Voice } from "../../src/reply/voice.ts";

const TEXT = "a b\r\n–>grün grün grün";
const little = Buffer.from(TEXT, "utf16le");
const big = Buffer.from(little).swap16();
const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

test.each([
  ["UTF-8", bytes(TEXT)],
  ["UTF-8 with a mark", bytes([0xef, 0xbb, 0xbf], TEXT)],
  ["UTF-16LE", bytes([0xff, 0xfe], little)],
  ["UTF-16BE", bytes([0xfe, 0xff], big)],
  ["UTF-16LE without a mark", little],
  ["UTF-16BE without a mark", big],
  ["UTF-32", Buffer.from(Uint32Array.from(`\ufeff${TEXT}`, (letter) => letter.codePointAt(0)).buffer)],
  ["DOS, ending in ^Z", bytes(TEXT, [0x1a])],
  ["a terminal's colours", bytes("\x1b[1;31m", TEXT, "\x1b[0m")],
])("a file in %s is decoded without a note", (_, content) => {
  expect(decodeFile("x.txt", content, "file")).toEqual({
    text: TEXT,
    option: "file",
    fileName: "x.txt",
    notes: [],
  });
});

test("Windows-1252 is decoded with a note, also where it is mixed into UTF-8", () => {
  const { text, notes } = decodeFile("x.txt", bytes([0x96, 0x3e, 0xfc, 0x80], " →ε"), "file");
  expect([text, notes.length]).toEqual(["–>ü€ →ε", 1]);
});

test.each([
  [bytes([0x89], "PNG\r\n"), "is a picture"],
  [bytes([0, 0, 0, 24], "ftypheic"), "is a picture"],
  [bytes("%PDF-1.7"), "is a PDF"],
  [bytes("PK", [3, 4]), "is an Office document"],
  [bytes([0x7f], "ELF", [2, 1, 1, 0], "x"), "is not a text file"],
])("a file that is no text is refused for what it is (%#)", (content, said) => {
  let reason = "";
  try {
    decodeFile("x", content, "file");
  } catch (error) {
    reason = unstyled(new Voice().tell(error.reason));
  }
  expect(reason).toContain(said);
});
