import { lcm } from "../arithmetic/integers.ts";
import { number } from "../arithmetic/term.ts";
import { candidateWords } from "../languages/irregular/candidates.ts";
import type { Language } from "../languages/language.ts";
import type { SetLanguage } from "../languages/set.ts";
import { writtenOut } from "../languages/stretch.ts";
import { wordAt } from "../languages/word-pattern.ts";
import { unlessPastLimit } from "../past-limit.ts";
import type { Word } from "../word.ts";

/** The words that a proof would try, for one n. Where it needs n!, the least common multiple of 1 … n will do. */
export function* promisingWords(set: SetLanguage, language: Language, n: number): Generator<Word> {
  const leap = Array.from({ length: n }, (_, at) => BigInt(at + 1)).reduce(lcm, 1n);
  for (const pattern of candidateWords(set, "n", number(leap))) {
    const memberAt = (size: number): Word | null => {
      const chosen = wordAt(pattern, BigInt(size));
      const word = chosen && writtenOut(chosen.word);
      return word && language.contains(word) ? word : null;
    };
    // A pattern may enter L late, as aⁿbⁿ does under n ≥ 20. A word that beats a larger n beats this one.
    const word = unlessPastLimit(() => memberAt(n) ?? memberAt(n + 10) ?? memberAt(n + 100));
    if (word) yield word;
  }
}
