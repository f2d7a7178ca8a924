import { type Passage, part, type Token, trimmed } from "./passage.ts";
import { inside, items } from "./split.ts";

type Role = "start" | "accepting" | "states" | "alphabet" | "other";

/** A statement such as `F = {q1}` or `Startzustand: z0`. */
export interface Declaration {
  readonly role: Role;
  readonly key: string;
  readonly value: Token;
  readonly members: readonly Token[];
}

export interface Declarations {
  readonly declared: readonly Declaration[];
  /** The entries of `M = (Q, Σ, δ, q0, F)`. */
  readonly tuple: readonly Token[];
  /** The text without them. */
  readonly rest: Passage;
}

const STATE = "(?:[ _-]?(?:states?|nodes?|zust(?:and|ände|aende|andsmenge)|symbol|variable))?";
const WORDS: Readonly<Record<Role, string>> = {
  start: `(?:start(?:ing|s)?|init(?:ial)?|anfangs?)${STATE}`,
  accepting: `(?:finals?|finale|accept(?:ing|ance|ed|s)?|ende?|akzeptierende?r?|akzeptiert|ziel)${STATE}`,
  states: "states|zustände|zustaende|zustandsmenge|non-?terminals|nichtterminale|variable[sn]",
  alphabet: "(?:input |eingabe)?(?:alphabet|symbol[se])|inputs|eingaben|sigma|terminal[se]",
  other: "(?:output |ausgabe)alphabet|outputs|ausgaben",
};
/** Letters are also names of states and symbols, so their case counts and they need `=`, or `:` and one value. */
const LETTERS: Readonly<Record<Role, RegExp>> = {
  start: /^(?:[sSI]|[qzsQZS](?:_?0|₀|_\{0\}))$/,
  accepting: /^(?:[FE]|[QZ]_?[FE])$/,
  states: /^[QZKVN]$/,
  alphabet: /^[ΣXT]$/,
  other: /^[YOΓΩΔ]$/,
};
const ROLES = Object.keys(WORDS) as Role[];
const ANY_WORD = Object.values(WORDS).join("|");
const LETTER = String.raw`[qzs](?:_?0|₀|_\{0\})|[QZ]_?[FE]|[SIFEQZKVNΣXTYOΓΩΔ]`;
const LEAD =
  "(?:(?:[-•] |\\d\\. )?(?:(?:the|der|die|das|with|where|and|mit|und|wobei|set of|menge der) ){0,3})";
