import { SETS } from "../../../assets/messages/sets.ts";
import { phrase } from "../../reply/message.ts";
import type { Context } from "../format.ts";
import type { Passage } from "../passage.ts";

/** What stands for a star or a plus that repeats a word, as `*` and `+` also multiply and add. */
export const STAR = "⊛";
export const PLUS = "⊕";

const RAISED = /[⁰¹²³⁴-⁹ⁿⁱ⁺⁻⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰʲᵏˡᵐᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴿᵀ]+/gu;
const LOWERED = /[₀-₉₊ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼ]/gu;
const GROUP = "[({](?:[^(){}]|[({](?:[^(){}]|[({][^(){}]*[)}])*[)}])*[)}]";
const NAME = String.raw`\p{L}(?:_[\p{L}\d])?`;

/** Writes every exponent with a caret and every index with an underscore. */
export function withPlainScripts(passage: Passage): Passage {
  return passage
    .replace(
      RAISED,
      ([raised]) =>
        `^{${raised
          .normalize("NFKC")
          .replace("−", "-")
          .replace(/(?<=\p{L})(?=\d)/gu, "^")}}`,
    )
    .replace(LOWERED, ([lowered]) => `_${lowered.normalize("NFKC")}`)
    .replace(/_\{ ?([\p{L}\d+]) ?\}/gu, ([, index]) => `_${index}`)
    .replace(/\\ell(?![a-z])|ℓ/g, "l")
    .replace(/\\(?:operatorname|mathbb) ?(?:\{(\w+)\}|(\w))/g, ([, name, letter]) => name ?? letter)
    .replace(/\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}/g, ([, above, below]) => `((${above})/(${below}))`)
    .replace(/\\[lr]vert|\\colon/g, ([command]) => (command === "\\colon" ? ":" : "|"))
    .replace(/\\middle|\\:|~/g, " ");
}

/** `n1` is one variable in a condition, and from then on in the word too. */
export function withIndices(passage: Passage, condition: string): Passage {
  const names = new Set(condition.match(/(?<![\p{L}#_]|[#|] )[i-np-z]\d(?![\d(])/gu));
  return passage.replace(/\p{L}\d/gu, ([name]) => (names.has(name) ? `${name[0]}_${name[1]}` : name));
}

/** The part before the bar. Its exponents get braces, so that `a^nb^n` and `0^n1^n` come apart. */
export function spelledWord(passage: Passage, condition: string, { note }: Context): Passage {
  const isNumber = (name: string): boolean =>
    /^[i-np-t]/.test(name) ||
    new RegExp(String.raw`\^[ {(]?${name}|(?<![\p{L}{#_,])${name} ?[<>=≤≥≠]`, "u").test(
      passage.text + condition,
    );
  const summand = String.raw`(?:\d+ ?[*·] ?${NAME}|\d*${NAME}!?|\d+)`;
  const loose = new RegExp(String.raw`\^${GROUP}|\^ ?(${summand}(?: ?[-+] ?${summand})*)(?=(\^?))`, "gu");
  const repeat = new RegExp(
    String.raw`\^ ?[({]? ?([*+]) ?[)}]?(?<!\^[*+] ?[)}])|\^${GROUP}|(\*|(?<=[}Σ])\+|(?<=(?:^|[^^] )\p{L})\+(?= |$))`,
    "gu",
  );
  return passage
    .replace(/\^ ?\{?(?:rev(?:erse)?|sp|mi)\b\}?/g, "^{R}")
    .replace(
      /\(\w(?: ?[|∪] ?\w)+\)|(?<!\^ ?)\([a-h01](?: ?\+ ?[a-h01])+\)/g,
      ([union]) => `{${union.match(/\w/g)?.join(",")}}`,
    )
    .replace(repeat, ([whole, raised, level]) => ({ "*": STAR, "+": PLUS })[raised ?? level] ?? whole)
    .replace(loose, ([whole, exponent, caret]) => {
      if (exponent === undefined) return whole;
      // The last letter or digit may be the next symbol, as in a^2b and 0^21^3.
      const [, front, last] = /^(.*\d)(\p{L}|\d)$/u.exec(exponent) ?? [];
      const apart =
        last !== undefined && (/\d/.test(last) ? caret !== "" && !front.endsWith("_") : !isNumber(last));
      const taken = apart ? front : exponent;
      if (/[-+]|^\d+\p{L}/u.test(taken)) note(phrase(SETS.looseExponent, { exponent: taken }));
      return `^{${taken}}${apart ? last : ""}`;
    });
}

export function spelledCondition(passage: Passage): Passage {
  const member = String.raw`((?:∈|\bin|\baus) ?)`;
  return passage
    .replace(
      new RegExp(String.raw`${member}[([](\w(?: ?[|+,∪]? ?\w)*)[)\]](?= ?\^?\{?[*+])`, "gu"),
      ([whole, lead, list]) =>
        whole.includes("(") && /^\w\w/.test(list) ? whole : `${lead}{${list.match(/\w/g)?.join(",")}}`,
    )
    .replace(
      new RegExp(String.raw`${member}(\{[^{}]*\}|\([^()]*\)|[Σa-z\d]) ?\^?(?:\{([*+])\}|([*+]))`, "gu"),
      ([, lead, set, braced, sign]) => lead + set + ((braced ?? sign) === "*" ? STAR : PLUS),
    )
    .replace(/\^ ?\{?(?:rev(?:erse)?|sp|mi)\b\}?/g, "^{R}")
    .replace(
      /(?<![\p{L}\d|])\| ?(\d*\p{L}(?:_.)?(?: ?[-+] ?(?:\d*\p{L}(?:_.)?|\d+))+) ?\|/gu,
      ([, inner]) => `abs(${inner})`,
    )
    .replace(
      /\|((?:[#n]_?.\(\p{L}\)|\|\p{L}\|(?:_.)?) ?- ?(?:[#n]_?.\(\p{L}\)|\|\p{L}\|(?:_.)?)) ?\|/gu,
      ([, inner]) => `abs(${inner})`,
    )
    .replace(
      /\\pmod ?(?:\{(\w+)\}|(\w))|\( ?mod(?:ulo)? ?(\w+) ?\)/g,
      ([, ...moduli]) => ` ⋕ ${moduli.join("")}`,
    )
    .replace(/(?:¬|\\neg|\\l?not|not) ?\(?(?:∃|\\?exists)|there (?:is|exists) no\b|es gibt kein/g, "∄")
    .replace(
      /(?:for some|für (?:ein|gewisse)|there (?:is|exists)(?: an?)?|es gibt(?: ein)?|\\?exists|∃) ?(\p{L}(?: ?, ?\p{L})*(?= ?(?:[:.)]|$| such| so| with| mit)))?/gu,
      ([, names]) => (names ? `, ${names} ∈ ℕ,` : ","),
    );
}
