import { PROOFS } from "../../../assets/messages/proofs.ts";
import { apply, conjunctsOf, named, namesIn, substitute, type Term } from "../../core/arithmetic/term.ts";
import { LENGTHS } from "../../core/languages/proof/pump.ts";
import type { Case, FlatSplit, Proof, Reason } from "../../core/languages/proof/verdict.ts";
import { lengthOf } from "../../core/languages/set.ts";
import { type FlatWord, isConcrete, sizeOf } from "../../core/languages/stretch.ts";
import type { WordPattern } from "../../core/languages/word-pattern.ts";
import { writeCondition, writeSet, writeTerm } from "../../notation/set/write.ts";
import type { StripRow } from "../../reply/pictures.ts";
import { type Page, paragraph } from "../../reply/reply.ts";
import { code, joinText, type Text, unstyled } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { paged } from "../pages.ts";
import { raised, showFlat } from "./flat-word.ts";
import { explainObjections } from "./membership.ts";

/** A proof with what its text needs. For a grammar the proof's language is `exact`ly its language or a larger one. */
export interface Telling {
  readonly proof: Proof;
  readonly word: WordPattern;
  readonly exact: boolean;
}

const MOST_ROWS = 4;

export function showCondition({ condition }: WordPattern, voice: Voice): string {
  const parts = conjunctsOf(condition);
  return parts.map((part) => writeCondition(part, { tests: new Map() }, voice, parts.length > 1)).join(", ");
}

/** The opening, one paragraph for each case, and the conclusion. */
export function proofParagraphs({ proof, word, exact }: Telling, voice: Voice): Text[] {
  const { from, z, cases, termOf, language } = proof;
  const n = word.parameter;
  const set = writeSet(language, voice);
  const condition = showCondition(word, voice);
  const opening = [
    voice.say(PROOFS.suppose, { set: exact ? set : "L(G)", n }),
    ...(exact ? [] : [voice.say(PROOFS.counts, { set })]),
    ...(from > 1n ? [voice.say(PROOFS.large, { n, from: String(from) })] : []),
    voice.say(condition ? PROOFS.chooseWith : PROOFS.choose, { word: showFlat(z, voice, termOf), condition }),
    voice.say(PROOFS.qualifies, { length: writeTerm(termOf(sizeOf(z))), n }),
    voice.say(PROOFS.split, { n, count: cases.length }),
  ];
  return [
    joinText(opening, " "),
    ...cases.map((one, at) => caseParagraph(one, at + 1, proof, n, voice)),
    voice.say(PROOFS.conclusion),
  ];
}

function caseParagraph(one: Case, number: number, proof: Proof, n: string, voice: Voice): Text {
  const { v, pumpings, reason } = one;
  const parts = showSplit(one, voice, proof.termOf);
  const bounds = boundsOf(one, proof, n).map(code);
  const isRun = v.length === 1 && v[0].period.length === 1 && !isConcrete(v);
  const sentences = [
    isRun
      ? voice.say(PROOFS.caseOnly, { number, symbol: v[0].period[0] })
      : voice.say(PROOFS.caseIs, { number, v: parts.v }),
    voice.say(bounds.length > 0 ? PROOFS.partsWith : PROOFS.parts, {
      ...parts,
      bounds: joinText(bounds, ", "),
    }),
    ...pumpings.flatMap(({ i, word }) => [
      voice.say(PROOFS.pumped, { i: showCount(i, voice), word: showFlat(word, voice, proof.termOf) }),
      ...(/\/\(?\d*·?\|/.test(writeTerm(i)) ? [voice.say(PROOFS.divides, { n })] : []),
    ]),
    explainReason(reason, proof, voice),
    ...(reason.type === "notAll" ? [] : [voice.say(PROOFS.leaves)]),
  ];
  return joinText(sentences, " ");
}

function boundsOf({ u, v, least }: Case, { termOf }: Proof, n: string): string[] {
  const reach = termOf(sizeOf([...u, ...v]));
  const lower = [...least].map(([name, value]) => `${name} ≥ ${value}`);
  return namesIn(reach).length > 0 ? [...lower, `${writeTerm(reach)} ≤ ${n}`] : lower;
}

export function showSplit(
  { u, v, w }: FlatSplit,
  voice: Voice,
  termOf?: Proof["termOf"],
): Record<keyof FlatSplit, string> {
  const show = (word: FlatWord): string => showFlat(word, voice, termOf);
  return { u: show(u), v: show(v), w: show(w) };
}

/** A choice of i in the course's letters. */
function showCount(i: Term, { letters }: Voice): string {
  const names = (["z", "u", "v", "w"] as const).map(
    (name) => [LENGTHS[name], named(lengthOf(letters[name]))] as const,
  );
  return writeTerm(substitute(i, new Map(names)));
}

function explainReason(reason: Reason, { termOf }: Proof, voice: Voice): Text {
  if (reason.type === "objections") return explainObjections(reason.objections, voice, termOf);
  if (reason.type === "notAll") return voice.say(PROOFS.notAll);
  const facts = { term: writeTerm(reason.term), value: writeTerm(termOf(reason.value)) };
  if (reason.type === "gap")
    return voice.say(PROOFS.gap, {
      ...facts,
      below: writeTerm(reason.below),
      above: writeTerm(reason.above),
    });
  return voice.say(PROOFS.composite, {
    ...facts,
    product: writeTerm(apply(reason.factors[0], "*", reason.factors[1])),
  });
}

/** The cases as results give them. */
export function casesOf(
  { proof, word }: Telling,
  voice: Voice,
): Record<"u" | "v" | "w" | "where" | "i" | "pumped" | "reason", string>[] {
  return proof.cases.map((one) => ({
    ...showSplit(one, voice, proof.termOf),
    where: boundsOf(one, proof, word.parameter).join(", "),
    i: one.pumpings.map(({ i }) => showCount(i, voice)).join(", "),
    pumped: one.pumpings.map((pumping) => showFlat(pumping.word, voice, proof.termOf)).join(", "),
    reason: unstyled(explainReason(one.reason, proof, voice)),
  }));
}

export function splitRow(split: Record<keyof FlatSplit, string>, { letters }: Voice): StripRow {
  return {
    parts: (["u", "v", "w"] as const).map((name, colour) => ({
      text: raised(split[name]),
      name: letters[name],
      colour,
    })),
  };
}

export function proofPages(telling: Telling, voice: Voice): Page[] {
  const { cases, z, termOf } = telling.proof;
  const rows = cases.slice(0, MOST_ROWS).map((one, at) => ({
    ...splitRow(showSplit(one, voice, termOf), voice),
    label: voice.label(PROOFS.caseLabel, { number: at + 1 }),
    verdict: { text: `i = ${one.pumpings.map(({ i }) => showCount(i, voice)).join(", ")}: ∉ L`, good: false },
  }));
  const title = voice.label(cases.length > MOST_ROWS ? PROOFS.moreCases : PROOFS.cases, {
    word: raised(showFlat(z, voice, termOf)),
  });
  return paged([
    [{ type: "strip", title, alt: title, rows }],
    ...proofParagraphs(telling, voice).map((text) => [paragraph(text)]),
  ]);
}
