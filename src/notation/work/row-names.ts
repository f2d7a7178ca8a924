import { kindOf, type Nfa } from "../../core/automata/nfa.ts";
import { type Label, labelOf, TRAP } from "../../core/checking/methods.ts";
import { isNothing } from "../names.ts";
import type { Passage, Token } from "../passage.ts";
import { inside, items } from "../split.ts";
import { StateNames } from "./state-names.ts";

/** How the rows of one kind of table are named. */
export interface RowNames {
  /** Whether a cell such as `{p,q}` lists several rows, as opposed to naming one. */
  readonly cellsAreLists: boolean;
  /** What a name says that its row stands for, or nothing for a name of the student's own. */
  labelOf(name: Token): Label | undefined;
  /** Refuses a name in brackets with a member that is no state: that is a typo, and no name of her own. */
  refuseTypo(name: Token, passage: Passage): void;
}

function membersIn(name: Token): Token[] {
  return items(inside(name) ?? name, ", ;");
}

function refusingTypos(all: readonly StateNames[]): RowNames["refuseTypo"] {
  return (name, passage) => {
    const stray = membersIn(name).findIndex(({ text }) =>
      all.every((names) => names.find(text) === undefined),
    );
    if (inside(name) && stray >= 0)
      throw all[Math.min(stray, all.length - 1)].unknown(membersIn(name)[stray], passage);
  };
}

export function subsetNames(nfa: Nfa): RowNames {
  const names = new StateNames(nfa);
  return {
    cellsAreLists: false,
    refuseTypo: refusingTypos([names]),
    labelOf(name) {
      const whole = names.exactly(name.text);
      if (whole !== undefined) return labelOf([whole]);
      if (isNothing(name.text)) return "";
      const members = membersIn(name).map(({ text }) => {
        const state = names.find(text);
        return state === undefined ? names.spelling(text) : [state];
      });
      if (!members.every((states) => states !== undefined)) return undefined;
      return labelOf([...new Set(members.flat())].sort((p, q) => p - q));
    },
  };
}

export function pairNames(a: Nfa, b: Nfa): RowNames {
  const sides = [a, b].map((nfa) => new StateNames(nfa));
  const mayFail = [a, b].map((nfa) => kindOf(nfa) !== "dfa");
  const pairOf = (texts: readonly string[], traps = false): Label | undefined => {
    const pair = texts.map(
      (text, side) => sides[side].find(text) ?? (traps && mayFail[side] ? TRAP : undefined),
    );
    return pair.every((state) => state !== undefined) ? labelOf(pair) : undefined;
  };
  return {
    cellsAreLists: true,
    refuseTypo: refusingTypos(sides),
    labelOf(name) {
      const parts = items(inside(name) ?? name, ", ;/×|").map(({ text }) => text);
      if (parts.length === 2) return pairOf(parts) ?? pairOf(parts.toReversed()) ?? pairOf(parts, true);
      const text = parts.join("");
      const cuts = [...text].map((_, at) => [text.slice(0, at), text.slice(at).replace(/^[-._]/, "")]);
      return cuts.map((cut) => pairOf(cut)).find((label) => label !== undefined);
    },
  };
}

export function plainNames(nfa: Nfa): RowNames {
  const names = new StateNames(nfa);
  return {
    cellsAreLists: true,
    refuseTypo: () => {},
    labelOf: ({ text }) => (names.exactly(text) ?? names.find(text.replace(/'$/, "")))?.toString(),
  };
}
