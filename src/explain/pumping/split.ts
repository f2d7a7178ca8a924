import { SPLITS } from "../../../assets/messages/pumping.ts";
import type { Language, Split } from "../../core/languages/language.ts";
import type { JudgedSplit } from "../../core/pumping/splits.ts";
import type { Alphabet, Word } from "../../core/word.ts";
import type { Strip, StripRow } from "../../reply/pictures.ts";
import type { Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { superscript } from "../spelling.ts";
import { showPowers } from "./words.ts";

export const COLOURS = { u: 0, v: 1, w: 2 } as const;
const MOST_COPIES = 4n;

/** "u = a, v = a, w = bb". */
export function saySplit({ u, v, w }: Split, alphabet: Alphabet, voice: Voice): Text {
  const show = (word: Word): string => showPowers(word, alphabet, voice);
  return voice.say(SPLITS.split, { u: show(u), v: show(v), w: show(w) });
}

/** That a split survives, and how sure that is. */
export function saySurvival(judged: JudgedSplit, alphabet: Alphabet, voice: Voice): Text {
  const split = saySplit(judged, alphabet, voice);
  return judged.certain
    ? voice.say(SPLITS.survives, { split })
    : voice.say(SPLITS.survivesSoFar, { split, bound: judged.checkedUpTo ?? 1 });
}

/** The word cut into u, v and w, and below it the pumped word for each exponent. */
export function splitStrip(
  language: Language,
  split: Split,
  exponents: readonly bigint[],
  voice: Voice,
  title?: string,
): Strip {
  const show = (word: Word): string => showPowers(word, language.alphabet, voice);
  const [u, v, w] = (["u", "v", "w"] as const).map((part) => ({
    text: show(split[part]),
    name: voice.letters[part],
    colour: COLOURS[part],
  }));
  const pumpedRow = (i: bigint): StripRow => {
    const power = { ...v, text: `(${v.text})${superscript(i)}`, name: v.name + superscript(i) };
    const middle = i > MOST_COPIES ? [power] : Array.from({ length: Number(i) }, () => v);
    const good = language.containsPumped(split, i);
    const verdict = { text: voice.label(good ? SPLITS.inL : SPLITS.notInL), good };
    return { label: `i = ${i}`, parts: [u, ...middle, w], verdict };
  };
  const rows = [{ label: voice.letters.z, parts: [u, v, w] }, ...exponents.map(pumpedRow)];
  const alt = rows.map(({ label, parts, verdict }: StripRow) =>
    [`${label}:`, parts.map((part) => `${part.name} = ${part.text}`).join(", "), verdict?.text].join(" "),
  );
  return { type: "strip", title, alt: alt.join("; "), rows };
}
