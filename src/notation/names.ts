import { distance } from "fastest-levenshtein";
import { normalizeText } from "./normalize.ts";

const QUOTED = /^'[^']*'$/;

export const SUBSCRIPT = /_\{\w+\}|(?<=\p{L})_\d|[₀-₉]/gu;

/** A subscript on the line: `0` for `_{0}` and `₀`, and `_acc` for `_{acc}`. */
export function raised(subscript: string): string {
  return subscript.normalize("NFKC").replace(/[{}]|_(?=\{?\d)/g, "");
}

export function isEpsilon(text: string): boolean {
  return /^(?:[ελΛ]|eps|epsilon|lambda)$/i.test(text);
}

/** Whether a cell or an output says "nothing here". */
export function isNothing(text: string): boolean {
  return /^(?:-*|[∅/_⊥φϕΦ]|\{ ?∅? ?\}|\[ ?\])$/.test(text);
}

/** The name or symbol that a text stands for: q0 for `q_0`, `q_{0}` and `q₀`. In quotes it is taken as it is. */
export function nameIn(text: string): string {
  if (/^[A-Za-z\d]*$/.test(text)) return text;
  if (QUOTED.test(text)) return unescaped(text.slice(1, -1));
  return text
    .replace(SUBSCRIPT, raised)
    .replace(/\s+/g, " ")
    .replace(/(?<=[{[(,]) | (?=[}\]),])/g, "");
}

function unescaped(text: string): string {
  return text.replace(/\\u([\da-f]{4})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}

/** The text in single quotes, such that `nameIn` gives it back after normalization. */
export function quoted(text: string): string {
  const escaping = (unsafe: RegExp): string =>
    `'${text.replace(unsafe, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)}'`;
  const readable = escaping(
    /['"\\$`:;=→]|\{(?![^{}]*\})|(?<!\{[^{}]*)\}|[^ -~\u00a1-\u1fff\u2070-\u27ff\u3040-\ud7ff]/g,
  );
  return normalizeText(readable) === readable ? readable : escaping(/[^A-Za-z\d]/g);
}

/** The known name that an unknown one is probably a slip for. q3 is no slip for q2, but qO is one for q0. */
export function lookAlike(name: string, known: Iterable<string>): string | undefined {
  const shape = (text: string): string =>
    text
      .toLowerCase()
      .replace(/o/g, "0")
      .replace(/[li]/g, "1")
      .replace(/[_ ()-]/g, "");
  const digits = (text: string): string => text.replace(/\D/g, "");
  const sorted = (text: string): string => [...text].sort().join("");
  const wanted = shape(name);
  let near: string | undefined;
  for (const other of known) {
    if (shape(other) === wanted) return other;
    if (near !== undefined || name.length > 40 || Math.abs(other.length - name.length) > 1) continue;
    if (digits(other) !== digits(name)) continue;
    const telling = digits(name) !== "" || Math.max(name.length, other.length) > 3;
    if (telling && (distance(name, other) === 1 || sorted(name) === sorted(other))) near = other;
  }
  return near;
}
