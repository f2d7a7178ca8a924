import { spend } from "../arithmetic/effort.ts";
import { mod } from "../arithmetic/integers.ts";
import {
  constant,
  divided,
  isConstant,
  keyOfForm,
  type Linear,
  minus,
  plus,
  scaled,
  sumOf,
  type Values,
  valueAt,
} from "../arithmetic/linear.ts";
import { checkLimit } from "../limits.ts";
import type { Word } from "../word.ts";

/**
 * The first `length` symbols of period period period …, where the period is no power of a shorter word.
 * The period's length divides the coefficients of `length`, so the symbol that a stretch ends on is known.
 */
export interface Stretch {
  readonly period: Word;
  readonly length: Linear;
}

/** A word, or a family of words such as aⁿ(ab)ᵏ, whose size does not depend on its exponents. */
export type FlatWord = readonly Stretch[];

const LONGEST_PERIOD = 6;

export function repeated(base: Word, times: Linear): FlatWord {
  if (base.length === 0) return [];
  const size = base.findIndex(
    (_, at) =>
      base.length % (at + 1) === 0 && base.every((symbol, index) => symbol === base[index % (at + 1)]),
  );
  return stretch(base.slice(0, size + 1), scaled(times, BigInt(base.length)));
}

/** Run-length coding, with short periods as runs too. */
export function flatten(word: Word): FlatWord {
  const stretches: Stretch[] = [];
  for (let at = 0; at < word.length; ) {
    let best = { size: 1, length: 1 };
    for (let size = 1; size <= LONGEST_PERIOD && at + best.length < word.length; size++) {
      let length = size;
      while (at + length < word.length && word[at + length] === word[at + length - size]) length++;
      if (length / size > best.length / best.size && length >= 2 * size) best = { size, length };
    }
    stretches.push({ period: word.slice(at, at + best.size), length: constant(best.length) });
    at += best.length;
  }
  return stretches;
}

export function stretch(period: Word, length: Linear): FlatWord {
  return isConstant(length) && length.constant === 0n ? [] : [{ period, length }];
}

/** The symbols that follow the whole periods. */
export function overhang({ period, length }: Stretch): Word {
  return period.slice(0, Number(mod(length.constant, BigInt(period.length))));
}

export function wholePeriods(one: Stretch): Linear {
  return divided(minus(one.length, constant(overhang(one).length)), BigInt(one.period.length));
}

/** The period as it goes on after some symbols. */
function turned(period: Word, after: Linear): Word {
  const { length } = overhang({ period, length: after });
  return length === 0 ? period : [...period.slice(length), ...period.slice(0, length)];
}

export function dropped({ period, length }: Stretch, count: Linear): FlatWord {
  return stretch(turned(period, count), minus(length, count));
}

/** The concatenation. A stretch that goes on where the one before it stops is joined to it. */
export function joined(...words: FlatWord[]): FlatWord {
  const stretches: Stretch[] = [];
  for (const next of words.flat()) {
    const last = stretches.at(-1);
    if (last && agreement(turned(last.period, last.length), next.period) === Infinity) {
      stretches[stretches.length - 1] = { ...last, length: plus(last.length, next.length) };
    } else stretches.push(next);
  }
  return stretches;
}

/** How far xxx… and yyy… agree. By Fine and Wilf's theorem they are equal if they agree for |x| + |y| symbols. */
export function agreement(x: Word, y: Word): number {
  for (let at = 0; at < x.length + y.length; at++) if (x[at % x.length] !== y[at % y.length]) return at;
  return Infinity;
}

export function reversed(word: FlatWord): FlatWord {
  return word
    .toReversed()
    .map(({ period, length }) => ({ period: turned(period, length).toReversed(), length }));
}

export function sizeOf(word: FlatWord): Linear {
  return sumOf(word.map(({ length }) => length));
}

export function occurrences(symbol: string, word: FlatWord): Linear {
  spend(word.length);
  const among = (symbols: Word): bigint => BigInt(symbols.filter((other) => other === symbol).length);
  return sumOf(word.map((one) => plus(constant(among(overhang(one))), wholePeriods(one), among(one.period))));
}

export function isConcrete(word: FlatWord): boolean {
  return word.every(({ length }) => isConstant(length));
}

/** The member of a family that has these values. */
export function instance(word: FlatWord, values: Values): FlatWord {
  return joined(...word.map(({ period, length }) => stretch(period, constant(valueAt(length, values)))));
}

/** The symbols of a concrete word. */
export function writtenOut(word: FlatWord): Word {
  checkLimit("wordLength", Number(sizeOf(word).constant));
  return word.flatMap(({ period, length }) =>
    Array.from({ length: Number(length.constant) }, (_, at) => period[at % period.length]),
  );
}

export function keyOfWord(word: FlatWord): string {
  return JSON.stringify(word.map(({ period, length }) => [period, keyOfForm(length)]));
}

/** The first `count` symbols of a concrete word, and the rest. */
export function cutAt(word: FlatWord, count: bigint): [FlatWord, FlatWord] {
  let left = count;
  for (const [at, one] of word.entries()) {
    if (left < one.length.constant) {
      return [
        [...word.slice(0, at), ...stretch(one.period, constant(left))],
        [...dropped(one, constant(left)), ...word.slice(at + 1)],
      ];
    }
    left -= one.length.constant;
  }
  return [word, []];
}
