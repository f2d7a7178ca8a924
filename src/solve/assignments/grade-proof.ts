import { ASSIGNMENT } from "../../../assets/messages/assignments.ts";
import type { Desk, Solution } from "../../command/command.ts";
import { type Grade, NEAR_MISS } from "../../core/checking/credit.ts";
import type { Source } from "../../notation/source.ts";
import { Refusal } from "../../reply/refusal.ts";
import { paragraph, type Reply } from "../../reply/reply.ts";
import { proveByPumping } from "../languages/prove.ts";

/** An `unknown` verdict has no score: the prover's limits are not the student's mistake. */
export async function gradeProof(
  language: Source,
  answer: Source,
  i: string | undefined,
  desk: Desk,
): Promise<Solution<Grade>> {
  const word = answer.text.trim();
  const { result, reply } = await proveByPumping({ language, word, i }, desk).catch((error: unknown) => {
    const isHers = error instanceof Refusal && error.details.option === "word";
    throw isHers ? new Refusal(error.reason, { ...error.details, option: answer.option }) : error;
  });
  if (result.verdict !== "refuted")
    return { result: { score: result.verdict === "proved" ? 1 : null }, reply };

  const mistake = result.counterexample?.mistake;
  const wordWorks =
    mistake === "keeps" && (await proveByPumping({ language, word }, desk)).result.verdict === "proved";
  const withPraise = async (): Promise<Reply> => {
    const {
      pages: [first = [], ...later],
      ...rest
    } = await reply();
    return { ...rest, pages: [[paragraph(desk.voice.say(ASSIGNMENT.wrongI)), ...first], ...later] };
  };
  return {
    result: { score: wordWorks ? NEAR_MISS : 0, group: `${mistake} ${word.replace(/[\s{}()]/g, "")}` },
    reply: wordWorks ? withPraise : reply,
  };
}
