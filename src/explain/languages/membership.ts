import { WORD_SETS } from "../../../assets/messages/irregular.ts";
import { LANGUAGES } from "../../../assets/messages/languages.ts";
import { attempt } from "../../core/arithmetic/effort.ts";
import { TRUE } from "../../core/arithmetic/formula.ts";
import { solve } from "../../core/arithmetic/search.ts";
import { pumpedBy } from "../../core/languages/fate.ts";
import type { Split } from "../../core/languages/language.ts";
import { choiceFor } from "../../core/languages/membership.ts";
import { type Objection, objectionTo } from "../../core/languages/objection.ts";
import { isHidden, type SetLanguage } from "../../core/languages/set.ts";
import { shapeOf } from "../../core/languages/shape.ts";
import { type FlatWord, flatten } from "../../core/languages/stretch.ts";
import { LIMITS } from "../../core/limits.ts";
import type { Word } from "../../core/word.ts";
import type { Input } from "../../notation/format.ts";
import { writeCondition, writePattern, writeTerm } from "../../notation/set/write.ts";
import { code, joinText, type Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { abridged, plainTerm, showFlat } from "./flat-word.ts";

const MOST_CLAUSES = 4;

/** Why uvⁱw, which is not in the language, is not: a sentence that calls the word "it". */
export function whyNot(input: Input, split: Split, i: bigint, voice: Voice): Text {
  return whyNotFlat(input, pumpedBy(split, i), voice);
}

export function whyNotFlat(input: Input, word: FlatWord, voice: Voice): Text {
  if (input.kind === "grammar") return voice.say(LANGUAGES.notDerived);
  if (input.kind !== "set")
    return voice.say(input.kind === "regex" ? LANGUAGES.notMatched : LANGUAGES.notAccepted);
  const objections = attempt(LIMITS.searchSteps, () =>
    input.language.clauses.map((clause) =>
      objectionTo(
        shapeOf(clause),
        word,
        TRUE,
        (formula, definitions) => attempt(100_000, () => !solve(formula, definitions)) === true,
      ),
    ),
  );
  return explainObjections(objections ?? [], voice);
}

export function explainObjections(objections: readonly Objection[], voice: Voice, termOf = plainTerm): Text {
  if (objections.length === 0 || objections.length > MOST_CLAUSES) return voice.say(LANGUAGES.noChoice);
  const sentences = objections.map(({ clause, fits, forced, broken }) => {
    const pattern = abridged(writePattern(clause.pattern, voice, clause));
    if (!fits) return voice.say(LANGUAGES.wrongForm, { pattern });
    const equations = [
      ...new Set(forced.map(({ term, value }) => `${writeTerm(term)} = ${writeTerm(termOf(value))}`)),
    ];
    const values = voice.list(equations.map(abridged).map(code));
    const condition = broken && abridged(writeCondition(broken, clause, voice));
    if (!condition || isHidden(condition)) {
      return voice.say(equations.length > 0 && !broken ? LANGUAGES.clash : LANGUAGES.noExponents, {
        pattern,
        values,
      });
    }
    return voice.say(equations.length > 0 ? LANGUAGES.breaks : LANGUAGES.alwaysBreaks, {
      pattern,
      values,
      condition,
    });
  });
  return joinText(sentences, " ");
}

/** The values of the variables that yield a word of the language. */
export function explainMember({ clauses }: SetLanguage, word: Word, voice: Voice): Text {
  const choice = attempt(LIMITS.searchSteps, () => choiceFor(clauses.map(shapeOf), flatten(word)));
  if (!choice) return voice.say(LANGUAGES.someChoice);
  const { clause, numbers, words } = choice;
  const pattern = abridged(writePattern(clause.pattern, voice, clause));
  const values = [...[...words].map(([name, value]) => [name, showFlat(value, voice)]), ...numbers]
    .filter(([name]) => !isHidden(name))
    .map(([name, value]) => code(abridged(`${name} = ${value}`)));
  return voice.say(values.length > 0 ? WORD_SETS.choice : WORD_SETS.fits, {
    pattern,
    values: joinText(values, ", "),
  });
}
