/** How Discord's client reads Markdown: at each place, the first rule that matches. */

export interface Shown {
  readonly text: string;
  /** The markup around the text, from the outside in. */
  readonly marks: readonly string[];
}

type Rule = readonly [mark: string, pattern: RegExp];

const AT_LINE_START: readonly Rule[] = [
  ["small", /^-# +(?<inner>[^\n]*)/],
  ["heading", /^ *#{1,3} +(?<inner>[^\n]*)/],
  ["quote", /^ *>(?:>>)? (?<inner>[^\n]*)/],
  ["list", /^ *(?:[-*]|\d+\.) +(?<inner>[^\n]*)/],
];

const ANYWHERE: readonly Rule[] = [
  ["", /^\\(?<literal>[^0-9A-Za-z\s])/],
  ["block", /^```(?:[\w+#.-]*\n)?(?<literal>.+?)\n?```/s],
  ["code", /^`` (?<literal>.*?`.*?) ``(?!`)/s],
  ["code", /^(`+)(?<literal>.*?[^`])\1(?!`)/s],
  ["strong", /^\*\*(?<inner>(?:\\.|[^\\])+?)\*\*(?!\*)/s],
  ["underline", /^__(?<inner>.+?)__/s],
  ["emphasis", /^([*_])(?<inner>(?:\\.|[^\\])+?)\1/s],
  ["strike", /^~~(?<inner>.+?)~~/s],
  ["spoiler", /^\|\|(?<inner>.+?)\|\|/s],
  ["link", /^\[(?<inner>[^\]]*)\]\([^)]*\)/],
  ["link", /^(?<literal>https?:\/\/\S+)/],
  ["time", /^(?<literal><t:-?\d+(?::\w)?>)/],
  ["mention", /^(?<literal><[@#][!&]?\d+>|@everyone|@here)/],
  ["emoji", /^(?<literal>:\w+:)/],
  ["", /^(?<literal>[A-Za-z]+(?<!https?)(?!:)|.)/s],
];

export function readMarkdown(source: string, marks: readonly string[] = []): Shown[] {
  const shown: Shown[] = [];
  for (let at = 0; at < source.length; ) {
    const startsLine = at === 0 ? marks.length === 0 : source[at - 1] === "\n";
    for (const [mark, pattern] of startsLine ? [...AT_LINE_START, ...ANYWHERE] : ANYWHERE) {
      const match = pattern.exec(source.slice(at));
      if (!match?.groups) continue;
      const { inner, literal } = match.groups;
      const within = mark ? [...marks, mark] : marks;
      shown.push(...(inner === undefined ? [{ text: literal, marks: within }] : readMarkdown(inner, within)));
      at += match[0].length;
      break;
    }
  }
  return shown;
}
