import { CHECK, OPERATIONS } from "../../../assets/messages/check.ts";
import { CELLS, LANGUAGE } from "../../../assets/messages/mistakes.ts";
import { WORK } from "../../../assets/messages/work.ts";
import { isDeterministic } from "../../core/automata/complete.ts";
import { toDfa } from "../../core/automata/determinize.ts";
import { asNfa } from "../../core/automata/dfa.ts";
import { kindOf, type Nfa, overAlphabet, statesOf } from "../../core/automata/nfa.ts";
import { creditForSteps } from "../../core/checking/credit.ts";
import { withoutEpsilonMoves, witnessAgainst } from "../../core/checking/language.ts";
import { markTable, missesClosure, type TableMarking } from "../../core/checking/mark-table.ts";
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
import { explainCell, type LabelledTable } from "../../explain/checking/cells.ts";
import type { Feedback } from "../../explain/checking/feedback.ts";
import { clueOf, markedTable } from "../../explain/checking/spot.ts";
import { pairNames, plainNames, type RowNames, subsetNames } from "../../notation/work/row-names.ts";
import { readWorkedTable } from "../../notation/work/table.ts";
import { phrase } from "../../reply/message.ts";
import { Refusal } from "../../reply/refusal.ts";
import type { Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { readInput } from "../input.ts";
import { type Desks, type Exercise, givenAutomaton, refuseUnlessDeterministic } from "./exercise.ts";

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

export async function judgeTable(kind: Kind, exercise: Exercise, desks: Desks): Promise<Feedback> {
  const { voice, note } = desks.answer;
  const construction = await constructionOf(kind, exercise, desks);
  const { given, target, rowNames, acceptingRule } = construction;
  const reading = await readWorkedTable(exercise.answer, rowNames, target.alphabet, (assumption) =>
    note(voice.tell(assumption)),
  );
  const { table, labels: known } = reading;
  const readings =
    reading.mayBeOwn && known.some((label) => label !== undefined)
      ? [known, known.map(() => undefined)]
      : [known];
  const marking = markTable(table, readings, construction.methods(known));
  const { nfa, labels, guessed } = marking;
  note(voice.say(WORK.readTable, { rows: table.rows }));
  if (guessed) note(voice.say(WORK.ownNames));

  const witness = witnessAgainst(nfa, target);
  const hasItsForm =
    kind === "subset" || given.every(isDeterministic) ? isDeterministic(nfa) : kindOf(nfa) !== "epsilon-nfa";
  // Rows with her own names do not show what she meant by them, so then the language decides.
  const passes = marking.wrong.length === 0 || (guessed && !witness && hasItsForm);
  if (passes) {
    const gaps =
      kind !== "epsilon" &&
      given.every((each) => kind === "subset" || isDeterministic(each)) &&
      kindOf(nfa) === "partial-dfa";
    const remarks = [
      ...(marking.wrong.length > 0 ? [CELLS.otherRows] : []),
      ...(gaps && voice.conventions.drawTraps ? [CELLS.leavesGaps] : []),
    ];
    return {
      score: 1,
      remarks: remarks.map((remark) => voice.say(remark)),
      picture: () => markedTable(nfa, undefined, voice, table.rows),
    };
  }
  const [first] = marking.wrong;
  return {
    score: creditForSteps(marking.wrong.length, marking.shareDone),
    mistakes: marking.wrong.length,
    finding: {
      ...explainCell({ kind, nfa, labels, given, acceptingRule, named: !guessed }, first, voice),
      ...(witness && clueOf(witness, target.alphabet, voice)),
      slip: construction.slipIn(marking),
    },
    remarks: [
      ...(witness ? [] : [voice.say(LANGUAGE.languageRight)]),
      ...(construction.remarksOn?.(table, marking) ?? []),
    ],
    picture: (marked) => markedTable(nfa, marked ? (first.rowless ?? first) : undefined, voice, table.rows),
  };
}

async function constructionOf(
  kind: Kind,
  { input, b, op, alphabet }: Exercise,
  desks: Desks,
): Promise<Construction> {
  const { voice } = desks.task;
  const given: Nfa[] = [];
  for (const source of b ? [input, b] : [input]) {
    const nfa = givenAutomaton(await readInput(source, desks.task, { alphabet }), kind, source.option);
    checkLimit("states", nfa.size, MAX_ROWS);
    if (kind === "product" && kindOf(nfa) === "epsilon-nfa")
      throw new Refusal(phrase(CHECK.needsEpsilonFree), { option: source.option });
    if (op && op !== "intersection") refuseUnlessDeterministic(nfa, kind, source.option);
    given.push(nfa);
  }
  if (kind === "product") {
    const operation = op === undefined || op === "complement" ? "intersection" : op;
    desks.task.note(voice.say(CHECK.operation, { op: phrase(OPERATIONS[operation]) }));
    return productOf(given, operation, voice);
  }
  const [nfa] = given;
  const methodsFor = (of: Nfa, known: Known): Method[] =>
    kind === "subset"
      ? subsetMethods(of)
      : epsilonMethods(of, new Set(statesOf(of).filter((state) => !known.includes(String(state)))));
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