const KEY = new RegExp(
  `(?<=^|[\\s;,."])${LEAD}(?:(${ANY_WORD})(?: \\(?(?:${LETTER})\\)?)?(?: {0,9}:?[:=]| (?:is|are|ist|sind):?(?= ))|(${LETTER}) {0,9}(?::?=|:(?= ?(?:\\{[^{}\\n]*\\}|[^\\s;]+) *(?:$|;))))"?`,
  "gimu",
);
const WORD_ROLES = ROLES.map((role) => [role, new RegExp(`^(?:${WORDS[role]})$`, "iu")] as const);
/** `q2 is accepting`, `z0 ist der Startzustand`. */
const SENTENCE = new RegExp(
  `(?<=^|[;.] ?)(?:[-•] )?([^\\s;,]{1,40}(?:(?:, ?| and | und )[^\\s;,]{1,40}){0,20}) (?:is|are|ist|sind) (?:(?:the|an?|der|die|ein|only|einzige) ){0,2}(${WORDS.start}|${WORDS.accepting})(?: ?[.;]| *$)`,
  "gimu",
);
const TUPLE =
  /(?<![^\s:])(?:(?:[A-Z]\w{0,3} ?:?= ?)\(|\((?=\{|[QZVNΣ] ?,))((?:[^(){}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\)(?! ?[=→])[,.]?/g;
/** `δ:` or `P =` in front of the transitions or rules. */
const HEADING =
  /(?<=^|[\s;,])(?:(?:with|where|and|mit|und|wobei) )?(?:δ|Δ|delta|P|R|[Tt]ransitions?(?: function)?|Übergänge|Übergangsfunktion|[Rr]ules|[Pp]roductions|Regeln|Produktionen)(?: δ)? ?(?::?= ?(?=\{\s*(?:\(|[^{}\n]*→))|:(?= *$| *\{| *[^\s→]+ ?[→(]))/gm;

/** Takes the declarations out of a table, a list of transitions or a grammar. */
export function declarationsIn(passage: Passage): Declarations {
  const declared: Declaration[] = [];
  const tuple: Token[] = [];
  // Blanks of the same length keep every offset as it is.
  const blank = (text: string): string => text.replace(/[^\n]/g, " ");
  let rest = passage.replace(TUPLE, (match) => {
    const list = { text: match[1], at: match.index + match[0].indexOf("(") + 1 };
    const entries = items(list, ",;");
    if (
      entries.length < 4 ||
      tuple.length > 0 ||
      !/[{δΣ]|delta/.test(list.text) ||
      (!match[0].includes("=") && !/, ?(?:δ|Δ|delta|P) ?,/.test(list.text))
    )
      return match[0];
    tuple.push(...entries);
    const body = entries.find(({ text }) => /^\{.*(?:→|\([^()]*,[^()]*[,)])/s.test(text));
    const kept = body ? body.at - match.index : match[0].length;
    return (
      blank(match[0].slice(0, kept)) +
      (body?.text ?? "") +
      blank(match[0].slice(kept + (body?.text.length ?? 0)))
    );
  });
  rest = rest.replace(SENTENCE, (match) => {
    declared.push(
      declaration(roleOf(match[2]), match[2], {
        text: match[1],
        at: match.index + match[0].indexOf(match[1]),
      }),
    );
    return blank(match[0]);
  });

  const { text } = rest;
  const keys = [...text.matchAll(KEY)].filter(([, word, letter]) => word ?? letterRole(letter));
  let kept = "";
  for (const [index, key] of keys.entries()) {
    if (key.index < kept.length) continue;
    const from = key.index + key[0].length;
    const value = valueAt({ text: text.slice(from, keys[index + 1]?.index), at: from });
    if (/^\{?[^'{]*→|^\{\s*\([^()]*,[^()]*,/.test(value.text) && key[2]) continue;
    declared.push(
      declaration(key[1] ? roleOf(key[1]) : (letterRole(key[2]) ?? "other"), key[1] ?? key[2], value),
    );
    kept += text.slice(kept.length, key.index) + blank(text.slice(key.index, from + value.text.length));
  }
  return {
    declared,
    tuple,
    rest: rest.overwritten(kept + text.slice(kept.length)).replace(HEADING, ([heading]) => blank(heading)),
  };
}

function roleOf(word: string): Role {
  return WORD_ROLES.find(([, pattern]) => pattern.test(word))?.[0] ?? "other";
}

function letterRole(letter: string): Role | undefined {
  return ROLES.find((role) => LETTERS[role].test(letter));
}

/** A set in braces, or else the rest of the statement. In a spreadsheet's row, that is the rest of the line. */
function valueAt(after: Token): Token {
  const [value] =
    /^[ \t]*\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}(?![ \t]*,[ \t]*\{)(?: ?[,.])?|^;.*|^(?:[^;\n](?! →\S))*[^;\n]?/.exec(
      after.text,
    ) ?? [""];
  return part(after, 0, value.length);
}

function declaration(role: Role, key: string, written: Token): Declaration {
  const bare = trimmed({
    ...written,
    text: written.text.replace(/"|(?<![\s,.;|])[\s,.;|]+$/g, (edge) => " ".repeat(edge.length)),
  });
  return { role, key, value: bare, members: membersOf(bare) };
}

export function membersOf(set: Token): Token[] {
  return items(inside(set, "{[") ?? set, ",; \t\n|").filter(
    ({ text }) => !/^(?:and|und|∅|-|none|keine?r?)$/.test(text),
  );
}
