import { ok } from "node:assert";
import { EXAMPLES } from "../assets/examples.ts";
import { readSource } from "../src/notation/read.ts";
import { perform, picturesIn } from "./commands.ts";
import { inMs, type Row, type Trial, timed, warmMs } from "./measure.ts";
import { Dot } from "./peers/dot.ts";

const TRIALS = 100;

/** Lecture 000's table with other letters for each trial, so that no two trials share a picture. */
function lectureTable(trial: number): string {
  const letters = { a: "abcdefghij"[trial % 10], b: "klmnopqrst"[Math.floor(trial / 10) % 10] };
  return EXAMPLES["seven-states"].text.replace(/[ab]/g, (letter) => letters[letter as "a" | "b"]);
}

export function minimizeReply(trial: number): Promise<Trial> {
  return timed(async () =>
    picturesIn(await perform("minimize", { input: lectureTable(trial) }, "first-page")),
  );
}

/** The two take turns, so that whatever else the machine does slows both alike. */
export async function replyRow(): Promise<Row[]> {
  const [ours, theirs]: Trial[][] = [[], []];
  const dot = new Dot();
  try {
    for (let trial = 0; trial < TRIALS; trial++) {
      const { input } = await readSource({ text: lectureTable(trial), option: "input" });
      ok(input.kind === "automaton");
      ours.push(await minimizeReply(trial));
      theirs.push(await dot.draw(input.nfa));
    }
  } finally {
    dot.close();
  }
  const [ourMs, theirMs] = [warmMs(ours), warmMs(theirs)];
  const work = `The \`/minimize\` reply for 7 states, with its ${ours[0].answer} PNGs`;
  return [
    { work, ours: inMs(ourMs), peer: `\`dot\`, 1 PNG: ${inMs(theirMs)}`, ratio: ourMs / theirMs, target: 1 },
  ];
}
