import { READING } from "../../../assets/messages/notation.ts";
import { GRAMMARS } from "../../../assets/messages/notation-grammars.ts";
import { REGEXES } from "../../../assets/messages/notation-regexes.ts";
import { TABLES } from "../../../assets/messages/notation-tables.ts";
import { LimitError } from "../../core/limits.ts";
import type { Message } from "../../reply/message.ts";
import { Refusal } from "../../reply/refusal.ts";
import { declarationsIn } from "../declarations.ts";
import { normalize, normalizeText } from "../normalize.ts";
import { Passage } from "../passage.ts";
import { type Reading, readSource } from "../read.ts";
import type { Source } from "../source.ts";
import { regexesIn, setsIn, trimmings } from "./prose.ts";

export interface Find {
  readonly source: Source;
  readonly reading: Reading;
}

/** Something that was evidently meant as an input, but cannot be read. */
export type Mistake = Refusal | LimitError;
export type Finding = Find | Mistake;

const CODE = /```(?:[\w-]*\n)?([\s\S]*?)```|``?([^`]+)``?/g;
/** Notes that say that a reading took words for notation. */
const DOUBTS: readonly Message[] = [
  READING.skipped,
  TABLES.corner,
  TABLES.rowless,
  GRAMMARS.letters,
  GRAMMARS.ruleless,
  REGEXES.letters,
];

/** The automata, expressions, grammars and languages in a chat message, in the order in which they stand. */
export async function findIn(content: string): Promise<Finding[]> {
  const findings: Finding[] = [];
  const pieces = content.split(CODE);
  for (const [index, piece] of pieces.entries()) {
    if (piece === undefined) continue;
    if (index % 3 > 0) findings.push(...(await inCode(piece.replace(/^\n+/, "").trimEnd(), index % 3 === 1)));
    else for (const paragraph of paragraphsOf(piece)) findings.push(...(await inProse(paragraph)));
  }
  const finds = findings.filter(isFind);
  const completed = finds.length === 1 && (await asOne(content, finds[0]));
  if (completed) return [completed];
  return findings.filter(
    (finding) =>
      !isFind(finding) || finds.find(({ source }) => source.text === finding.source.text) === finding,
  );
}

export function isFind(finding: Finding): finding is Find {
  return !(finding instanceof Error);
}

export async function tryReading(open: () => Source): Promise<Finding> {
  try {
    const source = open();
    return { source, reading: await readSource(source) };
  } catch (error) {
    if (error instanceof Refusal || error instanceof LimitError) return error;
    throw error;
  }
}

function attempt(text: string): Promise<Finding> {
  return tryReading(() => ({ text, option: "input" }));
}

function paragraphsOf(text: string): string[] {
  return text.split(/\n\s*\n/).filter((paragraph) => /\S/.test(paragraph));
}

function doubtsOf({ reading }: Find): number {
  return reading.notes.filter(({ message }) => DOUBTS.includes(message)).length;
}

/** Code that is no notation, such as a program or a state's name, is passed over. */
async function inCode(text: string, isBlock: boolean): Promise<Finding[]> {
  const whole = await attempt(text);
  if (isFind(whole)) {
    const isName = whole.reading.input.kind === "regex" && (!/[*|+∪^⁺]/.test(text) || doubtsOf(whole) > 0);
    return isName || (!isBlock && doubtsOf(whole) > 0) ? [] : [whole];
  }
  const parts = paragraphsOf(text);
  const findings = parts.length > 1 ? await Promise.all(parts.map(attempt)) : [];
  if (findings.length > 0 && findings.every(isFind)) return findings;
  const isMeant = isBlock
    ? /→|δ|\)\*|^[{<]/.test(normalizeText(text))
    : isPlainlyNotation(text) || /\)\*|\(.*\|/.test(text);
  return isMeant ? [whole] : [];
}

async function inProse(paragraph: string): Promise<Finding[]> {
  const attempts = /→|δ ?\(|\\begin|digraph|^\s*\{\s*"|^\s*\*\w+ \S+ \S+$/m.test(normalizeText(paragraph))
    ? await Promise.all(trimmings(paragraph.trim()).map(attempt))
    : [];
  const finds = attempts.filter(isFind).filter(isCredible);
  const [best] = finds.toSorted((left, right) => doubtsOf(left) - doubtsOf(right));
  if (best) return [best];
  if (attempts.length > 0 && isPlainlyNotation(paragraph))
    return attempts.filter((finding) => !isFind(finding)).slice(-1);

  const sets = setsIn(paragraph);
  const rest = sets.reduce((text, set) => text.replace(set, "\n"), paragraph);
  const texts = [...sets, ...regexesIn(rest)].sort(
    (left, right) => paragraph.indexOf(left) - paragraph.indexOf(right),
  );
  return Promise.all(texts.map(attempt));
}

/** Almost any words read as a regular expression, and any two with an arrow between them as a grammar. */
function isCredible(find: Find): boolean {
  const { kind } = find.reading.input;
  const text = normalizeText(find.source.text);
  const hasTextbookHead = /^(?:[A-Z]\d?'?|<.*>) ?(?:→|::=)/.test(text);
  const hasSeveralParts = /[\n;=]|→.*→/.test(text);
  if (kind === "regex") return false;
  return (
    isPlainlyNotation(find.source.text) ||
    (doubtsOf(find) === 0 && (kind === "grammar" ? hasTextbookHead : hasSeveralParts))
  );
}

/** A start mark at the head of a row, a transition, or a rule with alternatives. "DFA -> NFA" is none of them. */
function isPlainlyNotation(text: string): boolean {
  return /[\n;][ \t|*]*→ ?\*?\S+[ \t|]+\S|δ ?\(.*\) ?=|\w ?-+\w+-*→|\b[A-Z] ?→.*\|/.test(normalizeText(text));
}

/** The start and accepting states may be named outside the code block or the paragraph that has the transitions. */
async function asOne(content: string, find: Find): Promise<Find | undefined> {
  const outside = Passage.of({ text: content.replace(find.source.text, ""), option: "input" });
  if (find.reading.input.kind === "regex") return undefined;
  const lines = declarationsIn(normalize(outside))
    .declared.filter(({ role }) => role === "start" || role === "accepting")
    .map(({ key, value }) => `${key} = ${value.text}`);
  const whole = lines.length > 0 ? await attempt([find.source.text, ...lines].join("\n")) : undefined;
  return whole && isFind(whole) && whole.reading.format === find.reading.format ? whole : undefined;
}
