import fc from "fast-check";
import { expect, test } from "vitest";
import { codeBlock, markdown, smallPrint, strongMarkdown } from "../../src/discord/markdown.ts";
import { instant, member, plain } from "../../src/reply/text.ts";
import { readMarkdown } from "./fake/markdown.ts";

const PIECES = [..."*_`\\|~ \na", "**", "```", "||", "# ", "-# ", "- ", "> ", "1. ", "1", ". ", "[a](b)"];
const LURES = ["<@12>", "<t:1:F>", "@everyone", "https://example.org/a_b", ":smile:"];
const hostile = fc.string({ unit: fc.constantFrom(...PIECES, ...LURES), minLength: 1, maxLength: 8 });
const spans = fc.array(fc.record({ text: hostile, style: fc.constantFrom(undefined, "code", "strong") }));

/** Each visible character with its markup. */
const characters = (shown) =>
  shown.flatMap(({ text, marks }) => [...text.replace(/[\s\u200b]/g, "")].map((one) => `${one} ${marks}`));
const meant = (text, outer = []) =>
  characters(text.map(({ text, style }) => ({ text, marks: style ? [...outer, style] : outer })));

test("every character of a text is shown, in its own style and no other", () => {
  fc.assert(
    fc.property(spans, (text) => {
      expect(characters(readMarkdown(markdown(text)))).toEqual(meant(text));
      if (text.length > 0) expect(characters(readMarkdown(smallPrint(text)))).toEqual(meant(text, ["small"]));
      const strong = text.map((span) => ({ ...span, style: span.style ?? "strong" }));
      expect(characters(readMarkdown(strongMarkdown(text)))).toEqual(meant(strong));
    }),
    { numRuns: 500 },
  );
});

test("nothing in a listing can end its code block", () => {
  fc.assert(
    fc.property(hostile, (text) => {
      expect(characters(readMarkdown(codeBlock(text)))).toEqual(meant([{ text, style: "block" }]));
    }),
  );
});

test("the fake's reader does take unescaped notation for markup", () => {
  const marks = (source) => readMarkdown(source).flatMap((shown) => shown.marks);
  for (const source of ["a*b*", "q_0 q_1", "a||b||c", "# a", "> q0", "- a", "[a](b)", ...LURES]) {
    expect(marks(source), source).not.toEqual([]);
    expect(marks(markdown(plain(source))), source).toEqual([]);
  }
});

test("an instant becomes a timestamp and a member a mention", () => {
  const text = [...instant(Date.UTC(2027, 0, 1)), ...member("12"), ...member("13")];
  expect(markdown(text)).toBe("<t:1798761600:F><@12><@13>");
  expect(markdown(member("&12><@13"))).toBe("&12>\\<\\@13");
});
