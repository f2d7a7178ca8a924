import { EQUIV } from "../../../assets/messages/equiv.ts";
import { disjointUnion } from "../../core/automata/compare.ts";
import { asNfa, type Dfa } from "../../core/automata/dfa.ts";
import { equivalentStates } from "../../core/minimization/minimize.ts";
import { quotient } from "../../core/minimization/quotient.ts";
import { type Page, paragraph } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";
import { diagramBlocks } from "../automaton.ts";
import { explainMethod } from "../minimization/methods.ts";
import { paged } from "../pages.ts";

/** Finds the equivalent states of both DFAs side by side, and looks at the two start states. */
export function explainUnion([a, b]: readonly Dfa[], voice: Voice): Page[] {
  const union = disjointUnion(a, b);
  const starts = [a.start, a.size + b.start];
  const classes = equivalentStates(union);
  const { nameOf } = quotient(union, classes);
  const diagram = diagramBlocks({ ...asNfa(union), starts }, voice, {
    title: voice.label(EQUIV.union),
    colours: classes.classOf,
    captions: (state) => nameOf(classes.classOf[state]),
  });
  const [p, q] = starts;
  const conclusion = classes.classOf[p] === classes.classOf[q] ? EQUIV.startsAgree : EQUIV.startsPart;
  return paged([
    [...diagram, paragraph(voice.say(conclusion, { p: union.nameOf(p), q: union.nameOf(q) }))],
    ...explainMethod("classes", union, voice),
  ]);
}
