import type { Formula } from "../../arithmetic/formula.ts";
import type { Linear, Values } from "../../arithmetic/linear.ts";
import type { Term } from "../../arithmetic/term.ts";
import type { Objection } from "../objection.ts";
import type { SetLanguage } from "../set.ts";
import type { FlatWord } from "../stretch.ts";

export interface FlatSplit {
  readonly u: FlatWord;
  readonly v: FlatWord;
  readonly w: FlatWord;
}

/** Why a pumped word is not in the language. */
export type Reason =
  | { readonly type: "objections"; readonly objections: readonly Objection[] }
  /** `term` would have to be `value`, which lies strictly between two of its values that follow each other. */
  | {
      readonly type: "gap";
      readonly term: Term;
      readonly value: Linear;
      readonly below: Term;
      readonly above: Term;
    }
  /** `term` must be prime, but is the product of two factors that are at least 2. */
  | {
      readonly type: "composite";
      readonly term: Term;
      readonly value: Linear;
      readonly factors: readonly [Term, Term];
    }
  /** The pumped words cannot all be in the language. */
  | { readonly type: "notAll" };

export interface Pumping {
  readonly i: Term;
  readonly word: FlatWord;
}

/** All the splits whose v has one make-up, with the i that breaks them. */
export interface Case extends FlatSplit {
  /** The least value of each variable that counts periods in u or v. */
  readonly least: Values;
  /** Mostly one. Of several, at least one breaks each split. */
  readonly pumpings: readonly Pumping[];
  readonly reason: Reason;
}

/** A linear fact that a proof rests on: no point of `formula` lies outside `excused`. */
export interface Obligation {
  readonly formula: Formula;
  readonly excused: Formula;
}

export interface Proof {
  readonly verdict: "proved";
  /** The proof holds for every n from here on. */
  readonly from: bigint;
  /** The language in the letters that the proof uses. */
  readonly language: SetLanguage;
  readonly z: FlatWord;
  readonly cases: readonly Case[];
  /** The term that a form in the proof's variables stands for. */
  termOf(form: Linear): Term;
  readonly obligations: readonly Obligation[];
}

export type Mistake =
  | { readonly type: "noWord" }
  | { readonly type: "constant" | "notMember" | "tooShort"; readonly z: FlatWord }
  | { readonly type: "survives"; readonly z: FlatWord; readonly split: FlatSplit }
  /** The i that was given leaves this split in the language. */
  | {
      readonly type: "keeps";
      readonly z: FlatWord;
      readonly split: FlatSplit;
      readonly i: bigint;
      readonly pumped: FlatWord;
    };

/** The argument fails for infinitely many n, and this is one of them. */
export interface Refutation {
  readonly verdict: "refuted";
  readonly n: bigint;
  /** The word's variables, n among them. */
  readonly values: Values;
  readonly mistake: Mistake;
}

export interface Unknown {
  readonly verdict: "unknown";
  /** The n for which the game was played out, and whether the word won it. */
  readonly trials: readonly { readonly n: number; readonly wins: boolean }[];
}

export type Verdict = Proof | Refutation | Unknown;
