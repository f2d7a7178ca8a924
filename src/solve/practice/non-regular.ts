import type { Dice, Level } from "../../core/exercises/dice.ts";

/** A language that is not regular, and a word that shows it, as a pattern in the pumping number. */
interface PumpingInstance {
  readonly language: string;
  readonly pattern: string;
}

/**
 * Level 1 ties two exponents together. At level 2 the obvious word is weak or outside L.
 * Level 3 needs a gap argument, a marker, or cases on what v is.
 */
export function nonRegularLanguage(dice: Dice, level: Level, n: string): PumpingInstance {
  const [x, y, z] = dice.shuffled(["a", "b", "c"]);
  const factor = dice.between(2, 4);
  const offset = dice.between(1, 3);
  const sigma = `{${[x, y].sort().join(",")}}*`;
  const families: Record<Level, [string, string][]> = {
    1: [
      [`{${x}^k ${y}^(${factor}k) | k >= 0}`, `${x}^${n} ${y}^(${factor}${n})`],
      [`{${x}^(${factor}k) ${y}^k | k >= 0}`, `${x}^(${factor}${n}) ${y}^${n}`],
      [`{${x}^k ${y}^(k+${offset}) | k >= 0}`, `${x}^${n} ${y}^(${n}+${offset})`],
      [`{${x}^k ${z} ${y}^(k+${offset}) | k >= 0}`, `${x}^${n} ${z} ${y}^(${n}+${offset})`],
    ],
    2: [
      [`{${x}^k ${y}^m | k > m + ${offset}}`, `${x}^(${n}+${offset + 1}) ${y}^${n}`],
      [`{${x}^k ${y}^m | k <= ${factor}m}`, `${x}^(${factor}${n}) ${y}^${n}`],
      [`{${x}^k ${y}^m ${z}^(k+m+${offset}) | k, m >= 0}`, `${x}^${n} ${z}^(${n}+${offset})`],
      [`{w in ${sigma} | #${x}(w) = #${y}(w) + ${offset}}`, `${x}^(${n}+${offset}) ${y}^${n}`],
    ],
    3: [
      [`{${x}^(k^2+${offset}) | k >= 0}`, `${x}^(${n}^2+${offset})`],
      [`{${x}^(${Math.min(factor, 3)}^k) | k >= 0}`, `${x}^(${Math.min(factor, 3)}^${n})`],
      [`{w w | w in ${sigma}}`, `${x}^${n} ${y} ${x}^${n} ${y}`],
      [`{(${x}${y})^k ${x}^m | k > m + ${offset}}`, `(${x}${y})^(${n}+${offset + 1}) ${x}^${n}`],
      [`{${x} ${y}^(${factor}k) ${z}^k | k >= 0}`, `${x} ${y}^(${factor}${n}) ${z}^${n}`],
    ],
  };
  const [language, pattern] = dice.pick(families[level]);
  return { language, pattern };
}
