import { CELLS, CLASSES, LANGUAGE } from "../../../assets/messages/mistakes.ts";
import type { Completion } from "../../core/automata/complete.ts";
import { type Dfa, stateAfter, step } from "../../core/automata/dfa.ts";
import { statesOf } from "../../core/automata/nfa.ts";
import { separatingWord } from "../../core/automata/separate.ts";
import type { RoundMistake, WorkedRound } from "../../core/checking/rounds.ts";
import { spell } from "../../core/word.ts";
import type { Cell } from "../../reply/pictures.ts";
import type { Block } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";
import { showWord } from "../spelling.ts";
import { type Finding, herTable } from "./feedback.ts";

/** The shortest word that separates two states, if any. When it runs into a trap that she left out, that is her slip. */
export function separation(
  { dfa, trap }: Completion,
  p: number,
  q: number,
  hasTrap: boolean,
  voice: Voice,
): Finding {
  const word = separatingWord(dfa, p, q);
  if (word === null) return {};
  const falls = !hasTrap && [p, q].some((state) => stateAfter(dfa, word, state) === trap);
  const shown = { word: showWord(word, dfa.alphabet, voice), p: dfa.nameOf(p), q: dfa.nameOf(q) };
  return {
    witness: spell(word, dfa.alphabet),
    clue: voice.say(CLASSES.separates, shown),
    slip: falls ? "missing-trap" : undefined,
  };
}

export function explainRoundMistake(
  input: Completion,
  rounds: readonly WorkedRound[],
  mistake: RoundMistake,
  voice: Voice,
): Finding {
  const { dfa, trap } = input;
  const p = dfa.nameOf(mistake.state);
  const place = { row: p, column: rounds[mistake.round].title || undefined };
  if (mistake.kind === "unreachable") {
    const state = { state: p };
    return {
      row: p,
      slip: "kept-unreachable",
      reason: voice.say(LANGUAGE.unreachable, state),
      fix: voice.say(LANGUAGE.drop, state),
    };
  }
  if (mistake.kind === "cell") {
    const move = {
      p,
      symbol: dfa.alphabet[mistake.symbol],
      q: dfa.nameOf(step(dfa, mistake.state, mistake.symbol)),
    };
    const fix = voice.say(CELLS.write, { cell: mistake.expected || "-" });
    return {
      row: p,
      column: move.symbol,
      reason: voice.say(CLASSES.cell, { ...move, round: rounds[mistake.round].title }),
      fix,
    };
  }

  const { kind, state, other, together, home, depth } = mistake;
  const pair = { p, q: dfa.nameOf(other) };
  const lacksTrap = trap !== null && rounds.every(({ classes }) => !classes.has(trap));
  const move =
    home === undefined
      ? voice.say(CLASSES.moveOut, { p })
      : voice.say(CLASSES.moveTo, { p, q: dfa.nameOf(home) });
  if (!together) {
    const reason =
      depth === Infinity ? voice.say(CLASSES.apart, pair) : voice.say(CLASSES.apartUpTo, { ...pair, depth });
    const afterRounds = place.column !== undefined && lacksTrap ? "missing-trap" : undefined;
    return {
      ...place,
      reason,
      fix: move,
      slip: depth < Infinity ? undefined : place.column ? afterRounds : "not-minimal",
    };
  }
  const shown = separation(input, state, other, !lacksTrap, voice);
  if (kind === "class") return { ...place, ...shown, reason: voice.say(CLASSES.together, pair), fix: move };
  return {
    ...place,
    ...shown,
    slip: shown.slip ?? "stopped-early",
    reason: voice.say(CLASSES.unfinished, pair),
    fix: voice.say(CLASSES.goOn),
  };
}

/** A row for each state, and for each round its classes and, if she gave them, her cells. */
export function roundsPicture(
  dfa: Dfa,
  rounds: readonly WorkedRound[],
  mistake: RoundMistake | undefined,
  voice: Voice,
): Block[] {
  const mentioned = new Set(rounds.flatMap(({ classes }) => [...classes.keys()]));
  if (mistake) mentioned.add(mistake.state);
  const states = rounds.some(({ cells }) => cells)
    ? [...mentioned]
    : statesOf(dfa).filter((state) => mentioned.has(state));
  const header = rounds.flatMap(({ title, cells }) => [
    title || voice.label(CLASSES.heading),
    ...(cells ? dfa.alphabet : []),
  ]);
  const names = [...new Set(rounds.flatMap(({ classes }) => [...classes.values()]))];
  const rowOf = (state: number): Cell[] => {
    const wrongAt = (round: number, symbol?: number): Pick<Cell, "emphasis"> => {
      const column = mistake?.kind === "cell" ? mistake.symbol : undefined;
      return mistake?.state === state && mistake.round === round && column === symbol
        ? { emphasis: "wrong" }
        : {};
    };
    const cellsOf = ({ classes, cells }: WorkedRound, round: number): Cell[] => {
      const cell = (name = ""): Cell => ({
        text: name || "–",
        colour: names.includes(name) ? names.indexOf(name) : undefined,
      });
      const moves = cells
        ? dfa.alphabet.map((_, symbol) => ({
            ...cell(cells.get(state)?.[symbol]),
            ...wrongAt(round, symbol),
          }))
        : [];
      return [{ ...cell(classes.get(state)), ...wrongAt(round) }, ...moves];
    };
    return [{ text: dfa.nameOf(state), heading: true }, ...rounds.flatMap(cellsOf)];
  };
  return herTable([["", ...header].map((text) => ({ text, heading: true })), ...states.map(rowOf)], voice);
}
