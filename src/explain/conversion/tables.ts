import { SATURATION, SUBSETS } from "../../../assets/messages/constructions.ts";
import { RESULTS } from "../../../assets/messages/results.ts";
import type { SubsetConstruction } from "../../core/automata/determinize.ts";
import { step } from "../../core/automata/dfa.ts";
import { kindOf, type Nfa, statesOf, successors } from "../../core/automata/nfa.ts";
import type { Saturation } from "../../core/closure/saturate.ts";
import { type Cell, PICTURE_LIMITS } from "../../reply/pictures.ts";
import { paragraph } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";
import type { Step } from "../result.ts";
import { showList, superscript } from "../spelling.ts";

export function explainSaturation(
  given: Nfa,
  { nfa, closures, nowAccepting }: Saturation,
  voice: Voice,
): Step {
  const intro = paragraph(voice.say(SATURATION.intro));
  if (nfa.size >= PICTURE_LIMITS.rows) return [intro, paragraph(voice.say(RESULTS.stepsLeftOut))];
  const rows = statesOf(nfa).map((state): Cell[] => [
    rowHeading(nfa.nameOf(state), nfa.starts.includes(state), nfa.accepting[state]),
    { text: wholeSet(closures[state], nfa) },
    ...nfa.alphabet.map((_, symbol): Cell => {
      const targets = [...successors(nfa, state, symbol)];
      const isNew = targets.length > successors(given, state, symbol).length;
      return { text: wholeSet(targets, nfa), emphasis: isNew ? "run" : undefined };
    }),
  ]);
  const title = voice.label(SATURATION.title);
  const accepting = voice.say(SATURATION.nowAccepting, { states: showList(nowAccepting, nfa.nameOf) });
  return [
    intro,
    { type: "table", title, alt: title, rows: [header("p", "E(p)", ...nfa.alphabet), ...rows] },
    ...(nowAccepting.length > 0 ? [paragraph(accepting)] : []),
  ];
}

/** The table as it is filled in by hand. `shortName` is for a DFA whose states are not named by their sets. */
export function explainSubsets(
  nfa: Nfa,
  { dfa, subsetOf }: SubsetConstruction,
  voice: Voice,
  shortName?: (state: number) => string,
): Step {
  const intro = [SUBSETS.intro, ...(kindOf(nfa) === "epsilon-nfa" ? [SUBSETS.closed] : [])];
  const paragraphs = intro.map((message) => paragraph(voice.say(message)));
  if (dfa.size >= PICTURE_LIMITS.rows) return [...paragraphs, paragraph(voice.say(RESULTS.stepsLeftOut))];
  const nameOf = shortName ?? ((state: number): string => wholeSet(subsetOf(state), nfa));
  let discovered = 1;
  const rows = statesOf(dfa).map((state): Cell[] => [
    rowHeading(nameOf(state), state === dfa.start, dfa.accepting[state]),
    ...(shortName ? [{ text: wholeSet(subsetOf(state), nfa) }] : []),
    ...dfa.alphabet.map((_, symbol): Cell => {
      const target = step(dfa, state, symbol);
      const isNew = target === discovered;
      if (isNew) discovered++;
      return { text: nameOf(target), emphasis: isNew ? "run" : undefined };
    }),
  ]);
  const all = nfa.size <= 10 ? 2 ** nfa.size : `2${superscript(nfa.size)}`;
  const title = voice.label(SUBSETS.title, { count: dfa.size, all });
  const columns = header("δ", ...(shortName ? [voice.label(SUBSETS.subset)] : []), ...dfa.alphabet);
  const hasTrap = statesOf(dfa).some((state) => subsetOf(state).length === 0);
  return [
    ...paragraphs,
    { type: "table", title, alt: title, rows: [columns, ...rows] },
    ...(hasTrap ? [paragraph(voice.say(SUBSETS.trap))] : []),
  ];
}

function header(...columns: string[]): Cell[] {
  return columns.map((text) => ({ text, heading: true, literal: true }));
}

function rowHeading(name: string, starts: boolean, accepts: number): Cell {
  return { text: `${starts ? "→" : ""}${accepts ? "*" : ""} ${name}`.trim(), heading: true };
}

function wholeSet(states: readonly number[], { nameOf }: Nfa): string {
  return states.length === 0 ? "∅" : `{${states.map(nameOf).join(", ")}}`;
}
