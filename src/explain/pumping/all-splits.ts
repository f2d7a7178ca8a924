import { SPLITS } from "../../../assets/messages/pumping.ts";
import type { Language } from "../../core/languages/language.ts";
import { hardestOf, type JudgedSplit, survives } from "../../core/pumping/splits.ts";
import type { Word } from "../../core/word.ts";
import type { Input } from "../../notation/format.ts";
import type { Cell } from "../../reply/pictures.ts";
import { type Block, type Page, paragraph, type Reply } from "../../reply/reply.ts";
import type { Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { whyNot } from "../languages/membership.ts";
import { COLOURS, saySurvival, splitStrip } from "./split.ts";
import { showPowers } from "./words.ts";

interface WordCheck {
  readonly language: Language;
  readonly input: Input;
  readonly n: number;
  readonly word: Word;
  readonly member: boolean;
  readonly splits: readonly JudgedSplit[];
}

const ROWS_ON_A_PAGE = 21;
const MOST_ROWS = 6 * ROWS_ON_A_PAGE;

export function explainSplits(check: WordCheck, voice: Voice): Reply {
  const [verdict, summary] = summarize(check, voice);
  const [first = [], ...later] = tablePages(check, voice);
  return { verdict, pages: [[...summary, ...first], ...later] };
}

function summarize({ language, input, n, word, member, splits }: WordCheck, voice: Voice): [Text, Block[]] {
  const facts = { word: showPowers(word, language.alphabet, voice), n, count: splits.length };
  if (!member) {
    const reason = whyNot(input, { u: word, v: [], w: [] }, 1n, voice);
    return [voice.say(SPLITS.notMember, facts), [paragraph(reason)]];
  }
  if (word.length < n) return [voice.say(SPLITS.tooShort, { ...facts, length: word.length }), []];
  const hardest = hardestOf(splits);
  if (hardest.breaksAt !== null) {
    const strip = splitStrip(language, hardest, [hardest.breaksAt], voice, voice.label(SPLITS.hardest));
    const remarks = [whyNot(input, hardest, hardest.breaksAt, voice), voice.say(SPLITS.notAProof, { n })];
    return [voice.say(SPLITS.wins, facts), [strip, ...remarks.map(paragraph)]];
  }
  const survivors = splits.filter((split) => survives(split) && split.certain).length;
  const verdict = hardest.certain
    ? voice.say(SPLITS.loses, { ...facts, survivors })
    : voice.say(SPLITS.open, { ...facts, bound: hardest.checkedUpTo ?? 1 });
  const strip = splitStrip(language, hardest, [0n, 2n], voice, voice.label(SPLITS.survivor));
  return [verdict, [strip, paragraph(saySurvival(hardest, language.alphabet, voice))]];
}

function tablePages({ language, n, splits }: WordCheck, voice: Voice): Page[] {
  const parts = ["u", "v", "w"] as const;
  const header: Cell[] = [
    ...parts.map((part) => ({ text: voice.letters[part], heading: true, colour: COLOURS[part] })),
    { text: voice.label(SPLITS.breaksAt), heading: true },
  ];
  const rows = splits.map((split): Cell[] =>
    [...parts.map((part) => showPowers(split[part], language.alphabet, voice)), fateLabel(split, voice)].map(
      (text) => ({ text, literal: true, emphasis: survives(split) ? "run" : undefined }),
    ),
  );
  const title = voice.label(SPLITS.table, { n });
  const pages: Block[][] = [];
  for (let at = 0; at < Math.min(rows.length, MOST_ROWS); at += ROWS_ON_A_PAGE) {
    pages.push([
      { type: "table", title, alt: title, rows: [header, ...rows.slice(at, at + ROWS_ON_A_PAGE)] },
    ]);
  }
  if (rows.length > MOST_ROWS) {
    const text = [header, ...rows].map((row) => `${row.map((cell) => cell.text).join("\t")}\n`).join("");
    const note = voice.say(SPLITS.restInFile, { shown: MOST_ROWS, count: rows.length });
    pages[0].push(paragraph(note), { type: "file", name: "splits.txt", text });
  }
  return pages;
}

function fateLabel({ breaksAt, certain, checkedUpTo = 1 }: JudgedSplit, voice: Voice): string {
  if (breaksAt !== null) return `i = ${breaksAt}`;
  return certain ? voice.label(SPLITS.never) : voice.label(SPLITS.notUpTo, { bound: checkedUpTo });
}
