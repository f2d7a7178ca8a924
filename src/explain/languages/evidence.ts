import { IRREGULAR } from "../../../assets/messages/irregular.ts";
import type { Evidence } from "../../core/languages/irregular/evidence.ts";
import { type Family, memberOf } from "../../core/languages/irregular/family.ts";
import type { Language } from "../../core/languages/language.ts";
import { freshLetter } from "../../core/languages/proof/rename.ts";
import { type FlatWord, joined, writtenOut } from "../../core/languages/stretch.ts";
import { writePattern } from "../../notation/set/write.ts";
import type { Table } from "../../reply/pictures.ts";
import { paragraph, type Reply } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";
import { paged } from "../pages.ts";
import { raised, showFlat } from "./flat-word.ts";
import { proofPages, showCondition } from "./proof.ts";

const SHOWN = [0n, 1n, 2n, 3n];

export function explainEvidence(evidence: Evidence, language: Language, voice: Voice): Reply {
  if (evidence.type === "family") return explainFamily(evidence.family, language, voice);
  const { proof, word, ofComplement } = evidence;
  const shown = [showFlat(proof.z, voice, proof.termOf), showCondition(word, voice)]
    .filter(Boolean)
    .join(", ");
  const [clause] = proof.language.clauses;
  const lead = ofComplement
    ? [paragraph(voice.say(IRREGULAR.complement, { pattern: writePattern(clause.pattern, voice, clause) }))]
    : [];
  const [first, ...later] = proofPages({ proof, word, exact: true }, voice);
  const verdict = voice.say(ofComplement ? IRREGULAR.byPumpingComplement : IRREGULAR.byPumping, {
    word: shown,
  });
  return { verdict, pages: [[...lead, ...first], ...later] };
}

function explainFamily(family: Family, language: Language, voice: Voice): Reply {
  const { prefix, suffix, from, inside, beside } = family;
  const j = freshLetter("jn", language.alphabet);
  const k = freshLetter("k", [...language.alphabet, j]);
  const word = showFlat(prefix(j), voice);
  const argument = voice.say(IRREGULAR.family, {
    word,
    j,
    k,
    from: String(from),
    beside,
    suffix: showFlat(suffix(j), voice),
    same: showFlat(joined(prefix(j), suffix(j)), voice),
    sameIs: inside ? "∈" : "∉",
    other: showFlat(joined(prefix(k), suffix(j)), voice),
    otherIs: inside ? "∉" : "∈",
  });
  const steps = [
    [familyTable(family, language, voice)],
    [paragraph(argument), paragraph(voice.say(IRREGULAR.familyConclusion))],
  ];
  return { verdict: voice.say(IRREGULAR.byFamily, { word }), pages: paged(steps) };
}

/** No two rows are alike, which is the argument in small. */
function familyTable({ prefix, suffix, from }: Family, language: Language, voice: Voice): Table {
  const heading = (word: FlatWord): Table["rows"][number][number] => ({
    text: raised(showFlat(word, voice)),
    heading: true,
    literal: true,
  });
  const suffixes = SHOWN.map((offset) => memberOf(suffix, from + offset));
  const rows = SHOWN.map((offset) => memberOf(prefix, from + offset)).map((word) => [
    heading(word),
    ...suffixes.map((end) =>
      language.contains(writtenOut(joined(word, end)))
        ? { text: "✓", emphasis: "run" as const }
        : { text: "✗" },
    ),
  ]);
  const title = voice.label(IRREGULAR.familyTable);
  return {
    type: "table",
    title,
    alt: title,
    rows: [[{ text: "", heading: true }, ...suffixes.map(heading)], ...rows],
  };
}
