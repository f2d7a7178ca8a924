import { CHECK } from "../../../assets/messages/check.ts";
import { LANGUAGE } from "../../../assets/messages/mistakes.ts";
import { isDeterministic } from "../../core/automata/complete.ts";
import { toDfa } from "../../core/automata/determinize.ts";
import { kindOf, type Nfa } from "../../core/automata/nfa.ts";
import { productive } from "../../core/automata/reachable.ts";
import { bestRun } from "../../core/automata/run.ts";
import { firstConflict } from "../../core/checking/conflict.ts";
import { NEAR_MISS } from "../../core/checking/credit.ts";
import { firstBranch, firstGap, firstSurplus, looksLikeEarlyRound } from "../../core/checking/form.ts";
import type { Witness } from "../../core/checking/language.ts";
import { findRepair } from "../../core/checking/repair.ts";
import type { Spot } from "../../core/checking/slip.ts";
import { minimize } from "../../core/minimization/minimize.ts";
import { diagramBlocks } from "../../explain/automaton.ts";
import { explainConflict, explainRepair, explainSurplus } from "../../explain/checking/automaton.ts";
import type { Feedback } from "../../explain/checking/feedback.ts";
import { markedTable, placeOf } from "../../explain/checking/spot.ts";
import { showWord } from "../../explain/spelling.ts";
import type { Voice } from "../../reply/voice.ts";
import type { Task } from "./exercise.ts";

/** An automaton that a student drew, over the alphabet of the target. */
interface Drawing {
  readonly task: Task;
  readonly answer: Nfa;
  readonly target: Nfa;
  readonly given?: Nfa;
  readonly witness: Witness | null;
  /** What is known of its language, if that is wrong. */
  readonly wrong: Feedback | null;
}

/** Its kind is judged first, then its language, then its size. */
export function judgeDrawing(drawing: Drawing, voice: Voice): Feedback {
  const { task, answer, given, witness, wrong } = drawing;
  const showing =
    (spot?: Spot): Feedback["picture"] =>
    (marked) => {
      if (marked && spot) return markedTable(answer, spot, voice);
      if (!witness) return diagramBlocks(answer, voice, { title: voice.label(CHECK.yourAutomaton) });
      const { start, transitions } = bestRun(answer, witness.word);
      const title = voice.label(CHECK.yourRun, { word: showWord(witness.word, answer.alphabet, voice) });
      return diagramBlocks(answer, voice, {
        title,
        run: transitions,
        emphasis: (state) => (state === start ? "run" : undefined),
      });
    };

  const branch = task === "nfa" ? undefined : firstBranch(answer);
  if (branch) {
    const finding = {
      ...wrong?.finding,
      ...placeOf(answer, branch, voice),
      headline: voice.say(LANGUAGE.notDeterministic),
      reason: voice.say(LANGUAGE.branches),
      fix: wrong ? undefined : voice.say(LANGUAGE.determinize),
    };
    return {
      score: 0,
      finding,
      remarks: wrong ? [] : [voice.say(LANGUAGE.languageRight)],
      picture: showing(branch),
    };
  }
  if (wrong) return located(drawing, wrong, showing, voice);

  const surplus = task === "minimize" ? firstSurplus(answer) : undefined;
  if (surplus) {
    const score = given && answer.size < given.size ? NEAR_MISS : 0;
    return {
      score,
      finding: explainSurplus(answer, surplus, voice),
      picture: showing({ state: surplus.state, column: "row" }),
    };
  }
  const gap = task !== "nfa" && voice.conventions.drawTraps ? firstGap(answer) : undefined;
  const { row = "", column = "" } = gap ? placeOf(answer, gap, voice) : {};
  return {
    score: 1,
    remarks: gap ? [voice.say(LANGUAGE.partial, { state: row, symbol: column })] : [],
    picture: showing(),
  };
}

/** Finds the place of a wrong language: a single change that repairs it, or else where it first goes astray. */
function located(
  { task, answer, target, given }: Drawing,
  wrong: Feedback,
  showing: (spot?: Spot) => Feedback["picture"],
  voice: Voice,
): Feedback {
  const repair = findRepair(answer, target, task === "nfa");
  const conflict = !repair && isDeterministic(answer) ? firstConflict(answer, minimize(toDfa(target))) : null;
  const wantsTrap =
    repair?.removed !== undefined &&
    repair.added === undefined &&
    kindOf(answer) === "dfa" &&
    !productive(answer).includes(0);
  const early = task === "minimize" && looksLikeEarlyRound(answer, toDfa(target));
  const slip = early ? "stopped-early" : (wrong.finding?.slip ?? (wantsTrap ? "missing-trap" : undefined));
  const place = repair
    ? explainRepair(answer, repair, voice)
    : conflict && explainConflict(answer, conflict, voice);
  // Handing in the task's own automaton with one slip is no near miss.
  const shrank = task !== "minimize" || !given || answer.size < given.size;
  return {
    score: !shrank ? 0 : repair ? NEAR_MISS : wrong.score,
    finding: { ...wrong.finding, ...place, slip },
    remarks: [...(wrong.remarks ?? []), ...(repair ? [voice.say(LANGUAGE.oneChange)] : [])],
    picture: showing(repair ?? conflict ?? undefined),
  };
}
