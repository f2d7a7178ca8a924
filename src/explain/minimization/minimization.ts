import { PREPARATION } from "../../../assets/messages/automata.ts";
import { MINIMIZE } from "../../../assets/messages/minimize.ts";
import { complete } from "../../core/automata/complete.ts";
import type { Dfa } from "../../core/automata/dfa.ts";
import { statesOf } from "../../core/automata/nfa.ts";
import { classesOf, type Partition } from "../../core/minimization/partition.ts";
import type { Preparation } from "../../core/minimization/prepare.ts";
import { PICTURE_LIMITS } from "../../reply/pictures.ts";
import { type Block, paragraph, type Reply } from "../../reply/reply.ts";
import { code, joinText, type Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { diagramBlocks, tableBlocks } from "../automaton.ts";
import { paged } from "../pages.ts";
import { showSet } from "../spelling.ts";
import { compareWork, explainMethod, type Method } from "./methods.ts";

export interface Prepared extends Preparation {
  /** Whether the user wrote the states of `given` down. Those of an expression's automaton are ours. */
  readonly typed: boolean;
  /** Whether the subsets go by numbers, such as S0, instead of `{p,q}`. */
  readonly numbered: boolean;
}

export interface Minimization extends Prepared {
  /** Class i of the states of `dfa` is state i of `minimal`. */
  readonly classes: Partition;
  readonly minimal: Dfa;
}

export function explainMinimization(minimization: Minimization, method: Method, voice: Voice): Reply {
  const { dfa, minimal } = minimization;
  const steps = explainMethod(method, dfa, voice);
  const result = { title: voice.label(MINIMIZE.minimal), colours: statesOf(minimal) };
  // The first page has room for two class tables, or for the step that sums a method up.
  const onFirstPage = method === "classes" ? (steps.length <= 2 ? steps.length : 0) : 1;
  const first = [
    ...inputByClass(minimization, voice),
    ...diagramBlocks(minimal, voice, result),
    ...listClasses(minimization, voice),
    ...subsetLegend(minimization, voice),
    ...steps.slice(0, onFirstPage).flat(),
  ];
  const later = [
    ...steps.slice(onFirstPage),
    minimal.size <= PICTURE_LIMITS.nodes ? tableBlocks(minimal, voice, result) : [],
    method === "classes" ? [] : compareWork(method, dfa, voice),
  ];
  return { verdict: verdictOf(minimization, voice), pages: [first, ...paged(later)] };
}

function verdictOf({ given, minimal, typed, trap, subsetOf, unreachable }: Minimization, voice: Voice): Text {
  const sizes = { before: given.size, after: minimal.size };
  if (!typed) return voice.say(MINIMIZE.fromExpression, sizes);
  if (subsetOf) return voice.say(MINIMIZE.fromNfa, sizes);
  const isMinimal = unreachable.length === 0 && minimal.size === given.size + (trap === null ? 0 : 1);
  if (trap === null) return voice.say(isMinimal ? MINIMIZE.isMinimal : MINIMIZE.shrinks, sizes);
  return voice.say(isMinimal ? MINIMIZE.isMinimalWithTrap : MINIMIZE.shrinksWithTrap, sizes);
}

/** A DFA is drawn as it was typed, with its unreachable states faded. */
function inputByClass(minimization: Minimization, voice: Voice): Block[] {
  const { given, dfa, classes, minimal, typed, subsetOf, trap } = minimization;
  if (dfa.size > PICTURE_LIMITS.nodes) return [];
  const asTyped = typed && !subsetOf;
  const shown =
    !asTyped || given.size >= PICTURE_LIMITS.nodes ? dfa : trap === null ? given : complete(given).dfa;
  const classByName = new Map(statesOf(dfa).map((state) => [dfa.nameOf(state), classes.classOf[state]]));
  const colours = statesOf(shown).map((state) => classByName.get(shown.nameOf(state)));
  return diagramBlocks(shown, voice, {
    title: voice.label(asTyped ? MINIMIZE.byClass : MINIMIZE.dfaByClass),
    colours,
    captions: colours.map((index) => (index === undefined ? undefined : minimal.nameOf(index))),
    emphasis: colours.map((index) => (index === undefined ? "faded" : undefined)),
  }).filter((block) => block.type === "diagram");
}

function listClasses({ dfa, classes, minimal }: Minimization, voice: Voice): Block[] {
  if (minimal.size === 1) {
    return [paragraph(voice.say(minimal.accepting[0] ? MINIMIZE.acceptsAll : MINIMIZE.acceptsNothing))];
  }
  if (dfa.size > PICTURE_LIMITS.nodes) return [];
  const named = classesOf(classes).map((members, index) =>
    code(`${minimal.nameOf(index)} = ${showSet(members, dfa.nameOf)}`),
  );
  const stateNames = new Set(statesOf(dfa).map((state) => dfa.nameOf(state)));
  const clashes = statesOf(minimal).some((index) => stateNames.has(minimal.nameOf(index)));
  const lines = [voice.say(MINIMIZE.classes, { classes: joinText(named, ", ") })];
  return [...lines, ...(clashes ? [voice.say(MINIMIZE.namesClash)] : [])].map(paragraph);
}

/** Says which of the user's states S0, S1, … stand for. */
export function subsetLegend({ given, dfa, typed, numbered, subsetOf }: Prepared, voice: Voice): Block[] {
  if (!typed || !numbered || !subsetOf || dfa.size > PICTURE_LIMITS.nodes) return [];
  const title = voice.label(PREPARATION.subsets);
  const rows = statesOf(dfa).map((state) => [dfa.nameOf(state), showSet(subsetOf(state), given.nameOf)]);
  return [
    {
      type: "table",
      title,
      alt: `${title}: ${rows.map((row) => row.join(" = ")).join(", ")}`,
      rows: rows.map(([name, subset]) => [{ text: name, heading: true }, { text: subset }]),
    },
  ];
}
