import { SETS } from "../../../assets/messages/sets.ts";
import { within } from "../../core/arithmetic/effort.ts";
import { named, namesIn, substitute, type Term, termsOf } from "../../core/arithmetic/term.ts";
import { LENGTHS } from "../../core/languages/proof/pump.ts";
import { exponentsOf, isHidden, lengthOf } from "../../core/languages/set.ts";
import { writtenOut } from "../../core/languages/stretch.ts";
import { type WordPattern, wordAt } from "../../core/languages/word-pattern.ts";
import { checkLimit, LIMITS } from "../../core/limits.ts";
import type { Alphabet, Word } from "../../core/word.ts";
import type { CourseLetters } from "../../reply/conventions.ts";
import { type Phrase, phrase } from "../../reply/message.ts";
import { normalize } from "../normalize.ts";
import { Passage } from "../passage.ts";
import { readWord } from "../word.ts";
import { VARIABLE_EXPONENT } from "./detect.ts";
import { readSet } from "./read.ts";
import { Scope } from "./scope.ts";
import { spelledCondition, withPlainScripts } from "./spelling.ts";
import { parse } from "./syntax.ts";
import { CONDITION_LEXER } from "./tokens.ts";

interface PatternOptions {
  readonly option?: string;
  /** The course's letter for the pumping number. */
  readonly letter?: string;
  readonly note?: (assumption: Phrase) => void;
}

/** Reads `a^n b^n` or `1^p, p prime, p ≥ n`. */
export function readWordPattern(
  text: string,
  { option = "word", letter = "n", note }: PatternOptions = {},
): WordPattern {
  const passage = normalize(Passage.of({ text, option }));
  const relevant = (assumption: Phrase): void => {
    if (assumption.message !== SETS.fromZero && assumption.message !== SETS.chosen) note?.(assumption);
  };
  const [clause, ...more] = readSet(passage, { note: relevant }).clauses;
  const { pattern, condition, domains } = clause;
  const names = namesIn(...exponentsOf(pattern), ...termsOf(condition));
  if (more.length > 0 || domains.size > 0 || names.some(isHidden)) {
    throw passage.refusal(
      { text: passage.text, at: 0 },
      phrase(SETS.notOneWord),
      phrase(SETS.notOneWordFix, { letter }),
    );
  }
  const free = names.length === 1 && termsOf(condition).length === 0 ? names[0] : letter;
  const parameter =
    names.includes(letter) && !(names.includes("n") && letter !== "n")
      ? letter
      : names.includes("n")
        ? "n"
        : free;
  if (parameter !== letter) note?.(phrase(SETS.parameter, { name: parameter }));
  return { pattern, condition, parameter };
}

/** A word in a game, which may be given in terms of n. Further variables get their least values. */
export function readWordAt(text: string, alphabet: Alphabet, n: number, options: PatternOptions = {}): Word {
  if (!VARIABLE_EXPONENT.test(text)) return readWord(text, alphabet, options);
  const pattern = readWordPattern(text, options);
  const word = within(LIMITS.searchSteps, () => wordAt(pattern, BigInt(n)));
  if (word) return writtenOut(word.word);
  const passage = Passage.of({ text, option: options.option ?? "word" });
  throw passage.refusal({ text, at: 0 }, phrase(SETS.noWordAt, { name: pattern.parameter, n }));
}

/** Reads a choice of i such as `2`, `|z| + 1` or `1 + n!/|v|`. Its lengths get the names `LENGTHS`. */
export function readPumpingCount(text: string, numbers: readonly string[], letters: CourseLetters): Term {
  const parts = ["z", "u", "v", "w"] as const;
  const words = parts.map((part) => letters[part]);
  checkLimit("inputBytes", text.length, 200);
  const passage = spelledCondition(
    withPlainScripts(normalize(Passage.of({ text, option: "i" })).replace(/^\s*[ik] ?:?= ?/g, "")),
  );
  const scope = new Scope(passage, {
    domains: new Map(words.map((name) => [name, null])),
    numbers: new Set(numbers),
    symbols: new Set(),
    tests: new Map(),
    implied: [],
    note: () => {},
  });
  const tree = parse(passage, CONDITION_LEXER);
  const term = scope.rawTerm(tree);
  const known = [...numbers, ...words.map(lengthOf)];
  for (const name of namesIn(term).filter((one) => !known.includes(one))) {
    const place = { text: name, at: Math.max(0, passage.text.indexOf(name)) };
    throw passage.refusal(
      place,
      phrase(SETS.unknownInCount, { name }),
      phrase(SETS.unknownInCountFix, { known: known.join(", ") }),
    );
  }
  return substitute(term, new Map(parts.map((part) => [lengthOf(letters[part]), named(LENGTHS[part])])));
}
