import { named, substituteIn, type Term } from "../../arithmetic/term.ts";
import {
  type Clause,
  countOf,
  lengthOf,
  numberVariables,
  type Pattern,
  type SetLanguage,
  withExponents,
  withWord,
} from "../set.ts";

const NUMBERS = "kmrstqhgfedcbaopKMRSTQHG";
const WORDS = "xystrqoαβγδ";

export function lettersIn({ alphabet, clauses }: SetLanguage): string[] {
  return [
    ...alphabet,
    ...clauses.flatMap((clause) => [...numberVariables(clause), ...clause.domains.keys()]),
  ];
}

export function freshLetter(preferred: string, taken: readonly string[]): string {
  return [...preferred, ...NUMBERS].find((letter) => !taken.includes(letter)) ?? `k_${taken.length}`;
}

/** The same language, with other names for the variables whose letters a proof needs for itself. */
export function renamed(set: SetLanguage, reserved: readonly string[]): SetLanguage {
  const taken = [...reserved, ...lettersIn(set)];
  const names = new Map<string, string>();
  const nameFor = (old: string, preferred: string): string => {
    const name = names.get(old) ?? freshLetter(preferred, taken);
    taken.push(name);
    names.set(old, name);
    return name;
  };
  const rename = (clause: Clause): Clause => {
    const clashing = (own: Iterable<string>): string[] => [...own].filter((name) => reserved.includes(name));
    const terms = new Map<string, Term>(
      clashing(numberVariables(clause)).map((name) => [name, named(nameFor(name, NUMBERS))]),
    );
    const words = new Map(clashing(clause.domains.keys()).map((name) => [name, nameFor(name, WORDS)]));
    for (const [old, name] of words) {
      terms.set(lengthOf(old), named(lengthOf(name)));
      for (const symbol of set.alphabet) terms.set(countOf(symbol, old), named(countOf(symbol, name)));
    }
    const within = (pattern: Pattern): Pattern =>
      [...words].reduce(
        (rest, [old, name]) => withWord(rest, old, [{ type: "word", name, reversed: false }]),
        withExponents(pattern, terms),
      );
    return {
      pattern: within(clause.pattern),
      condition: substituteIn(clause.condition, terms),
      domains: new Map([...clause.domains].map(([name, symbols]) => [words.get(name) ?? name, symbols])),
      tests: new Map(
        [...clause.tests].map(([flag, test]) => [
          flag,
          { ...test, left: within(test.left), right: within(test.right) },
        ]),
      ),
    };
  };
  return { ...set, clauses: set.clauses.map(rename) };
}
