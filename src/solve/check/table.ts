import { CELLS, LANGUAGE } from "../../../assets/messages/mistakes.ts";
import { WORK } from "../../../assets/messages/work.ts";
import { isDeterministic } from "../../core/automata/complete.ts";
import { EPSILON, kindOf, type Nfa, transitionsOf } from "../../core/automata/nfa.ts";
import { creditForSteps } from "../../core/checking/credit.ts";
import { witnessAgainst } from "../../core/checking/language.ts";
import { markTable } from "../../core/checking/mark-table.ts";
import { explainCell, type LabelledTable } from "../../explain/checking/cells.ts";
import type { Feedback } from "../../explain/checking/feedback.ts";
import { clueOf, markedTable } from "../../explain/checking/spot.ts";
import { readWorkedTable } from "../../notation/work/table.ts";
import { constructionOf } from "./construction.ts";
import type { Desks, Exercise } from "./exercise.ts";

export async function judgeTable(
  kind: LabelledTable["kind"],
  exercise: Exercise,
  desks: Desks,
): Promise<Feedback> {
  const { voice, note } = desks.answer;
  const construction = await constructionOf(kind, exercise, desks.task);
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
  const epsilonMoves = (of: Nfa): number =>
    transitionsOf(of).filter(([, symbol]) => symbol === EPSILON).length;
  const untouched = kind === "epsilon" && epsilonMoves(nfa) > 0 && epsilonMoves(nfa) >= epsilonMoves(target);
  return {
    score: creditForSteps(marking.wrong.length, untouched ? 0 : marking.shareDone),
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
