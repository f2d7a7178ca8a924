import { z } from "zod";
import { PROOFS, PROVE } from "../../../assets/messages/proofs.ts";
import type { Desk, Solution } from "../../command/command.ts";
import type { Language } from "../../core/languages/language.ts";
import { judgeArgument, trialsOf } from "../../core/languages/proof/judge.ts";
import type { Refutation, Verdict } from "../../core/languages/proof/verdict.ts";
import { type FlatWord, sizeOf, writtenOut } from "../../core/languages/stretch.ts";
import { variablesOfPattern } from "../../core/languages/word-pattern.ts";
import { LIMITS } from "../../core/limits.ts";
import { spell } from "../../core/word.ts";
import { showFlat } from "../../explain/languages/flat-word.ts";
import { proofAsLatex } from "../../explain/languages/latex.ts";
import { casesOf, proofPages, showCondition, type Telling } from "../../explain/languages/proof.ts";
import { explainRefutation, explainUnknown } from "../../explain/languages/refutation.ts";
import { button } from "../../explain/result.ts";
import { writePattern } from "../../notation/set/write.ts";
import type { Source } from "../../notation/source.ts";
import type { Button } from "../../reply/controls.ts";
import type { Reply } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";
import { readLanguage } from "../language.ts";
import { proofLetters, setsAround } from "./sets.ts";
import { confirms } from "./z3.ts";

const split = { u: z.string(), v: z.string(), w: z.string() };

export const proveResult = z.object({
  verdict: z.enum(["proved", "refuted", "unknown"]),
  from: z.number().optional().describe("The proof holds for every n from here on"),
  cases: z.array(
    z.object({ ...split, where: z.string(), i: z.string(), pumped: z.string(), reason: z.string() }),
  ),
  counterexample: z
    .object({
      mistake: z.enum(["noWord", "constant", "notMember", "tooShort", "survives", "keeps"]),
      n: z.number(),
      word: z.string().optional().describe("Written with powers when it is longer than a word may be"),
      ...z.object(split).partial().shape,
      i: z.number().optional(),
    })
    .optional(),
  checked: z
    .array(z.object({ n: z.int(), wins: z.boolean() }))
    .optional()
    .describe("What an unknown verdict rests on"),
});

type Result = z.infer<typeof proveResult>;

export interface Attempt {
  readonly language: Source;
  readonly word: string;
  readonly i?: string;
  readonly alphabet?: string;
  /** Whether the reply to a proof is its LaTeX source. */
  readonly latex?: boolean;
}

export async function proveByPumping(attempt: Attempt, desk: Desk): Promise<Solution<Result>> {
  const { voice } = desk;
  const { language, input } = await readLanguage(attempt.language, desk, { alphabet: attempt.alphabet });
  const { readPumpingCount, readWordPattern } = await import("../../notation/set/word-pattern.ts");
  const word = readWordPattern(attempt.word, {
    letter: voice.letters.n,
    note: (note) => desk.note(voice.tell(note)),
  });
  const shown = [writePattern(word.pattern, voice), showCondition(word, voice)].filter(Boolean).join(", ");
  desk.note(voice.say(PROVE.wordRead, { word: shown }));
  const i = attempt.i?.trim()
    ? readPumpingCount(attempt.i, variablesOfPattern(word), voice.letters)
    : undefined;
  const sets = setsAround(input);
  const argument = { word, i, letters: proofLetters(voice).letters };
  let verdict: Verdict = judgeArgument(language, sets, argument);
  if (verdict.verdict === "proved" && !(await confirms(verdict.obligations)))
    verdict = trialsOf(language, argument);

  const again = {
    language: attempt.language.text,
    word: attempt.word,
    i: attempt.i,
    alphabet: attempt.alphabet,
  };
  const retry: Button = { ...button(PROVE.retry, "pump prove", again, voice), asks: ["word", "i"] };
  const decide = button(
    PROVE.isItRegular,
    "decide",
    { question: "regular", a: again.language, alphabet: again.alphabet },
    voice,
  );
  const outcome = verdict;
  if (outcome.verdict === "unknown") {
    return {
      result: { verdict: "unknown", cases: [], checked: [...outcome.trials] },
      reply: () => ({ ...explainUnknown(outcome, word.parameter, voice), controls: [retry, decide] }),
    };
  }
  if (outcome.verdict === "refuted") {
    const withoutI =
      outcome.mistake.type === "keeps"
        ? [button(PROVE.withoutI, "pump prove", { ...again, i: undefined }, voice)]
        : [];
    return {
      result: { verdict: "refuted", cases: [], counterexample: counterexampleOf(outcome, language, voice) },
      reply: () => ({
        ...explainRefutation(outcome, input, word.parameter, language.dfa() !== null, voice),
        controls: [...playing(outcome, again.language, voice), ...withoutI, retry, decide],
      }),
    };
  }
  const telling: Telling = { proof: outcome, word, exact: sets?.inner === sets?.outer };
  const reply = (): Reply => ({
    verdict: voice.say(PROOFS.proved, { word: shown, n: word.parameter, from: String(outcome.from) }),
    pages: proofPages(telling, voice),
    controls: [button(PROVE.asLatex, "pump prove", { ...again, latex: true }, voice)],
  });
  return {
    result: { verdict: "proved", from: Number(outcome.from), cases: casesOf(telling, voice) },
    reply: attempt.latex ? () => latexReply(telling, voice) : reply,
  };
}

export function latexReply(telling: Telling, voice: Voice): Reply {
  return {
    verdict: voice.say(PROOFS.latex),
    pages: [[{ type: "file", name: "proof.tex", text: proofAsLatex(telling, voice) }]],
  };
}

function counterexampleOf(
  { n, mistake }: Refutation,
  { alphabet }: Language,
  voice: Voice,
): Result["counterexample"] {
  const text = (word: FlatWord): string =>
    sizeOf(word).constant > LIMITS.wordLength ? showFlat(word, voice) : spell(writtenOut(word), alphabet);
  return {
    mistake: mistake.type,
    n: Number(n),
    ...("z" in mistake && { word: text(mistake.z) }),
    ...("split" in mistake && {
      u: text(mistake.split.u),
      v: text(mistake.split.v),
      w: text(mistake.split.w),
    }),
    ...("i" in mistake && { i: Number(mistake.i) }),
  };
}

/** The game at the n of the mistake. A word that is no legal move is left for the student to replace. */
function playing({ n, mistake }: Refutation, language: string, voice: Voice): Button[] {
  const isLegal = "split" in mistake && sizeOf(mistake.z).constant <= LIMITS.wordLength;
  const word = isLegal
    ? spell(
        writtenOut(mistake.z),
        mistake.z.flatMap(({ period }) => period),
      )
    : undefined;
  return n > LIMITS.pumpingNumber
    ? []
    : [{ ...button(PROVE.playIt, "pump play", { language, n: Number(n), word }, voice), style: "primary" }];
}
