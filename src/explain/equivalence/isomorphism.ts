import { EQUIV } from "../../../assets/messages/equiv.ts";
import type { Dfa } from "../../core/automata/dfa.ts";
import { statesOf } from "../../core/automata/nfa.ts";
import { shortestWords } from "../../core/automata/shortest.ts";
import { equivalentStates } from "../../core/minimization/minimize.ts";
import { classesOf } from "../../core/minimization/partition.ts";
import { quotient } from "../../core/minimization/quotient.ts";
import { type Cell, PICTURE_LIMITS } from "../../reply/pictures.ts";
import { type Block, paragraph } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";
import { diagramBlocks } from "../automaton.ts";
import { showList, showWord } from "../spelling.ts";
import { SIDES } from "./witnesses.ts";

/**
 * The minimal automata of two equivalent DFAs that have no unreachable states.
 * Listing each one's states in the order of their shortest words gives the isomorphism.
 */
export function explainIsomorphism(dfas: readonly Dfa[], voice: Voice): Block[] {
  const sides = dfas.map((dfa) => {
    const classes = equivalentStates(dfa);
    const members = classesOf(classes);
    const minimal = {
      ...quotient(dfa, classes),
      nameOf: (index: number) => `[${dfa.nameOf(members[index][0])}]`,
    };
    return { dfa, members, minimal, ...shortestWords(minimal) };
  });
  const [{ minimal, order, wordTo }] = sides;
  const claim = paragraph(voice.say(EQUIV.isomorphic, { count: minimal.size }));
  if (minimal.size > PICTURE_LIMITS.nodes) {
    return [claim, paragraph(voice.say(EQUIV.noCorrespondence, { max: PICTURE_LIMITS.nodes }))];
  }
  const diagrams = sides.flatMap((side, at) =>
    diagramBlocks(side.minimal, voice, {
      title: voice.label(EQUIV.minimalOf, { side: SIDES[at] }),
      colours: (state) => side.order.indexOf(state),
    }),
  );
  const rows = statesOf(minimal).map((rank): Cell[] => [
    { text: showWord(wordTo(order[rank]) ?? [], minimal.alphabet, voice), literal: true },
    ...sides.map((side) => ({
      text: showList(side.members[side.order[rank]], side.dfa.nameOf),
      colour: rank,
    })),
  ]);
  const title = voice.label(EQUIV.correspondence);
  const table: Block = {
    type: "table",
    title,
    alt: `${title}: ${rows.map(([, inA, inB]) => `${inA.text} ↔ ${inB.text}`).join("; ")}`,
    rows: [[voice.label(EQUIV.reachedBy), ...SIDES].map((text) => ({ text, heading: true })), ...rows],
  };
  return [...diagrams.filter((block) => block.type === "diagram"), claim, table];
}
