import { attempt } from "../../arithmetic/effort.ts";
import { named } from "../../arithmetic/term.ts";
import { LIMITS } from "../../limits.ts";
import { findProof } from "../proof/prove.ts";
import { Setting } from "../proof/setting.ts";
import type { Proof } from "../proof/verdict.ts";
import type { SetLanguage } from "../set.ts";
import type { WordPattern } from "../word-pattern.ts";
import { candidateWords } from "./candidates.ts";
import { complementOf } from "./complement.ts";
import { type Family, findFamily } from "./family.ts";

/** Why a language is not regular. */
export type Evidence =
  | {
      readonly type: "pumping";
      readonly word: WordPattern;
      readonly proof: Proof;
      readonly ofComplement: boolean;
    }
  | { readonly type: "family"; readonly family: Family };

/** The letters that a proof's text uses for the pumping number, and for its words and i. */
export interface Letters {
  readonly parameter: string;
  readonly letters: readonly string[];
}

const STEPS_FOR_ONE_WORD = 500_000;

export function findEvidence(set: SetLanguage, letters: Letters, first: Evidence["type"]): Evidence | null {
  const pumping = (language: SetLanguage | null): Evidence | null =>
    language && attempt(LIMITS.searchSteps / 2, () => pumpingEvidence(language, letters, language !== set));
  const family = (): Evidence | null => {
    const found = attempt(LIMITS.searchSteps / 2, () => findFamily(set));
    return found ? { type: "family", family: found } : null;
  };
  return (
    (first === "family" ? (family() ?? pumping(set)) : (pumping(set) ?? family())) ??
    pumping(complementOf(set))
  );
}

function pumpingEvidence(
  set: SetLanguage,
  { parameter, letters }: Letters,
  ofComplement: boolean,
): Evidence | null {
  const leap = { type: "factorial", inner: named(parameter) } as const;
  for (const word of candidateWords(set, parameter, leap)) {
    const proof = attempt(STEPS_FOR_ONE_WORD, () =>
      findProof(new Setting({ inner: set, outer: set }, word, letters)),
    );
    if (proof) return { type: "pumping", word, proof, ofComplement };
  }
  return null;
}
