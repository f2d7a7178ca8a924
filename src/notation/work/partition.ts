import { WORK } from "../../../assets/messages/work.ts";
import { phrase } from "../../reply/message.ts";
import { excerpt, part, type Token } from "../passage.ts";
import { inside, items } from "../split.ts";
import type { DfaNames } from "./state-names.ts";

/** `A =`, `M_1:` or `[q0] =` in front of a class. */
const CLASS_NAME = /(?:[\p{L}\p{N}_/≡]{1,20}|\[[^[\]]{1,20}\]) ?:?[=:] ?(?=[{[(])/gu;
const LINE_NAME = /(?<=^|[\n;|]) *\p{L}{1,8}\d{0,2} ?(?::|=(?=[^=\n;|]*,[^=\n;|]*(?:$|[\n;|])))/gu;

/**
 * The classes in `{p,q} {r}`, `A = {p, q}, B = {r}`, `p q | r`, `p ≡ q, r` or on lines of their own.
 * Where brackets are used, words outside them are remarks, unless they are states.
 */
export function classesIn(written: Token, names: DfaNames): Token[][] {
  const blank = (text: string): string => " ".repeat(text.length);
  const token = { ...written, text: written.text.replace(CLASS_NAME, blank).replace(LINE_NAME, blank) };
  const pieces = (list: Token): Token[] => items(list, " ,;|\t\n.→").flatMap(apart);
  const isGroup = (piece: Token): boolean =>
    names.exactly(piece.text) === undefined && inside(piece) !== undefined;
  const within = (list: Token, depth: number): Token[][] => {
    const members = pieces(list);
    if (depth > 3 || !members.some(isGroup)) return [members];
    return members.flatMap((piece) => {
      if (isGroup(piece)) return within(inside(piece) ?? piece, depth + 1);
      return names.exactly(piece.text) === undefined && !/[{}[\]]/.test(piece.text) ? [] : [[piece]];
    });
  };
  if (pieces(token).some(isGroup)) return within(token, 0).filter((members) => members.length > 0);
  const chained = /[≡~=]/.test(token.text);
  const isRemark = ({ text }: Token): boolean =>
    /^[\p{L} ,.!]*$/u.test(text) &&
    /\p{L}{4}/u.test(text) &&
    text.split(/[ ,]/).every((word) => names.find(word) === undefined);
  return items(token, chained ? "|;/\n→," : "|;/\n→")
    .filter((group) => !isRemark(group))
    .map((group) => items(group, " ,\t≡~="));
}

/** `{p}{q}` is two groups. */
function apart(piece: Token): Token[] {
  const cuts = [0];
  let depth = 0;
  for (const [at, character] of piece.text.split("").entries()) {
    if ("{[(".includes(character) && depth++ === 0 && at > 0) cuts.push(at);
    if ("}])".includes(character)) depth--;
  }
  return cuts.map((at, index) => part(piece, at, cuts[index + 1]));
}

/** For each state that the classes mention, the number of its class. */
export function partitionOf(classes: readonly Token[][], names: DfaNames): Map<number, string> {
  const classOf = new Map<number, string>();
  for (const [index, members] of classes.entries()) {
    for (const member of members) {
      for (const state of names.statesIn(member)) {
        if (classOf.has(state)) {
          throw names.passage.refusal(
            member,
            phrase(WORK.twice, { name: excerpt(member.text) }),
            phrase(WORK.twiceFix),
          );
        }
        classOf.set(state, String(index + 1));
      }
    }
  }
  return classOf;
}

/** Whether a text lists classes of the task's states. An automaton has marks, or names its states again and again. */
export function isPartition(names: DfaNames): boolean {
  const { text } = names.passage;
  if (/\b[KP]_?0 ?[=:]|K₀/.test(text)) return /[{[]/.test(text);
  if (/[→δ<*]|\b(?:start|final|accept|endzust|digraph)/i.test(text)) return false;
  const members = classesIn({ text, at: 0 }, names).flat();
  const known = members.map(({ text }) =>
    names.find(text) === undefined ? names.spelling(text) : [names.find(text)],
  );
  const states = known.flatMap((some) => some ?? []);
  const strays = known.filter((some) => some === undefined).length;
  return states.length > 0 && strays <= 1 && states.length - new Set(states).size <= 1;
}
