import { CHECK, OPERATIONS } from "../../../assets/messages/check.ts";
import { CELLS } from "../../../assets/messages/mistakes.ts";
import type { Desk } from "../../command/command.ts";
import { toDfa } from "../../core/automata/determinize.ts";
import { asNfa } from "../../core/automata/dfa.ts";
import { kindOf, type Nfa, overAlphabet, statesOf } from "../../core/automata/nfa.ts";
import { withoutEpsilonMoves } from "../../core/checking/language.ts";
import { missesClosure, type TableMarking } from "../../core/checking/mark-table.ts";
import {
  epsilonMethods,
  type Label,
  type Method,
  membersOf,
  productMethod,
  subsetMethods,
  TRAP,
} from "../../core/checking/methods.ts";
import type { Slip } from "../../core/checking/slip.ts";
import { MAX_ROWS, type WorkedTable, wrongCells } from "../../core/checking/table.ts";
import { type BooleanOperation, product } from "../../core/closure/product.ts";
import { checkLimit } from "../../core/limits.ts";
import { alphabetOf } from "../../core/word.ts";
import type { LabelledTable } from "../../explain/checking/cells.ts";
import { pairNames, plainNames, type RowNames, subsetNames } from "../../notation/work/row-names.ts";
import { phrase } from "../../reply/message.ts";
import { Refusal } from "../../reply/refusal.ts";
import type { Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { readInput } from "../input.ts";
import { type Exercise, givenAutomaton, refuseUnlessDeterministic } from "./exercise.ts";

type Kind = LabelledTable["kind"];
type Known = readonly (Label | undefined)[];

/** All that differs between the three tasks whose answer is a table of rows that stand for something. */
interface Construction {
  readonly given: readonly Nfa[];
  readonly target: Nfa;
  readonly rowNames: RowNames;
  readonly acceptingRule: Text;
  methods(known: Known): Method[];
  slipIn(marking: TableMarking): Slip | undefined;
  remarksOn?(table: WorkedTable, marking: TableMarking): Text[];
}

export async function constructionOf(
  kind: Kind,
  { input, b, op, alphabet }: Pick<Exercise, "input" | "b" | "op" | "alphabet">,
  desk: Desk,
): Promise<Construction> {
  const { voice } = desk;
  const given: Nfa[] = [];
  for (const source of b ? [input, b] : [input]) {
    const nfa = givenAutomaton(await readInput(source, desk, { alphabet }), kind, source.option);
    checkLimit("states", nfa.size, MAX_ROWS);
    if (kind === "product" && kindOf(nfa) === "epsilon-nfa")
      throw new Refusal(phrase(CHECK.needsEpsilonFree), { option: source.option });
    if (op && op !== "intersection") refuseUnlessDeterministic(nfa, kind, source.option);
    given.push(nfa);
  }
  if (kind === "product") {
    const operation = op === undefined || op === "complement" ? "intersection" : op;
    desk.note(voice.say(CHECK.operation, { op: phrase(OPERATIONS[operation]) }));
    return productOf(given, operation, voice);
  }
  const [nfa] = given;
  const methodsFor = (of: Nfa, known: Known): Method[] =>
    kind === "subset"
      ? subsetMethods(of)
      : epsilonMethods(
          of,
          new Set(
            known.includes(undefined) ? [] : statesOf(of).filter((state) => !known.includes(String(state))),
          ),
        );
  const hasEpsilon = kindOf(nfa) === "epsilon-nfa";
  return {
    given,
    target: nfa,
    rowNames: kind === "subset" ? subsetNames(nfa) : plainNames(nfa),
    acceptingRule: voice.say(kind === "subset" ? CELLS.subsetAccepts : CELLS.epsilonAccepts),
    methods: (known) => methodsFor(nfa, known).slice(0, hasEpsilon ? undefined : 1),
    slipIn: (marking) =>
      hasEpsilon && missesClosure(marking, marking.wrong[0], methodsFor(withoutEpsilonMoves(nfa), [])[0])
        ? "missed-closure"
        : undefined,
  };
}

function productOf(automata: readonly Nfa[], operation: BooleanOperation, voice: Voice): Construction {
  const alphabet = alphabetOf(...automata.map((nfa) => nfa.alphabet));
  const [a, b] = automata.map((nfa) => overAlphabet(nfa, alphabet));
  return {
    given: [a, b],
    target: asNfa(product(toDfa(a), toDfa(b), operation).dfa),
    rowNames: pairNames(a, b),
    acceptingRule: voice.say(CELLS.productAccepts, { op: phrase(OPERATIONS[operation]) }),
    methods: () => [productMethod(a, b, operation)],
    slipIn: ({ wrong: [{ written, expected }] }) =>
      written.length === 0 && expected.some((label) => membersOf(label).includes(TRAP))
        ? "missing-trap"
        : undefined,
    remarksOn: (table, { labels }) =>
      (["intersection", "union", "difference", "symmetric-difference"] as const)
        .filter((other) => wrongCells(table, labels, productMethod(a, b, other)).length === 0)
        .slice(0, 1)
        .map((other) => voice.say(CELLS.otherOperation, { op: phrase(OPERATIONS[other]) })),
  };
}
