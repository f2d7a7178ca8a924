import { PAIRS } from "../../../assets/messages/minimize.ts";
import { type States, statesOf } from "../../core/automata/nfa.ts";
import { type Pair, pairsOf } from "../../core/minimization/pairs.ts";
import type { Cell, Table } from "../../reply/pictures.ts";
import type { Voice } from "../../reply/voice.ts";
import { showList } from "../spelling.ts";

type Named = Pick<States, "size" | "nameOf">;

/** One cell for each pair. A state heads the column below it and the row to its left. */
export function staircaseRows(
  states: Named,
  cellOf: (pair: Pair) => Cell,
  colours?: ArrayLike<number>,
): Cell[][] {
  return statesOf(states).map((q) => [
    ...statesOf({ size: q }).map((p) => cellOf([p, q])),
    { text: states.nameOf(q), heading: true, colour: colours?.[q] },
  ]);
}

/** The staircase of marks. Given the final classes, it shows unmarked pairs as ≡ in their class's colour. */
export function staircase(
  states: Named,
  markOf: (pair: Pair) => Cell | undefined,
  { title, classOf }: { title: string; classOf?: ArrayLike<number> },
  voice: Voice,
): Table {
  const unmarked = pairsOf(states.size).filter((pair) => !markOf(pair));
  const blank = ([p]: Pair): Cell => (classOf ? { text: "≡", colour: classOf[p] } : { text: "" });
  return {
    type: "table",
    title,
    alt: voice.label(PAIRS.alt, {
      title,
      pairs: showList(unmarked, (pair) => showPair(pair, states)) || "–",
    }),
    rows: staircaseRows(states, (pair) => markOf(pair) ?? blank(pair), classOf),
  };
}

export function showPair(pair: readonly number[], { nameOf }: Named): string {
  return `{${nameOf(Math.min(...pair))}, ${nameOf(Math.max(...pair))}}`;
}
