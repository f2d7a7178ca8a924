import { z } from "zod";
import { EQUIV, EQUIV_METHODS } from "../../../assets/messages/equiv.ts";
import type { Desk, Solution } from "../../command/command.ts";
import { compareDfas, shortestDifference } from "../../core/automata/compare.ts";
import { toDfa } from "../../core/automata/determinize.ts";
import { accepts, type Dfa } from "../../core/automata/dfa.ts";
import { type Nfa, overAlphabet } from "../../core/automata/nfa.ts";
import { unlessPastLimit } from "../../core/past-limit.ts";
import { alphabetOf, spell } from "../../core/word.ts";
import { explainIsomorphism } from "../../explain/equivalence/isomorphism.ts";
import { explainUnion } from "../../explain/equivalence/union.ts";
import { explainWitnesses, SIDES, type Witness } from "../../explain/equivalence/witnesses.ts";
import { subsetLegend } from "../../explain/minimization/minimization.ts";
import { paged } from "../../explain/pages.ts";
import { button, offered } from "../../explain/result.ts";
import { showList, showSet } from "../../explain/spelling.ts";
import type { Input } from "../../notation/format.ts";
import type { Source } from "../../notation/source.ts";
import type { Control } from "../../reply/controls.ts";
import { type Block, type Page, paragraph, type Reply } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";
import { WILDCARD } from "../both.ts";
import { regularOf } from "../regular.ts";
import { deskFor, forRuns, prepared, standIn } from "./prepared.ts";

const witnessSchema = z
  .string()
  .nullable()
  .optional()
  .describe("Null when there is no such word. Left out, with a note, when the search for one met its limit");

export const equivResult = z.object({
  equivalent: z.boolean().nullable().describe("Null when a search found no difference, which proves nothing"),
  onlyInA: witnessSchema,
  onlyInB: witnessSchema,
  checkedUpTo: z
    .int()
    .optional()
    .describe("Without two automata: the length up to which a null word was looked for"),
  witness: z
    .string()
    .optional()
    .describe("For machines with output: the shortest input on which they differ"),
  outputs: z.array(z.string()).optional().describe("What A and B put out on the witness"),
});

interface Question {
  readonly a: Source;
  readonly b: Source;
  readonly method: keyof typeof EQUIV_METHODS;
  readonly alphabet?: string;
}

export async function compareAutomata(
  inputs: readonly [Input, Input],
  question: Question,
  desk: Desk,
): Promise<Solution<z.infer<typeof equivResult>>> {
  const { voice } = desk;
  const desks = SIDES.map((side) => deskFor(side, desk));
  const automata = [await regularOf(inputs[0], desks[0], "a"), await regularOf(inputs[1], desks[1], "b")];
  const alphabet = alphabetOf(...automata.map((nfa) => nfa.alphabet));
  if (automata.some((nfa) => nfa.alphabet.length < alphabet.length)) {
    desk.note(voice.say(EQUIV.alphabetsDiffer, { alphabet: showSet(alphabet, String) }));
  }
  const witnesses = witnessesOf(automata.map((nfa) => toDfa(overAlphabet(nfa, alphabet))));
  const [onlyInA, onlyInB] = witnesses;
  const equivalent = onlyInA === null && onlyInB === null;
  if (witnesses.includes(undefined)) desk.note(voice.say(EQUIV.oneWay));

  const pagesOnDfas = (): Page[] => {
    const sides = automata.map((nfa, at) => asDfa(inputs[at], overAlphabet(nfa, alphabet), desks[at]));
    const dfas = sides.map(({ dfa }) => dfa);
    const pages = question.method === "union" ? explainUnion(dfas, voice) : [explainIsomorphism(dfas, voice)];
    return [...pages, ...paged(sides.map(({ legend }) => legend))];
  };
  const refutation = (): Reply => {
    const runners = automata.map((nfa, at) =>
      inputs[at].kind === "regex" ? forRuns(inputs[at], overAlphabet(nfa, alphabet), desks[at]) : nfa,
    );
    const { verdict, pages } = explainWitnesses(runners, witnesses, alphabet, voice);
    return { verdict, pages: question.method === "union" ? [...pagesOnDfas(), ...pages] : pages };
  };
  const reply = (): Reply => {
    const { verdict, pages } = equivalent
      ? { verdict: voice.say(EQUIV.equivalent), pages: pagesOnDfas() }
      : refutation();
    return {
      verdict,
      pages: [[...asIdentity(inputs, question, equivalent, voice), ...pages[0]], ...pages.slice(1)],
      controls: controlsOf(question, equivalent, voice),
    };
  };
  return {
    result: {
      equivalent,
      onlyInA: onlyInA && spell(onlyInA, alphabet),
      onlyInB: onlyInB && spell(onlyInB, alphabet),
    },
    reply,
    differs: !equivalent,
  };
}

/** The first witness is cheap, but the other direction can need the whole product. The verdict does not wait on it. */
function witnessesOf([a, b]: readonly Dfa[]): Witness[] {
  const comparison = unlessPastLimit(() => compareDfas(a, b));
  if (comparison) return [comparison.onlyInA, comparison.onlyInB];
  const word = shortestDifference(a, b);
  return word && accepts(a, word) ? [word, undefined] : [undefined, word];
}

/** A complete DFA whose states the user can recognize, with a table that explains them if they need one. */
function asDfa(input: Input, nfa: Nfa, desk: Desk): { dfa: Dfa; legend: Block[] } {
  if (input.kind !== "automaton") return { dfa: standIn(toDfa(nfa), desk), legend: [] };
  const preparation = prepared(input, nfa, desk);
  return { dfa: preparation.dfa, legend: subsetLegend(preparation, desk.voice) };
}

/**
 * What the answer means if the capitals and α, β, γ in two expressions are variables. The theorem covers
 * union, concatenation and star. It does not cover Σ or a range, which would take the variables for letters.
 */
function asIdentity(
  inputs: readonly Input[],
  { a, b, alphabet }: Question,
  holds: boolean,
  voice: Voice,
): Block[] {
  const alphabets = inputs.flatMap((input) => (input.kind === "regex" ? [input.alphabet] : []));
  const isPlain =
    alphabet === undefined && ![a, b].some(({ text }) => WILDCARD.test(text) || text.includes("["));
  const names = alphabetOf(...alphabets).filter((symbol) => /^[A-Zα-γ]$/.test(symbol));
  if (alphabets.length < 2 || !isPlain || names.length === 0) return [];
  const variables = { variables: showList(names, String), count: names.length };
  const instance = showList(names, (name) => `L(${name}) = {${name}}`);
  return [paragraph(voice.say(holds ? EQUIV.identity : EQUIV.noIdentity, { ...variables, instance }))];
}

function controlsOf({ a, b, method, alphabet }: Question, equivalent: boolean, voice: Voice): Control[] {
  const options = { a: a.text, b: b.text, alphabet };
  const edit = { ...button(EQUIV.edit, "equiv", options, voice), asks: ["a", "b"] };
  const union = button(EQUIV_METHODS.union, "equiv", { ...options, method: "union" }, voice);
  const minimal = button(EQUIV_METHODS.minimal, "equiv", options, voice);
  const difference = button(EQUIV.difference, "combine", { ...options, op: "symmetric-difference" }, voice);
  return offered(a.text + b.text, [
    edit,
    ...(method === "union" ? [] : [union]),
    ...(!equivalent ? [difference] : method === "union" ? [minimal] : []),
  ]);
}
