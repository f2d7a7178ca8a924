import { YES } from "../../../assets/messages/decide.ts";
import { IRREGULAR } from "../../../assets/messages/irregular.ts";
import { PROVE } from "../../../assets/messages/proofs.ts";
import { firstWordsOf, lengthBound } from "../../core/languages/first-words.ts";
import { type Evidence, findEvidence } from "../../core/languages/irregular/evidence.ts";
import { languageOfSet } from "../../core/languages/of-set.ts";
import type { SetLanguage } from "../../core/languages/set.ts";
import { explainEvidence } from "../../explain/languages/evidence.ts";
import { explainMember } from "../../explain/languages/membership.ts";
import { showCondition } from "../../explain/languages/proof.ts";
import { button } from "../../explain/result.ts";
import { writePattern, writeSet } from "../../notation/set/write.ts";
import type { Button } from "../../reply/controls.ts";
import { paragraph } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";
import { type Answer, unknown, yesUnless } from "../decision/answer.ts";
import { proofLetters } from "./sets.ts";
import { confirms } from "./z3.ts";

/** A proof that the language is not regular, of the kind asked for `first` where both can be found. */
export async function evidenceAgainst(
  set: SetLanguage,
  first: Evidence["type"],
  voice: Voice,
): Promise<Evidence | null> {
  const evidence = findEvidence(set, proofLetters(voice), first);
  if (!evidence) return null;
  return (await confirms((evidence.type === "family" ? evidence.family : evidence.proof).obligations))
    ? evidence
    : null;
}

/** For a set that no automaton was found for. */
export async function decideRegular(set: SetLanguage, voice: Voice): Promise<Answer> {
  const length = longestLength(set);
  if (length === null) return refuteRegular(set, voice);
  const reason = paragraph(voice.say(IRREGULAR.finiteSoRegular, { length }));
  return { result: { answer: true }, reply: () => ({ verdict: voice.say(YES.regular), pages: [[reason]] }) };
}

/** No, or unknown. */
async function refuteRegular(set: SetLanguage, voice: Voice): Promise<Answer> {
  const evidence = await evidenceAgainst(set, "pumping", voice);
  if (!evidence) return unknown([voice.say(IRREGULAR.undecided)], voice);
  return {
    result: { answer: false },
    reply: () => ({
      ...explainEvidence(evidence, languageOfSet(set), voice),
      controls: latexButton(evidence, voice),
    }),
  };
}

function longestLength(set: SetLanguage): string | null {
  const bound = lengthBound(set);
  return bound === null ? null : String(bound > 0n ? bound - 1n : 0n);
}

function latexButton(evidence: Evidence, voice: Voice): Button[] {
  if (evidence.type !== "pumping") return [];
  const word = [writePattern(evidence.word.pattern, voice), showCondition(evidence.word, voice)]
    .filter(Boolean)
    .join(", ");
  const language = `set: ${writeSet(evidence.proof.language, voice)}`;
  return [button(PROVE.asLatex, "pump prove", { language, word, latex: true }, voice)];
}

export async function decideFiniteSet(set: SetLanguage, voice: Voice): Promise<Answer> {
  const length = longestLength(set);
  if (length !== null) {
    const verdict = voice.say(IRREGULAR.finite, { length });
    return {
      result: { answer: true },
      reply: () => ({ verdict, pages: [[paragraph(voice.say(IRREGULAR.bounded))]] }),
    };
  }
  const { result, reply } = await refuteRegular(set, voice);
  if (result.answer === null) return unknown([], voice);
  return { result, reply: async () => ({ ...(await reply()), verdict: voice.say(IRREGULAR.infinite) }) };
}

/** Null when no word is found, which proves nothing. */
export function refuteEmptySet(set: SetLanguage, voice: Voice): Answer | null {
  const [witness] = firstWordsOf(languageOfSet(set), 1).words;
  if (!witness) return null;
  return yesUnless(witness, "empty", set.alphabet, voice, () => ({
    pages: [[paragraph(explainMember(set, witness, voice))]],
  }));
}
