import { COMBINE } from "../../../assets/messages/combine.ts";
import type { Desk } from "../../command/command.ts";
import { toDfa } from "../../core/automata/determinize.ts";
import { asNfa, type Dfa } from "../../core/automata/dfa.ts";
import { type Nfa, overAlphabet } from "../../core/automata/nfa.ts";
import { smallMinimalDfa } from "../../core/minimization/small.ts";
import { alphabetOf } from "../../core/word.ts";
import { diagramBlocks } from "../../explain/automaton.ts";
import type { Step } from "../../explain/result.ts";
import { showSet } from "../../explain/spelling.ts";
import type { Input } from "../../notation/format.ts";
import type { Source } from "../../notation/source.ts";
import { phrase } from "../../reply/message.ts";
import { Refusal } from "../../reply/refusal.ts";
import type { Voice } from "../../reply/voice.ts";
import { readBoth } from "../both.ts";
import { deterministic, type Route } from "../conversion/route.ts";
import { readInput } from "../input.ts";
import { regularOf } from "../regular.ts";

export interface Sources {
  readonly a: Source;
  readonly b?: Source;
  readonly alphabet?: string;
}

/** The one or two languages that the operation or question `name` takes. */
export async function readOperands(
  name: string,
  count: 1 | 2,
  sources: Sources,
  desk: Desk,
): Promise<Input[]> {
  const { a, b, alphabet } = sources;
  if (count === 1) {
    if (b) desk.note(desk.voice.say(COMBINE.ignoresB, { name }));
    return [await readInput(a, desk, { alphabet })];
  }
  if (!b)
    throw new Refusal(phrase(COMBINE.needsB, { name }), { fix: phrase(COMBINE.needsBFix), option: "b" });
  return readBoth(a, b, desk, alphabet);
}

/** The automata A and B over one alphabet, each with its picture. A typed automaton stays as it is. */
export async function automataOf(inputs: readonly Input[], desk: Desk): Promise<Route[]> {
  const { voice } = desk;
  const automata: Nfa[] = [];
  for (const [side, input] of inputs.entries()) automata.push(await regularOf(input, desk, "ab"[side]));
  const alphabet = alphabetOf(...automata.map((nfa) => nfa.alphabet));
  if (automata.some((nfa) => nfa.alphabet.length < alphabet.length)) {
    desk.note(voice.say(COMBINE.sharedAlphabet, { sigma: showSet(alphabet, String) }));
  }
  return automata.map((own, side) => {
    const given = overAlphabet(own, alphabet);
    const dfa = inputs[side].kind !== "automaton" && smallMinimalDfa(given);
    const nfa = dfa ? asNfa({ ...dfa, nameOf: (state) => `${"ab"[side]}${state}` }) : given;
    const title = dfa ? voice.label(COMBINE.minimalOf, { side: "AB"[side] }) : "AB"[side];
    return { nfa, steps: () => [diagramBlocks(nfa, voice, { title })] };
  });
}

/** The operands as complete DFAs, and the steps that made them so. */
export function asDfas(operands: readonly Route[], voice: Voice): { dfas: Dfa[]; steps: () => Step[] } {
  const routes = operands.map((operand) => deterministic(operand, voice));
  return { dfas: routes.map(({ nfa }) => toDfa(nfa)), steps: () => routes.flatMap((route) => route.steps()) };
}
