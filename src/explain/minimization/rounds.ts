import { ROUNDS } from "../../../assets/messages/minimize.ts";
import { type Dfa, step } from "../../core/automata/dfa.ts";
import { statesOf } from "../../core/automata/nfa.ts";
import {
  byAcceptance,
  classesOf,
  type Partition,
  representativesOf,
} from "../../core/minimization/partition.ts";
import { classNames } from "../../core/minimization/quotient.ts";
import { refinementRounds } from "../../core/minimization/rounds.ts";
import type { Cell, Table } from "../../reply/pictures.ts";
import { type Block, paragraph } from "../../reply/reply.ts";
import { code, joinText, type Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { showSet, subscript } from "../spelling.ts";

/** One step for each round: its class table, and what follows from it. */
export function explainRounds(dfa: Dfa, voice: Voice): Block[][] {
  const rounds = [...refinementRounds(dfa, byAcceptance(dfa))];
  const stable = rounds[rounds.length - 1];
  return rounds.map((round, k) => {
    const cells = classCells(dfa, round, stable);
    const conclusion =
      round === stable
        ? voice.say(ROUNDS.stable, { round: `K${subscript(k)}` })
        : explainSplits(dfa, round, rounds[k + 1], cells, voice);
    const introduction = k === 0 && round.count > 1 ? [paragraph(voice.say(ROUNDS.first))] : [];
    return [...introduction, classTable(dfa, round, k, cells, voice), paragraph(conclusion)];
  });
}

/** A class's name in its colour. The colour is that of the final class of the same name, so it never changes. */
function classCells(dfa: Dfa, round: Partition, stable: Partition): Cell[] {
  const acceptance = (partition: Partition): Uint8Array =>
    Uint8Array.from(representativesOf(partition), (state) => dfa.accepting[state]);
  const [accepting, finallyAccepting] = [acceptance(round), acceptance(stable)];
  const colours = [0, 1].map((kind) =>
    [...finallyAccepting.keys()].filter((at) => finallyAccepting[at] === kind),
  );
  const nameOf = classNames(accepting);
  return Array.from(accepting, (kind, index) => ({ text: nameOf(index), colour: colours[kind].shift() }));
}

function classTable(dfa: Dfa, round: Partition, k: number, cells: readonly Cell[], voice: Voice): Table {
  const name = `K${subscript(k)}`;
  const title = voice.label(ROUNDS.title, { round: name });
  const classes = classesOf(round).map(
    (members, index) => `${cells[index].text} = ${showSet(members, dfa.nameOf)}`,
  );
  const cellOf = (state: number): Cell => cells[round.classOf[state]];
  return {
    type: "table",
    title,
    alt: `${title}: ${classes.join(", ")}`,
    rows: [
      [voice.letters.Q, name, ...dfa.alphabet].map((text) => ({ text, heading: true, literal: true })),
      ...statesOf(dfa).map((state) => [
        { text: dfa.nameOf(state), heading: true },
        { ...cellOf(state), heading: true },
        ...dfa.alphabet.map((_, symbol) => cellOf(step(dfa, state, symbol))),
      ]),
    ],
  };
}

function explainSplits(
  dfa: Dfa,
  round: Partition,
  finer: Partition,
  cells: readonly Cell[],
  voice: Voice,
): Text {
  const finerClasses = classesOf(finer);
  const sentences = cells.flatMap(({ text: name }, index) => {
    const parts = finerClasses.filter(([member]) => round.classOf[member] === index);
    const sets = parts.map((part) => code(showSet(part, dfa.nameOf)));
    return parts.length > 1 ? [voice.say(ROUNDS.splits, { name, parts: joinText(sets, ", ") })] : [];
  });
  return joinText(sentences, "\n");
}
