import { type Token, tokensOf } from "../passage.ts";
import { inside, items } from "../split.ts";
import type { WrittenPair } from "./pair-marks.ts";
import type { DfaNames } from "./state-names.ts";

const UNMARKED =
  /un-?mark|not marked|nicht markiert|(?<!in|not |nicht )(?:equivalent|äquivalent)|indistinguish|ununterscheid/i;
const GROUP = /[{[(](?:[^{}[\]()]|[{[(][^{}[\]()]*[}\])])*[}\])]/;
const NAME = String.raw`[\p{L}\p{N}_']+`;
const PAIR = new RegExp(
  String.raw`(?<![\d_])${GROUP.source}|${NAME}(?:(?: ?[≡~] ?${NAME})+|[-/]${NAME}|,${NAME}(?!,))`,
  "gu",
);

/**
 * The pairs of a list such as `{p,q} {p,r}`, `(p,q): 1_b`, `1: p-q, p-r` or `unmarked: (q,r)`.
 * A heading holds until the next one. The list is empty when the text is none.
 */
export function listedPairs(names: DfaNames): WrittenPair[] {
  const pairs: WrittenPair[] = [];
  const membersOf = (group: Token): Token[] => items(inside(group) ?? group, ", ;≡~-/");
  let heading = "×";
  for (const line of items({ text: names.passage.text, at: 0 }, "\n;")) {
    const groups = tokensOf(line, PAIR).filter(
      (group) =>
        names.exactly(group.text) === undefined &&
        membersOf(group).length > 1 &&
        names.areStates(membersOf(group)) &&
        (inside(group) || membersOf(group).every(({ text }) => names.find(text) !== undefined)),
    );
    const between = (from: number, to?: number): string =>
      names.passage.text.slice(from, to ?? line.at + line.text.length);
    const head = (text: string): void => {
      if (UNMARKED.test(text)) heading = "≡";
      else if (/[\p{L}\p{N}×]/u.test(text)) heading = /\d(?:_\S+(?=:))?/.exec(text)?.[0] ?? "×";
    };
    head(between(line.at, groups[0]?.at));
    for (const [index, group] of groups.entries()) {
      const at = group.at + group.text.length;
      const after = between(at, groups[index + 1]?.at).replace(/^\s*[:→]|^\s*=(?=\s*[^\s,])/, "");
      const [, own = "", nextHeading = ""] = /^(.*?)((?:\p{L}{3,} )?[^\s,]+:\s*)?$/u.exec(after) ?? [];
      const mark = own.replace(/^[\s,|]+|[\s,.|]+$/g, "").replace(/^(?:and|und)$/, "");
      const text = /[≡~]/.test(group.text) || UNMARKED.test(mark) ? "≡" : mark || heading;
      const states = membersOf(group).map((member) => names.stateOf(member));
      for (const [rank, q] of states.entries()) {
        for (const p of states.slice(0, rank)) pairs.push({ p, q, cell: { text, at } });
      }
      head(nextHeading);
    }
  }
  return pairs;
}

/** Pairs without brackets: `AB AC`, or `p q` and perhaps its mark on each line. The list is empty when the text is none. */
export function barePairs(names: DfaNames): WrittenPair[] {
  const whole = { text: names.passage.text, at: 0 };
  const cross = { text: "×", at: 0 };
  const joined = items(whole, " ,;\n\t").map(
    ({ text }) => (names.find(text) === undefined && names.spelling(text)) || [],
  );
  if (joined.every(({ length }) => length === 2)) return joined.map(([p, q]) => ({ p, q, cell: cross }));
  const lines = items(whole, "\n;").map((line) => items(line, " ,:\t"));
  const pairs = lines.flatMap(([first, second, cell = cross, ...more]) => {
    const [p, q] = [first, second].map((name) => name && names.exactly(name.text));
    return p === undefined || q === undefined || p === q || more.length > 0 ? [] : { p, q, cell };
  });
  // In a staircase of states named 0, 1, 2 the marks look like states too, but its rows differ in length.
  return pairs.length === lines.length && lines.every(({ length }) => length === lines[0].length)
    ? pairs
    : [];
}
