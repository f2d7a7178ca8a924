import { CELLS, CLASSES } from "../../../assets/messages/mistakes.ts";
import type { Completion } from "../../core/automata/complete.ts";
import { type Dfa, step } from "../../core/automata/dfa.ts";
import type { PairMistake, Staircase, WorkedPair } from "../../core/checking/pairs.ts";
import type { Cell } from "../../reply/pictures.ts";
import type { Block } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";
import { showSet } from "../spelling.ts";
import { type Finding, herTable } from "./feedback.ts";
import { separation } from "./rounds.ts";

export function explainPairMistake(
  input: Completion,
  { states }: Staircase,
  { kind, pair, expected }: PairMistake,
  voice: Voice,
): Finding {
  const { dfa, trap } = input;
  const [p, q] = [pair.p, pair.q].sort((x, y) => states.indexOf(x) - states.indexOf(y));
  const place = { row: dfa.nameOf(q), column: dfa.nameOf(p) };
  if (kind === "marked" || !expected) {
    return {
      ...place,
      reason: voice.say(CLASSES.marked, { p: place.column, q: place.row }),
      fix: voice.say(CLASSES.unmark),
    };
  }
  const shown = separation(input, p, q, kind !== "unmarked" || trap === null || states.includes(trap), voice);
  const symbol = pair.mark?.symbol ?? 0;
  const led = [...new Set([p, q].map((state) => step(dfa, state, symbol)))];
  const reason = {
    unmarked: () => voice.say(expected.sweep === 0 ? CLASSES.unmarkedAtOnce : CLASSES.unmarked),
    symbol: () => voice.say(CLASSES.symbol, { symbol: dfa.alphabet[symbol], pair: showSet(led, dfa.nameOf) }),
    word: () => voice.say(CLASSES.word, { word: pair.text }),
    sweep: () => voice.say(CLASSES.sweep),
  }[kind]();
  const mark = expected.symbol === undefined ? "×" : `${expected.sweep}_${dfa.alphabet[expected.symbol]}`;
  const cell = kind === "word" ? shown.witness || voice.letters.eps : mark;
  return { ...place, ...shown, reason, fix: voice.say(CELLS.write, { cell }) };
}

export function staircasePicture(
  dfa: Dfa,
  { states, pairs }: Staircase,
  wrong: WorkedPair | undefined,
  voice: Voice,
): Block[] {
  const written = new Map(
    pairs.flatMap((pair) => [[`${pair.p} ${pair.q}`, pair] as const, [`${pair.q} ${pair.p}`, pair] as const]),
  );
  const cellOf = (p: number, q: number): Cell => {
    const pair = written.get(`${p} ${q}`);
    const emphasis = pair === wrong ? "wrong" : undefined;
    if (!pair?.mark) return { text: "", emphasis };
    const { sweep, symbol } = pair.mark;
    if (sweep === undefined || symbol === undefined)
      return { text: pair.text.replace(/^x$/i, "×"), literal: true, emphasis };
    return {
      text: /\d+?(?=\D|\d$)|\d/.exec(pair.text)?.[0] ?? String(sweep),
      subscript: dfa.alphabet[symbol],
      emphasis,
    };
  };
  return herTable(
    states.map((q, rank) => [
      ...states.slice(0, rank).map((p) => cellOf(p, q)),
      { text: dfa.nameOf(q), heading: true },
    ]),
    voice,
  );
}
