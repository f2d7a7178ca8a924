import { z } from "zod";
import { STATE } from "../../../assets/messages/state.ts";
import type { Desk, Solution } from "../../command/command.ts";
import { shortestDifference } from "../../core/automata/compare.ts";
import { toDfa } from "../../core/automata/determinize.ts";
import type { Dfa } from "../../core/automata/dfa.ts";
import { type Nfa, statesOf } from "../../core/automata/nfa.ts";
import { firstWords } from "../../core/automata/words.ts";
import { spell, type Word } from "../../core/word.ts";
import { expressionFor, leadingTo } from "../../explain/nerode/expression.ts";
import { explainState, type StateLanguages } from "../../explain/nerode/state.ts";
import { type Given, passingOn } from "../../explain/result.ts";
import { showList } from "../../explain/spelling.ts";
import { lookAlike } from "../../notation/names.ts";
import { normalizeText } from "../../notation/normalize.ts";
import { excerpt } from "../../notation/passage.ts";
import { keyOf } from "../../notation/table/rows.ts";
import { phrase } from "../../reply/message.ts";
import { Refusal } from "../../reply/refusal.ts";

const MOST_WORDS = 10_000;

export const stateResult = z.object({
  reaching: z.string().nullable().describe("A regex for K(z), or null when it would be too long"),
  accepted: z.string().nullable().describe("A regex for L(z), or null when it would be too long"),
  upToK: z.array(z.string()).optional(),
  separatedBy: z
    .string()
    .nullable()
    .optional()
    .describe("The shortest word; its length is the least k. Null when equivalent"),
});

interface Question {
  readonly state: string;
  readonly other?: string;
  readonly k?: number;
}

export function examineState(
  nfa: Nfa,
  question: Question,
  given: Given,
  desk: Desk,
): Solution<z.infer<typeof stateResult>> {
  const { voice } = desk;
  const { k } = question;
  const from = (start: number): Nfa => ({ ...nfa, starts: [start] });
  const state = stateNamed(nfa, question.state, "state");
  const other = question.other === undefined ? undefined : stateNamed(nfa, question.other, "other");
  const languages: StateLanguages = {
    state,
    upTo: k === undefined ? undefined : { k, words: wordsUpTo(toDfa(from(state)), k) },
    other:
      other === undefined
        ? undefined
        : { state: other, separatedBy: shortestDifference(toDfa(from(state)), toDfa(from(other))) },
    reaching: expressionFor(leadingTo(nfa, state), voice),
    accepted: expressionFor(from(state), voice),
  };
  const { reaching, accepted } = languages;
  if (reaching === null || accepted === null) desk.note(voice.say(STATE.noRegex));
  const witness = languages.other?.separatedBy;
  return {
    result: {
      reaching,
      accepted,
      upToK: languages.upTo?.words.map((word) => spell(word, nfa.alphabet)),
      separatedBy: witness && spell(witness, nfa.alphabet),
    },
    reply: () => ({
      ...explainState(nfa, languages, voice),
      controls: passingOn(given, ["state", "minimize"], voice),
    }),
  };
}

function stateNamed(nfa: Nfa, typed: string, option: string): number {
  const names = statesOf(nfa).map((state) => nfa.nameOf(state));
  const keyFor = (name: string): string => keyOf({ text: normalizeText(name).trim(), at: 0 });
  const key = keyFor(typed);
  const state = names.includes(typed)
    ? names.indexOf(typed)
    : names.findIndex((name) => keyFor(name) === key);
  if (state >= 0) return state;
  const near = lookAlike(typed.trim(), names);
  const fix = near
    ? phrase(STATE.didYouMean, { name: near })
    : phrase(STATE.known, { states: showList(names, String) });
  throw new Refusal(phrase(STATE.unknown, { name: excerpt(typed) }), { fix, option });
}

function wordsUpTo(dfa: Dfa, k: number): Word[] {
  const words = firstWords(dfa, MOST_WORDS + 1, dfa.start, k);
  if (words.length <= MOST_WORDS) return words;
  const reason = phrase(STATE.tooManyWords, { max: MOST_WORDS, k });
  throw new Refusal(reason, { code: "limit", fix: phrase(STATE.smallerK), option: "k" });
}
