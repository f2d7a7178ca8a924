import { CHECK, OPERATIONS, TASKS } from "../../../assets/messages/check.ts";
import { LANGUAGE } from "../../../assets/messages/mistakes.ts";
import type { Desk } from "../../command/command.ts";
import { toDfa } from "../../core/automata/determinize.ts";
import { asNfa } from "../../core/automata/dfa.ts";
import { type Nfa, overAlphabet } from "../../core/automata/nfa.ts";
import { firstWords } from "../../core/automata/words.ts";
import { NEAR_MISS } from "../../core/checking/credit.ts";
import {
  differOnlyInEmptyWord,
  slipBehind,
  type WrongLanguage,
  witnessAgainst,
} from "../../core/checking/language.ts";
import { complement, product } from "../../core/closure/product.ts";
import { linearSide } from "../../core/grammar/chomsky.ts";
import type { Language } from "../../core/languages/language.ts";
import { languageOfDfa } from "../../core/languages/of-automaton.ts";
import { alphabetOf } from "../../core/word.ts";
import type { Feedback } from "../../explain/checking/feedback.ts";
import { clueOf } from "../../explain/checking/spot.ts";
import { explainReading } from "../../explain/reading.ts";
import { showList, showWord } from "../../explain/spelling.ts";
import type { Input } from "../../notation/format.ts";
import { phrase } from "../../reply/message.ts";
import { Refusal } from "../../reply/refusal.ts";
import { joinText, type Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { readInput } from "../input.ts";
import { languageOf } from "../language.ts";
import { lacksAutomaton } from "../languages/sets.ts";
import { readRegular, regularOf } from "../regular.ts";
import { judgeDrawing } from "./drawing.ts";
import type { Desks, Exercise } from "./exercise.ts";
import { judgeByWords } from "./sampled.ts";

const WORDS_SHOWN = 4;

/** Judges an automaton, a regex or a grammar by its language. `stated` is the task's input. */
export async function judgeLanguage(exercise: Exercise, stated: Input, desks: Desks): Promise<Feedback> {
  const { voice } = desks.answer;
  const { input, b, op } = exercise;
  const irregular = b || op ? null : await unlessRegular(stated, desks.task, input.option);
  if (irregular) {
    const written = await readAnswer(exercise, irregular.alphabet, desks);
    return judgeByWords(await languageOf(written, desks.answer, exercise.answer.option), irregular, voice);
  }
  const wanted = await targetOf(exercise, await regularOf(stated, desks.task, input.option), desks);
  const written = await readAnswer(exercise, wanted.alphabet, desks);
  const unproved = await unlessRegular(written, desks.answer, exercise.answer.option);
  if (unproved) return judgeByWords(unproved, languageOfDfa(toDfa(wanted)), voice);
  const hers = await regularOf(written, desks.answer, exercise.answer.option);
  const alphabet = alphabetOf(hers.alphabet, wanted.alphabet);
  const [answer, target] = [hers, wanted].map((nfa) => overAlphabet(nfa, alphabet));
  const witness = witnessAgainst(answer, target);
  const given =
    stated.kind === "automaton" && !exercise.secret ? overAlphabet(stated.nfa, alphabet) : undefined;
  const drawn = written.kind === "automaton";
  const wrong = witness && wrongLanguage({ answer, target, witness, drawn, given }, voice);
  if (drawn) return judgeDrawing({ task: exercise.task, answer, target, given, witness, wrong }, voice);
  const remarks =
    written.kind === "grammar" && !linearSide(written.grammar) ? [voice.say(LANGUAGE.notLinear)] : [];
  return wrong ?? { score: 1, remarks, picture: () => [] };
}

/** The language of a grammar or a set for which no automaton is known. */
async function unlessRegular(input: Input, desk: Desk, option: string): Promise<Language | null> {
  return lacksAutomaton(input) ? languageOf(input, desk, option) : null;
}

async function targetOf({ b, op, alphabet }: Exercise, a: Nfa, { task }: Desks): Promise<Nfa> {
  if (b || op) task.note(task.voice.say(CHECK.operation, { op: phrase(OPERATIONS[op ?? "intersection"]) }));
  if (op === "complement") return asNfa(complement(toDfa(a)));
  if (!b) return a;
  const second = await readRegular(b, task, { alphabet });
  const [left, right] = [a, second].map((nfa) =>
    toDfa(overAlphabet(nfa, alphabetOf(a.alphabet, second.alphabet))),
  );
  return asNfa(product(left, right, op ?? "intersection").dfa);
}

async function readAnswer(
  { task, answer }: Exercise,
  alphabet: readonly string[],
  desks: Desks,
): Promise<Input> {
  const written = await readInput(answer, desks.answer, { alphabet });
  const kind = task === "regex" || task === "grammar" ? task : "automaton";
  if (written.kind === kind) return written;
  const reading = explainReading(written, desks.answer.voice);
  throw new Refusal(phrase(CHECK.wrongKind, { task: phrase(TASKS[task]), reading }), {
    fix: phrase(CHECK.wrongKindFix, { prefix: kind === "automaton" ? "table" : kind }),
    option: answer.option,
  });
}

/** What can be said of any answer with a wrong language. Where there is no place to show, more words stand in. */
function wrongLanguage(wrong: WrongLanguage, voice: Voice): Feedback {
  const { answer, target, witness } = wrong;
  const nearly = witness.word.length === 0 && differOnlyInEmptyWord(answer, target);
  const shown = clueOf(witness, target.alphabet, voice);
  const [hers, right] = [answer, target].map(toDfa);
  const lists = [
    [LANGUAGE.allMissed, firstWords(product(right, hers, "difference").dfa, WORDS_SHOWN)],
    [LANGUAGE.allExtra, firstWords(product(hers, right, "difference").dfa, WORDS_SHOWN)],
  ] as const;
  const sentences = lists.flatMap(([message, words]): Text[] =>
    words.length === 0
      ? []
      : [voice.say(message, { words: showList(words, (word) => showWord(word, target.alphabet, voice)) })],
  );
  return {
    score: nearly ? NEAR_MISS : 0,
    finding: {
      ...shown,
      headline: voice.say(LANGUAGE.wrong),
      slip: slipBehind(wrong),
      reason: joinText(sentences, " "),
    },
    remarks: nearly ? [voice.say(LANGUAGE.onlyEmptyWord)] : [],
    picture: () => [],
  };
}
