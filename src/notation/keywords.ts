export type Role = "start" | "accepting" | "states" | "alphabet" | "other";

const STATE = "(?:[ _-]?(?:states?|nodes?|zust(?:and|ände|aende|andsmenge)|symbol|variable))?(?:\\(s\\))?";

/** The words that name each part of an automaton or a grammar, in English and German, as patterns. */
export const WORDS: Readonly<Record<Role, string>> = {
  start: `(?:start(?:ing|s)?|init(?:ial)?|anfangs?)${STATE}`,
  accepting: `(?:finals?|finale|accept(?:ing|ance|ed|s)?|ende?|akzeptierende?r?|akzeptier[ts]|ziel)${STATE}`,
  states: "states|zustände|zustaende|zustandsmenge|non-?terminals|nichtterminale|variable[sn]",
  alphabet: "(?:input[ _]?|eingabe)?(?:alphabet|symbol[se])|inputs|eingaben|sigma|terminal[se]",
  other: "(?:output |ausgabe)alphabet|outputs|ausgaben",
};

/** Letters are also names of states and symbols, so their case counts. */
export const LETTERS: Readonly<Record<Role, string>> = {
  start: String.raw`[qzsQZS](?:_?0|₀|_\{0\})|[sSI]`,
  accepting: "[QZ]_?[FE]|[FE]",
  states: "[QZKVN]",
  alphabet: "[ΣXT]",
  other: "[YOΓΩΔ]",
};

const PATTERNS = (Object.keys(WORDS) as Role[]).map((role) => ({
  role,
  word: new RegExp(`^(?:${WORDS[role]})$`, "iu"),
  letter: new RegExp(`^(?:${LETTERS[role]})$`, "u"),
}));

export function roleOf(key: string): Role | undefined {
  return PATTERNS.find(({ word, letter }) => word.test(key) || letter.test(key))?.role;
}
