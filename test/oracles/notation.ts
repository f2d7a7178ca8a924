import { readSource } from "../../src/notation/read.ts";
import { Refusal } from "../../src/reply/refusal.ts";
import { unstyled } from "../../src/reply/text.ts";
import { Voice } from "../../src/reply/voice.ts";
import { bruteAccepts, wordsUpTo } from "./automata.ts";

/** `{input, format, notes}`, with the notes in English. */
export async function read(text, options = {}) {
  const reading = await readSource({ text, option: "input" }, options);
  return { ...reading, notes: reading.notes.map((note) => unstyled(new Voice().tell(note))) };
}

/** `{line, column, marked, reason, fix}` of a text that must be refused. `marked` is what the caret is under. */
export async function mistakeIn(text, locale = "en") {
  const error = await readSource({ text, option: "input" }).catch((thrown) => thrown);
  if (!(error instanceof Refusal)) throw new Error(`Not refused: ${text}`, { cause: error });
  const { place, fix } = error.details;
  const [reason, advice] = [error.reason, fix].map((said) => unstyled(new Voice(locale).tell(said)));
  const marked = place.lineText.slice(place.column - 1, place.column - 1 + place.length);
  return { line: place.line, column: place.column, marked, reason, fix: advice };
}

/** The positions at which a match of the expression that begins at one of `begins` can end. */
function ends(regex, word, begins) {
  const step = (from) => ends(regex.inner, word, from);
  const closure = (from) => {
    const all = new Set(from);
    for (const at of all) for (const end of step([at])) all.add(end);
    return [...all];
  };
  return {
    empty: () => [],
    epsilon: () => begins,
    symbol: () => begins.filter((at) => word[at] === regex.symbol).map((at) => at + 1),
    union: () => [...new Set(regex.parts.flatMap((part) => ends(part, word, begins)))],
    concat: () => regex.parts.reduce((from, part) => ends(part, word, from), begins),
    star: () => closure(begins),
    plus: () => closure(step(begins)),
    optional: () => [...new Set([...begins, ...step(begins)])],
  }[regex.type]();
}

/** Rewrites the start symbol in every way. Sentential forms stay short, which is enough for rules that hardly shrink. */
function derives({ rules, start }, word) {
  const spell = (symbols) =>
    symbols.map(({ name, terminal }) => (terminal ? `[${name}]` : `<${name}>`)).join("");
  const forms = new Set([`<${start}>`]);
  for (const form of forms) {
    for (const [left, right] of rules.map((rule) => [spell(rule.left), spell(rule.right)])) {
      for (let at = form.indexOf(left); at >= 0; at = form.indexOf(left, at + 1)) {
        const next = form.slice(0, at) + right + form.slice(at + left.length);
        if ((next.match(/[[<]/g) ?? []).length <= word.length + 1) forms.add(next);
      }
    }
  }
  return forms.has(word.map((symbol) => `[${symbol}]`).join(""));
}

export function contains(input, word) {
  if (input.kind === "automaton") return bruteAccepts(input.nfa, word);
  return input.kind === "regex"
    ? ends(input.regex, word, [0]).includes(word.length)
    : derives(input.grammar, word);
}

/** The short words on which an input and a JavaScript pattern disagree. */
export function disagreements(input, alphabet, pattern, length = 5) {
  const expected = new RegExp(`^(?:${pattern})$`);
  return wordsUpTo([...alphabet], length)
    .filter((word) => contains(input, word) !== expected.test(word.join("")))
    .map((word) => word.join(""));
}
