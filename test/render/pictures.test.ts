import { createCanvas, loadImage } from "@napi-rs/canvas";
import fc from "fast-check";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { EXAMPLES } from "../../assets/examples.ts";
import { toDfa } from "../../src/core/automata/determinize.ts";
import { diagramBlocks, diagramOf, tableOf } from "../../src/explain/automaton.ts";
import { readSource } from "../../src/notation/read.ts";
import { compose } from "../../src/render/compose.ts";
import { drawPicture, drawSvg } from "../../src/render/draw.ts";
import { INK, tintOf } from "../../src/render/palette.ts";
import { DEFAULT_CONVENTIONS } from "../../src/reply/conventions.ts";
import { PictureTooBigError } from "../../src/reply/pictures.ts";
import { Voice } from "../../src/reply/voice.ts";
import { anyDfa } from "../oracles/automata.ts";

const voice = new Voice();
const read = async (text) => (await readSource({ text, option: "input" })).input.nfa;
const seven = await read(EXAMPLES["seven-states"].text);
const chain = (size) =>
  read(
    `a; ${Array.from({ length: size }, (_, i) => `q${i} q${(i + 1) % size === 0 ? i : i + 1}`).join("; ")}`,
  );
const texts = (picture) => compose(picture).shapes.filter(({ kind }) => kind === "text");
const strip = (text) => ({
  type: "strip",
  alt: "",
  rows: [{ label: "z", parts: [{ text, name: "v", colour: 1 }], verdict: { text: "in L", good: true } }],
});

async function pixelsOf(picture) {
  const { png, width, height } = await drawPicture(picture);
  const image = await loadImage(png);
  expect([image.width, image.height]).toEqual([width, height]);
  const context = createCanvas(width, height).getContext("2d");
  context.drawImage(image, 0, 0);
  const words = new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
  return new Set([...new Set(words)].map((word) => Buffer.from(Uint32Array.of(word).buffer).toString("hex")));
}

test.each([diagramOf(seven, voice), tableOf(seven, voice), strip("aabb")])(
  "a $type is opaque and inked",
  async (picture) => {
    const colours = await pixelsOf(picture);
    expect([...colours].filter((colour) => !colour.endsWith("ff"))).toEqual([]);
    expect(colours).toContain(`${INK.slice(1)}ff`);
  },
);

test("a class has one colour in the diagram and in the table, and nothing of it stays on the canvas", async () => {
  const fill = `${tintOf(2).fill.slice(1)}ff`;
  for (const pictureOf of [diagramOf, tableOf]) {
    expect(await pixelsOf(pictureOf(seven, voice, { colours: () => 2 }))).toContain(fill);
    expect(await pixelsOf(pictureOf(seven, voice))).not.toContain(fill);
  }
});

test("labels are at least 12 px high at a width of 400 px, and subscripts 9 px", async () => {
  const wide = { type: "table", alt: "", rows: [Array.from({ length: 30 }, (_, i) => ({ text: `q${i}` }))] };
  const subsets = toDfa(await read("a b; ->p {p,q} p; q r r; *r - -"));
  const pictures = [seven, await chain(25), subsets].flatMap((nfa) => [
    diagramOf(nfa, voice),
    tableOf(nfa, voice),
  ]);
  for (const picture of [...pictures, wide, strip("ab".repeat(80))]) {
    const shrinking = 400 / compose(picture).width;
    for (const { text, font } of texts(picture)) {
      expect(font.size * shrinking).toBeGreaterThanOrEqual(/^\d+$/.test(text) ? 9 : 12);
    }
  }
});

test("a short automaton runs from left to right, and a long one from top to bottom", async () => {
  const [short, long] = [await chain(3), await chain(12)].map((nfa) => compose(diagramOf(nfa, voice)));
  expect(short.width).toBeGreaterThan(2 * short.height);
  expect(long.height).toBeGreaterThan(2 * long.width);
});

test("no two labels overlap, and no arrow runs through a state", () => {
  const arrowsAvoidStates = fc.property(anyDfa({ maxSize: 8 }), (dfa) => {
    const { shapes } = compose(diagramOf({ ...dfa, nameOf: (state) => "ABCDEFGH"[state] }, voice));
    const labels = shapes.filter(({ kind }) => kind === "text");
    for (const [index, a] of labels.entries()) {
      for (const b of labels.slice(0, index)) {
        expect(a.x + a.width <= b.x + 0.01 || b.x + b.width <= a.x + 0.01 || Math.abs(a.y - b.y) >= 14).toBe(
          true,
        );
      }
    }
    for (const { points } of shapes.filter(({ kind }) => kind === "curve")) {
      for (const { x, y, radius } of shapes.filter(({ kind }) => kind === "box")) {
        const nearest = Math.min(
          ...alongCubics(points).map((at) => Math.hypot(at.x - x - radius, at.y - y - radius)),
        );
        expect(nearest).toBeGreaterThan(radius - 1);
      }
    }
  });
  fc.assert(arrowsAvoidStates, { numRuns: 20 });
});

