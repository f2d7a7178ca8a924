import { SHOW } from "../../assets/messages/show.ts";
import { toDfa } from "../core/automata/determinize.ts";
import type { Dfa } from "../core/automata/dfa.ts";
import { acceptingStates, EPSILON, kindOf, type Nfa, statesOf, successors } from "../core/automata/nfa.ts";
import { productive, reachable, withoutUnreachable } from "../core/automata/reachable.ts";
import { countsByLength, firstWords } from "../core/automata/words.ts";
import { acceptingLoop } from "../core/decision/finiteness.ts";
import { unlessPastLimit } from "../core/past-limit.ts";
import type { Message } from "../reply/message.ts";
import type { Cell, Table } from "../reply/pictures.ts";
import { type Block, paragraph } from "../reply/reply.ts";
import { joinText } from "../reply/text.ts";
import type { Voice } from "../reply/voice.ts";
import { showList, showSet, showWord } from "./spelling.ts";

const FIRST_WORDS = 10;
const LONGEST_COUNTED = 7;

/** What a slip in typing tends to cause: missing or double transitions, and states that are cut off. */
export function explainStructure(nfa: Nfa, voice: Voice): Block {
  const states = statesOf(nfa);
  const width = nfa.alphabet.length;
  const [isReached, canAccept] = [reachable(nfa), productive(nfa)];
  const cellsWhere = (holds: (count: number) => boolean): string => {
    const cells = statesOf({ size: nfa.size * width }).filter((cell) =>
      holds(successors(nfa, Math.floor(cell / width), cell % width).length),
    );
    return showList(
      cells,
      (cell) => `(${nfa.nameOf(Math.floor(cell / width))}, ${nfa.alphabet[cell % width]})`,
    );
  };
  const statesWhere = (holds: (state: number) => boolean): string =>
    showList(states.filter(holds), nfa.nameOf);
  const findings = [
    [SHOW.missing, kindOf(nfa) === "partial-dfa" ? cellsWhere((count) => count === 0) : ""],
    [SHOW.branching, cellsWhere((count) => count > 1)],
    [SHOW.epsilonMoves, statesWhere((state) => successors(nfa, state, EPSILON).length > 0)],
    [SHOW.unreachable, statesWhere((state) => !isReached[state])],
    [SHOW.traps, statesWhere((state) => !canAccept[state])],
  ] as const;
  const roles = {
    starts: showList(nfa.starts, nfa.nameOf),
    accepting: showSet(acceptingStates(nfa), nfa.nameOf),
  };
  const lines = findings.flatMap(([message, list]) =>
    list ? [voice.say(message, { cells: list, states: list })] : [],
  );
  return paragraph(joinText([voice.say(SHOW.roles, roles), ...lines], "\n"));
}

/** How large the language is and its first words, then a table of counts by length. */
export function explainLanguage(nfa: Nfa, voice: Voice): [summary: Block, counts: Block[]] {
  const found = unlessPastLimit(() => {
    const dfa = withoutUnreachable(toDfa(nfa));
    return { dfa, words: firstWords(dfa, FIRST_WORDS + 1) };
  });
  if (!found) return [paragraph(voice.say(SHOW.noWords)), []];
  const { dfa, words } = found;
  if (words.length === 0) return [paragraph(voice.say(SHOW.empty)), []];
  const shown = words.map((word, index) => (index < FIRST_WORDS ? showWord(word, nfa.alphabet, voice) : "…"));
  const isUniversal = dfa.alphabet.length > 0 && !dfa.accepting.includes(0);
  const size = isUniversal ? SHOW.universal : acceptingLoop(nfa) ? SHOW.infinite : SHOW.finite;
  return [paragraph(voice.say(size, { words: showSet(shown, String) })), [countTable(dfa, voice)]];
}

function countTable(dfa: Dfa, voice: Voice): Table {
  const title = voice.label(SHOW.counts);
  const counts = countsByLength(dfa, LONGEST_COUNTED);
  const row = (label: Message, numberAt: (length: number) => bigint | number, heading = false): Cell[] => [
    { text: voice.label(label), heading: true },
    ...counts.map((_, length) => ({ text: numberAt(length).toLocaleString(voice.locale), heading })),
  ];
  return {
    type: "table",
    title,
    alt: `${title}: ${counts.map((count, length) => `${length}: ${count}`).join("; ")}`,
    rows: [
      row(SHOW.length, (length) => length, true),
      row(SHOW.count, (length) => counts[length]),
      row(SHOW.total, (length) => BigInt(dfa.alphabet.length) ** BigInt(length)),
    ],
  };
}
