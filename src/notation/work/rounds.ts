import { WORK } from "../../../assets/messages/work.ts";
import type { WorkedRound } from "../../core/checking/rounds.ts";
import { checkLimit } from "../../core/limits.ts";
import { phrase } from "../../reply/message.ts";
import { nameIn } from "../names.ts";
import { part, type Token, trimmed } from "../passage.ts";
import { inside, items } from "../split.ts";
import { hasClassTable, readClassTables } from "./class-tables.ts";
import { classesIn, partitionOf } from "./partition.ts";
import type { DfaNames } from "./state-names.ts";

const MOST_ROUNDS = 100;
/** `K0 =`, `π_1:`, `Runde 2:`, `k=0:`, `0-equivalence:`, `1.` and the final `K =`. */
const HEADING =
  /(?<=^|[\s;,=}\])])(?:([\p{L}≡~]{1,12}(?: ?=| |_)?)?\{?([\d₀-₉]{1,3})\}?(?:[- ]\p{L}{4,20})? ?(?::?=|:|[.)](?= ))|([KPπΠ]) ?=)/gu;

/** Reads K₀, K₁, … as class tables, as headed lists of classes, or as one partition on each line. */
export function readRounds(names: DfaNames, expected: "one" | "many"): WorkedRound[] {
  const { passage, context } = names;
  const hasBrackets =
    /[{[(][^{}[\]()]*[, ]/.test(passage.text) && !names.names.some((name) => /[{[(]/.test(name));
  if (!hasBrackets && hasClassTable(names)) return readClassTables(names);

  const rounds: WorkedRound[] = [];
  const whole = { text: passage.text, at: 0 };
  const hasRounds = expected === "many" || /\b[KP]_?0 ?[=:]|K₀/.test(whole.text);
  const sections = hasRounds ? sectionsOf(whole, names) : [{ title: "K", body: whole }];
  checkLimit("words", sections.length, MOST_ROUNDS);
  let sameAsNext: string[] = [];
  for (const { title, body } of sections) {
    const lines = items(body, "\n");
    const kept = hasBrackets ? lines.filter(({ text }) => /[{}[\]()]/.test(text)) : lines;
    if (lines.some((line) => !kept.includes(line) && /\S\s+\S+\s+\S/.test(line.text)))
      context.note(phrase(WORK.onlyClasses));
    const opening = nameIn(body.text.trim().split(/[\s,;.]/)[0]);
    const repeats = sections.find((other) => other.body !== body && other.title === opening);
    const classes = repeats
      ? []
      : hasBrackets
        ? kept.flatMap((line) => classesIn(line, names))
        : classesIn(body, names);
    const earlier = rounds.find((round) => round.title === repeats?.title) ?? rounds.at(-1);
    if (classes.length > 0) {
      const partition = partitionOf(classes, names);
      rounds.push(...[...sameAsNext, title].map((each) => ({ title: each, classes: partition })));
      sameAsNext = [];
    } else if (repeats && earlier) rounds.push({ ...earlier, title });
    else sameAsNext.push(title);
  }
  if (rounds.length === 0)
    throw passage.refusal({ text: "", at: 0 }, phrase(WORK.noRounds), phrase(WORK.roundsFix));
  // A closing `K = …` that repeats the last round says that she stops, and is no round of its own.
  return rounds.filter(
    (round, index) => index === 0 || /\d/.test(round.title) || round.classes !== rounds[index - 1].classes,
  );
}

/** Only headings spelled like the first count, since `M1 =` may name a class within `K1 =`. */
function sectionsOf(text: Token, names: DfaNames): { title: string; body: Token }[] {
  const all = [...text.text.matchAll(HEADING)].filter(
    (match) =>
      names.exactly(match[0].replace(/ ?[:=.)]+$/, "")) === undefined ||
      /^\s*[{[(]/.test(text.text.slice(match.index + match[0].length)),
  );
  const headings = all.filter(
    ([, stem, , last]) => last ?? stem?.replace("_", "") === all[0][1]?.replace("_", ""),
  );
  if (headings.length === 0) return untitled(text).map((body, index) => ({ title: `K${index}`, body }));
  return headings.map((match, index) => {
    const [whole, stem = "", number = "", last] = match;
    const letter = /^\p{Lu}$|^[π≡]$/u.test(stem.replace("_", "")) ? stem[0] : "K";
    return {
      title: last ?? nameIn(letter + number),
      body: part(text, match.index + whole.length, headings[index + 1]?.index),
    };
  });
}

/** Rounds without headings stand on lines, between arrows or semicolons, or in a list of lists of classes. */
function untitled(text: Token): Token[] {
  const list = /^\s*\[\s*\[\s*\[/.test(text.text) ? inside(trimmed(text)) : undefined;
  if (list) return items(list, ",");
  return items(text, text.text.trim().includes("\n") ? "\n" : ";→");
}
