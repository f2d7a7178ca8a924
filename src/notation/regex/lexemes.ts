import { DRAFT } from "../../../assets/messages/notation.ts";
import { REGEXES } from "../../../assets/messages/notation-regexes.ts";
import type { Alphabet } from "../../core/word.ts";
import { phrase } from "../../reply/message.ts";
import type { Refusal } from "../../reply/refusal.ts";
import { rangeIn } from "../label.ts";
import { nameIn } from "../names.ts";
import { excerpt, type Passage, type Token } from "../passage.ts";
import type { Sign } from "./signs.ts";
import { anyOf, EMPTY, EPSILON, type Term } from "./terms.ts";

/** What the parser sees: one kind for each part that a token can play. */
export type Lexeme = Token &
  (
    | { readonly kind: "atom"; readonly term: Term }
    | { readonly kind: "postfix"; readonly least: number; readonly most: number }
    | { readonly kind: "union" | "dot" | "open" | "close" }
  );

const SHORTHANDS: Readonly<Record<string, string>> = { "\\d": "0-9", "\\w": "a-zA-Z0-9_" };

/** The symbols that a sign names, and so adds to Σ. */
export function symbolsOf({ is, text }: Sign): string[] {
  if (is === "symbol" || is === "word") return [text];
  if (is === "escaped") return [text.slice(1)];
  if (is === "quoted") return [nameIn(`'${text.slice(1, -1)}'`)];
  if (is !== "class" && is !== "shorthand") return [];
  const members = text.replace(/^\[\^?|\]$/g, "").replace(/\\[dw]/g, (shorthand) => SHORTHANDS[shorthand]);
  return (members.match(/\w-\w|\\.|[^\s,]/gu) ?? []).flatMap(
    (member) => rangeIn(member) ?? [...member.replace(/^\\/, "")],
  );
}

export function lexemesOf(signs: readonly Sign[], alphabet: Alphabet, passage: Passage): Lexeme[] {
  const brackets: string[] = [];
  return signs.map((sign): Lexeme => {
    const { is, text, at } = sign;
    const atom = (term: Term): Lexeme => ({ kind: "atom", text, at, term });
    const postfix = (least: number, most: number): Lexeme => ({ kind: "postfix", text, at, least, most });
    switch (is) {
      case "epsilon":
        return atom(EPSILON);
      case "empty":
        return atom(EMPTY);
      case "sigma":
        if (alphabet.length === 0)
          throw passage.refusal(sign, phrase(DRAFT.noSigma), phrase(DRAFT.noSigmaFix));
        return atom(anyOf(alphabet));
      case "star":
        return postfix(0, Infinity);
      case "raisedPlus":
        return postfix(1, Infinity);
      case "optional":
        return postfix(0, 1);
      case "power":
      case "count": {
        const [least, most = least] = text.replace(/[^\d,]/g, "").split(",");
        if (most !== "" && Number(most) < Number(least)) throw backwards(sign, passage);
        return postfix(Number(least), most === "" ? Infinity : Math.min(Number(most), Number.MAX_VALUE));
      }
      case "open":
      case "close":
        if (is === "open") brackets.push(text);
        else brackets.pop();
        return { kind: is, text, at };
      case "dot":
        return { kind: "dot", text, at };
      case "comma":
      case "bar":
      case "cup":
        if (is === "comma" && brackets.at(-1) !== "{") throw unexpected(sign, passage);
        return { kind: "union", text, at };
      case "unknown":
        throw unexpected(sign, passage);
      default: {
        if (is === "class" && text.match(/\w-\w/g)?.some((range) => !rangeIn(range)))
          throw backwards(sign, passage);
        const symbols = new Set(symbolsOf(sign));
        return atom(
          anyOf(text.startsWith("[^") ? alphabet.filter((symbol) => !symbols.has(symbol)) : [...symbols]),
        );
      }
    }
  });
}

function backwards(sign: Sign, passage: Passage): Refusal {
  return passage.refusal(
    sign,
    phrase(REGEXES.backwards, { range: excerpt(sign.text) }),
    phrase(REGEXES.backwardsFix),
  );
}

const FIXES = [
  [/\^/, REGEXES.powerFix],
  [/[=≡]/, REGEXES.equationFix],
  [/,/, REGEXES.commaFix],
  [/^[∩&~¬!\\]$/, REGEXES.operationFix],
] as const;

function unexpected(sign: Sign, passage: Passage): Refusal {
  const fix = FIXES.find(([pattern]) => pattern.test(sign.text))?.[1] ?? REGEXES.quoteFix;
  const args = { sign: excerpt(sign.text) };
  return passage.refusal(sign, phrase(REGEXES.unexpected, args), { message: fix, args });
}
