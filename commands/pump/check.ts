import { z } from "zod";
import { OPTIONS } from "../../assets/messages/automata.ts";
import { SPLITS } from "../../assets/messages/pumping.ts";
import { defineCommand } from "../../src/command/command.ts";
import { integer, source, text } from "../../src/command/options.ts";
import { LIMITS } from "../../src/core/limits.ts";
import { judgeSplits, survives } from "../../src/core/pumping/splits.ts";
import { spell } from "../../src/core/word.ts";
import { explainSplits } from "../../src/explain/pumping/all-splits.ts";
import { button } from "../../src/explain/result.ts";
import { readLanguage } from "../../src/solve/language.ts";
import { suggestLanguages } from "../../src/solve/pumping/catalogue.ts";
import { readMoveWord } from "../../src/solve/pumping/moves.ts";

const split = z.object({
  u: z.string(),
  v: z.string(),
  w: z.string(),
  breaksAt: z.number().nullable(),
  certain: z.boolean(),
  checkedUpTo: z.number().optional(),
});

export default defineCommand({
  name: "pump check",
  description: SPLITS.command,
  options: z.object({
    language: source(SPLITS.language, "{a^n b^n | n >= 0}"),
    n: integer(SPLITS.n, 1, LIMITS.pumpingNumber),
    word: text(SPLITS.word, { sample: "a^n b^n" }),
    alphabet: text(OPTIONS.alphabet).optional(),
  }),
  result: z.object({ member: z.boolean(), splits: z.array(split), wins: z.boolean() }),
  solves: true,
  suggestions: { language: suggestLanguages },
  examples: [
    { language: "{a^n b^n | n >= 0}", n: 3, word: "a^3 b^3" },
    { language: "{a^n b^m | n > m}", n: 3, word: "a^6 b^3" },
  ],
  async run(options, desk) {
    const { n } = options;
    const { voice } = desk;
    const { language, input } = await readLanguage(options.language, desk, { alphabet: options.alphabet });
    const { alphabet } = language;
    const word = await readMoveWord(options.word, "word", alphabet, n, desk);
    const member = language.contains(word);
    const splits = judgeSplits(language, word, n);
    const isLegal = member && word.length >= n;
    const wins = isLegal && !splits.some(survives);
    const written = splits.map(({ u, v, w, breaksAt, certain, checkedUpTo }) => ({
      u: spell(u, alphabet),
      v: spell(v, alphabet),
      w: spell(w, alphabet),
      breaksAt: breaksAt === null ? null : Number(breaksAt),
      certain,
      checkedUpTo,
    }));
    const given = { language: options.language, alphabet: options.alphabet };
    const controls = [
      { ...button(SPLITS.otherWord, "pump check", options, voice), asks: ["n", "word"] },
      ...(isLegal && !options.alphabet ? [button(SPLITS.play, "pump play", options, voice)] : []),
      ...(wins ? [button(SPLITS.prove, "pump prove", given, voice)] : []),
    ];
    return {
      result: { member, splits: written, wins },
      reply: () => ({ ...explainSplits({ language, input, n, word, member, splits }, voice), controls }),
    };
  },
});
