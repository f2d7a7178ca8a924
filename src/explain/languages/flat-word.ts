import { isConstant, type Linear } from "../../core/arithmetic/linear.ts";
import { Linearizer } from "../../core/arithmetic/linearize.ts";
import type { Term } from "../../core/arithmetic/term.ts";
import { literal, type Pattern } from "../../core/languages/set.ts";
import { type FlatWord, overhang, wholePeriods, writtenOut } from "../../core/languages/stretch.ts";
import { writePattern } from "../../notation/set/write.ts";
import type { Voice } from "../../reply/voice.ts";

const LONGEST_SPELLED = 3n;
const MOST_CHARACTERS = 160;

export function plainTerm(form: Linear): Term {
  return new Linearizer().termOf(form);
}

/** `a^(n−l) b^n` or `a^120 b`. The forms of a proof may name monomials, so it passes its own `termOf`. */
export function showFlat(word: FlatWord, voice: Voice, termOf = plainTerm): string {
  const pattern = word.flatMap((one): Pattern => {
    const times = wholePeriods(one);
    if (isConstant(times) && (times.constant < 2n || one.length.constant <= LONGEST_SPELLED))
      return literal(writtenOut([one]));
    return [{ type: "power", base: literal(one.period), exponent: termOf(times) }, ...literal(overhang(one))];
  });
  return abridged(writePattern(pattern, voice));
}

export function abridged(text: string): string {
  return text.length > MOST_CHARACTERS ? `${text.slice(0, 100)}…${text.slice(-50)}` : text;
}

const LEVEL = "0123456789+−()hijklmnprst";
const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ʰⁱʲᵏˡᵐⁿᵖʳˢᵗ";

/** For pictures: the exponents that Unicode can raise, raised. */
export function raised(text: string): string {
  return text.replace(/\^(?:\(([^()]*)\)|(\d+|.))/gu, (power, long, short) => {
    const exponent = [...(long ?? short)];
    const isPlain = exponent.every((sign) => LEVEL.includes(sign));
    return isPlain ? exponent.map((sign) => RAISED[LEVEL.indexOf(sign)]).join("") : power;
  });
}
