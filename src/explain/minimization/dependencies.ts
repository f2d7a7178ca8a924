import { DEPENDENCIES, PAIRS } from "../../../assets/messages/minimize.ts";
import type { Dfa } from "../../core/automata/dfa.ts";
import { type DependencyMarking, markByDependencies } from "../../core/minimization/dependencies.ts";
import { type Pair, pairIndex, pairsOf } from "../../core/minimization/pairs.ts";
import type { Cell, Table } from "../../reply/pictures.ts";
import { type Block, paragraph } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";
import { showPair, staircase } from "./staircase.ts";

/** The lists, then every mark in the order in which the lists fire. */
export function explainDependencies(dfa: Dfa, voice: Voice): Block[][] {
  if (dfa.size === 1) return [[paragraph(voice.say(PAIRS.noPairs))]];
  const { lists, firings, partition } = markByDependencies(dfa);
  const marks = firings.map(({ pair, cause }, index) => {
    const mark = { number: index + 1, pair: showPair(pair, dfa) };
    if (!cause) return voice.say(DEPENDENCIES.direct, mark);
    const why = { cause: showPair(cause.pair, dfa), symbol: dfa.alphabet[cause.symbol] };
    return voice.say(DEPENDENCIES.fired, { ...mark, ...why });
  });
  const markOf = (pair: Pair): Cell | undefined => {
    const index = firings.findIndex((firing) => pairIndex(...firing.pair) === pairIndex(...pair));
    return index < 0 ? undefined : { text: String(index + 1), emphasis: firings[index].cause && "run" };
  };
  const order = { title: voice.label(DEPENDENCIES.order), classOf: partition.classOf };
  const hasLists = lists.some((list) => list.length > 0);
  return [
    [paragraph(voice.say(DEPENDENCIES.intro)), ...(hasLists ? [listTable(dfa, lists, voice)] : [])],
    ...marks.map((mark) => [paragraph(mark)]),
    [staircase(dfa, markOf, order, voice), paragraph(voice.say(DEPENDENCIES.done))],
  ];
}

function listTable(dfa: Dfa, lists: DependencyMarking["lists"], voice: Voice): Table {
  const title = voice.label(DEPENDENCIES.lists);
  const rows = pairsOf(dfa.size)
    .map((pair, index) => [
      showPair(pair, dfa),
      lists[index].map((entry) => showPair(entry.pair, dfa)).join(" "),
    ])
    .filter(([, list]) => list !== "");
  return {
    type: "table",
    title,
    alt: `${title}: ${rows.map(([pair, list]) => `D[${pair}] = ${list}`).join("; ")}`,
    rows: [
      [voice.label(DEPENDENCIES.pair), "D"].map((text) => ({ text, heading: true })),
      ...rows.map(([pair, list]) => [{ text: pair, heading: true }, { text: list }]),
    ],
  };
}