/** By de Casteljau's algorithm. */
function alongCubics(points) {
  const at = ([first, ...rest], t) =>
    rest.length === 0
      ? first
      : at(
          [first, ...rest]
            .slice(0, -1)
            .map((p, i) => ({ x: p.x + t * (rest[i].x - p.x), y: p.y + t * (rest[i].y - p.y) })),
          t,
        );
  return points.flatMap((_, i) =>
    i % 3 === 0 && i + 3 < points.length
      ? Array.from({ length: 30 }, (_, step) => at(points.slice(i, i + 4), step / 29))
      : [],
  );
}

test("parallel edges share one arrow, in which only the symbol that was read is bold", async () => {
  const picture = diagramOf(await read("a b; ->*p p p"), voice, { run: [[0, 1, 0]] });
  expect(compose(picture).shapes.filter(({ kind }) => kind === "curve")).toHaveLength(2);
  expect(texts(picture).map(({ text, font }) => [text, font.bold])).toEqual([
    ["p", true],
    ["a, ", false],
    ["b", true],
  ]);
});

test("a long name gets a pill, and only the index of a name is lowered", async () => {
  const [pill] = compose(diagramOf(await read("a; ->Warteschlange Warteschlange"), voice)).shapes.filter(
    ({ kind }) => kind === "box",
  );
  expect(pill.width).toBeGreaterThan(3 * pill.height);
  const cells = [{ text: "{q0,q12}" }, { text: "a0b" }, { text: "a0", literal: true }];
  const small = texts({ type: "table", alt: "", rows: [cells] }).filter(({ font }) => font.size < 18);
  expect(small.map(({ text }) => text)).toEqual(["0", "12"]);
});

test("a tree keeps the order of its children, under their parent", () => {
  const nodes = [..."SabTc"].map((label) => ({ label }));
  const edges = [
    [0, 1],
    [0, 3],
    [0, 2],
    [3, 4],
  ].map(([from, to]) => ({ from, to, label: "" }));
  const [S, a, b, T, c] = compose({ type: "diagram", shape: "tree", alt: "", nodes, edges }).shapes.filter(
    ({ kind }) => kind === "box",
  );
  expect([a.x < T.x, T.x < b.x, S.y < T.y, T.y < c.y]).toEqual([true, true, true, true]);
  expect(S.x).toBeCloseTo((a.x + b.x) / 2);
});

test("the eight colours stay apart for red-blind and green-blind readers", () => {
  const linear = (hex) => [...Buffer.from(hex.slice(1), "hex")].map((byte) => (byte / 255) ** 2.2);
  // Viénot, Brettel and Mollon's projections: the shares of red in what is seen, and the change in blue.
  for (const [red, blue] of [
    [0.1124, 0.004],
    [0.2928, -0.0223],
  ]) {
    const seen = [0, 1, 2, 3, 4, 5, 6, 7].map((colour) => {
      const [r, g, b] = linear(tintOf(colour).fill);
      return [red * r + (1 - red) * g, b + blue * (r - g)].map((value) => 255 * value ** (1 / 2.2));
    });
    const distances = seen.flatMap((a, i) =>
      seen.slice(0, i).map((b) => Math.hypot(a[0] - b[0], a[1] - b[1])),
    );
    expect(Math.min(...distances)).toBeGreaterThan(20);
  }
});

test("a trap is left out where the course does so, unless a run ends in it", async () => {
  const nfa = await read("a b; ->*p p t; t t t");
  const course = new Voice("en", { ...DEFAULT_CONVENTIONS, drawTraps: false });
  expect(diagramOf(nfa, course)).toMatchObject({ nodes: [{ label: "p" }], title: "trap state not drawn" });
  expect(diagramOf(nfa, course, { run: [[0, 1, 1]] }).nodes).toHaveLength(2);
});

test("an automaton that is too big to draw becomes a note and a file that reads back", async () => {
  const nfa = await chain(41);
  await expect(drawPicture(diagramOf(nfa, voice))).rejects.toThrow(PictureTooBigError);
  await expect(drawPicture(strip("a".repeat(5_000)))).rejects.toThrow(PictureTooBigError);
  const [note, file] = diagramBlocks(nfa, voice);
  expect(note.type).toBe("text");
  expect((await read(file.text)).size).toBe(41);
});

test("names that look like markup stay text in an SVG", async () => {
  const labels = ['"];x->y', "<b>&amp;"];
  const nodes = labels.map((label) => ({ label }));
  const svg = await drawSvg({
    type: "diagram",
    alt: "</title>",
    nodes,
    edges: [{ from: 0, to: 1, label: "\\N" }],
  });
  const found = [];
  const parser = new SaxesParser();
  parser.on("text", (text) => text.trim() && found.push(text));
  parser.write(svg).close();
  expect(found).toEqual(["</title>", ...labels, "\\N"]);
});
