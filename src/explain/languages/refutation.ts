import { MISTAKES, REFUTATIONS } from "../../../assets/messages/proofs.ts";
import { constant, variable } from "../../core/arithmetic/linear.ts";
import type { Refutation, Unknown } from "../../core/languages/proof/verdict.ts";
import { joined, repeated, sizeOf, writtenOut } from "../../core/languages/stretch.ts";
import type { Input } from "../../notation/format.ts";
import type { Strip } from "../../reply/pictures.ts";
import { type Block, paragraph, type Reply } from "../../reply/reply.ts";
import { code, joinText, type Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { abridged, raised, showFlat } from "./flat-word.ts";
import { whyNotFlat } from "./membership.ts";
import { showSplit, splitRow } from "./proof.ts";

/** `n` is the letter that the word uses for the pumping number. */
export function explainRefutation(
  refutation: Refutation,
  input: Input,
  n: string,
  isRegular: boolean,
  voice: Voice,
): Reply {
  const { mistake } = refutation;
  const closing = voice.say(isRegular ? REFUTATIONS.regular : REFUTATIONS.endless, { n });
  const text = paragraph(joinText(sentencesOn(refutation, input, n, voice), " "));
  const blocks: Block[] = "split" in mistake ? [stripOf(mistake, voice), text] : [text];
  return {
    verdict: voice.say(MISTAKES[mistake.type], { n, value: abridged(String(refutation.n)) }),
    pages: [[...blocks, paragraph(closing)]],
  };
}

function sentencesOn({ mistake, values }: Refutation, input: Input, n: string, voice: Voice): Text[] {
  if (mistake.type === "noWord") return [voice.say(REFUTATIONS.noWord, { n })];
  const { z } = mistake;
  const chosen = joinText(
    [...values].map(([name, value]) => code(abridged(`${name} = ${value}`))),
    ", ",
  );
  const word = voice.say(REFUTATIONS.at, { values: chosen, word: showFlat(z, voice) });
  const short = voice.say(REFUTATIONS.short, { length: Number(sizeOf(z).constant), n });
  if (!("split" in mistake)) {
    if (mistake.type === "notMember") return [word, whyNotFlat(input, z, voice)];
    return mistake.type === "tooShort"
      ? [word, short]
      : [word, short, voice.say(REFUTATIONS.constant, { n })];
  }
  const { u, v, w } = mistake.split;
  const outcome =
    mistake.type === "keeps"
      ? voice.say(REFUTATIONS.keeps, {
          i: abridged(String(mistake.i)),
          word: showFlat(mistake.pumped, voice),
        })
      : voice.say(REFUTATIONS.survives, {
          word: showFlat(joined(u, repeated(writtenOut(v), variable("i")), w), voice),
        });
  return [word, voice.say(REFUTATIONS.split, showSplit(mistake.split, voice)), outcome];
}

function stripOf(mistake: Extract<Refutation["mistake"], { split: unknown }>, voice: Voice): Strip {
  const { u, v, w } = mistake.split;
  const rows = (mistake.type === "keeps" ? [...new Set([1n, mistake.i])] : [1n, 0n, 2n]).map((i) => {
    const { parts } = splitRow(showSplit({ u, v: repeated(writtenOut(v), constant(i)), w }, voice), voice);
    return {
      label: abridged(`i = ${i}`),
      parts: i === 1n ? parts : parts.map(({ text, colour }) => ({ text, colour })),
      verdict: { text: voice.label(REFUTATIONS.inLanguage), good: true },
    };
  });
  return {
    type: "strip",
    alt: voice.label(REFUTATIONS.picture, { word: raised(showFlat(mistake.z, voice)) }),
    rows,
  };
}

export function explainUnknown({ trials }: Unknown, n: string, voice: Voice): Reply {
  const sentences = [true, false].flatMap((wins) => {
    const list = trials
      .filter((trial) => trial.wins === wins)
      .map((trial) => trial.n)
      .join(", ");
    return list ? [voice.say(wins ? REFUTATIONS.won : REFUTATIONS.lost, { n, list })] : [];
  });
  const text =
    trials.length === 0
      ? voice.say(REFUTATIONS.untried, { n })
      : joinText([...sentences, voice.say(REFUTATIONS.noProof, { n })], " ");
  return { verdict: voice.say(REFUTATIONS.unknown), pages: [[paragraph(text)]] };
}
