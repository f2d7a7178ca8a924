/** A word of chatter, with its punctuation, or an emoji or a mention. */
const CHATTER = String.raw`(?:[\p{L}']{2,}[?!.,:]*|[aI](?= \p{L}{2})|[?!.,:]+|\p{Extended_Pictographic}+\uFE0F?|<[@#:][^>\s]+>|[:;]-?[()DP])`;
const LEADING = new RegExp(`^(?:${CHATTER}\\s+){1,60}`, "u");
const TRAILING = new RegExp(`(?<=\\S)(?:\\s+${CHATTER}){1,40}$`, "u");

/** The paragraph, and what is left of it without the chatter that may open or close it. Longer ones come first. */
export function trimmings(paragraph: string): string[] {
  const lead = LEADING.exec(paragraph)?.[0] ?? "";
  const begins = [0, /^[^\n;→>=]*[?!:.](?=\s)/.exec(paragraph)?.[0].length ?? 0, lead.length];
  const tail = TRAILING.exec(paragraph);
  const ends = [
    paragraph.length,
    ...[...(tail?.[0] ?? "").matchAll(/\s+/g)].map(({ index }) => (tail?.index ?? 0) + index),
  ];
  const cuts = begins.flatMap((begin) =>
    ends.map((end) =>
      paragraph
        .slice(begin, end)
        .replace(/[?!]+$/, "")
        .trim(),
    ),
  );
  return [...new Set(cuts)].filter((cut) => cut !== "").sort((left, right) => right.length - left.length);
}

const SET_NOTATION = /\\?\{(?:[^{}\n]|\{[^{}\n]*\})*\}/g;

/** Languages such as `{a^n b^n | n >= 0}`. */
export function setsIn(prose: string): string[] {
  return (prose.match(SET_NOTATION) ?? []).filter((set) => /[|:]|\\mid/.test(set) && /[\^ⁿ∈]| in /.test(set));
}

/** Words, where spaces inside brackets and around `|`, `+` and `∪` do not part them. */
const CLUSTER = /(?:\((?:[^()\n]|\((?:[^()\n]|\([^()\n]*\))*\))*\)| ?[|+∪·] ?(?!\p{L}{4})|\S)+/gu;

/** Stretches that can hardly be anything but a regular expression: not `*very*`, `2*3`, `C++` or `(see above)`. */
export function regexesIn(prose: string): string[] {
  const found: string[] = [];
  for (const line of prose.split("\n")) {
    const clusters = (line.match(CLUSTER) ?? []).map((cluster) => cluster.trim());
    const bare = clusters.map((cluster) => cluster.replace(/[.,:;!?]+$/, ""));
    for (let index = 0; index < bare.length; index++) {
      if (!isPlainlyRegex(bare[index])) continue;
      let text = bare[index];
      // `(a|b)* abb` goes on, but in "is (a|b)* a regex" the `a` is English.
      while (clusters[index] === bare[index] && continues(text, bare[index + 1], bare[index + 2]))
        text += ` ${bare[++index]}`;
      found.push(text);
    }
  }
  return found;
}

function isPlainlyRegex(text: string): boolean {
  const symbols = new Set(text.match(/[\p{L}\p{N}]/gu));
  const hasOperator = /\)[*⁺]|\)\^|[\p{L}\d][*⁺]\(?[\p{L}\d]|\(.*[|∪].*\)|\|.*\*|\*.*\||^[ab01]+\*$/u.test(
    text,
  );
  const isArithmetic = /^[^\p{L}]*[2-9][^\p{L}]*$/u.test(text.replace(/\^\d+/g, ""));
  const hasWord = (text.match(/\p{L}{3,}/gu) ?? []).some(
    (run) => /[e-w]/i.test(run) && !/^(?:eps|epsilon)$/.test(run),
  );
  return (
    hasOperator &&
    /^[\p{L}\d(][\p{L}\d()|+*?^⁺∪·∅\\ ]*$/u.test(text) &&
    symbols.size <= 6 &&
    !isArithmetic &&
    !hasWord
  );
}

function continues(regex: string, next = "", afterNext = ""): boolean {
  const isOfItsSymbols = /^[\p{L}\d]+$/u.test(next) && [...next].every((symbol) => regex.includes(symbol));
  return isPlainlyRegex(next) || (isOfItsSymbols && (next.length > 1 || !/^\p{L}{2}/u.test(afterNext)));
}
