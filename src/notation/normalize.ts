import { Passage } from "./passage.ts";

/** Each sign that parsers know, with the LaTeX commands that spell it. */
const COMMANDS: Readonly<Record<string, string>> = {
  ε: "varepsilon epsilon eps",
  λ: "lambda",
  Λ: "Lambda",
  δ: "delta",
  Δ: "Delta",
  Σ: "Sigma",
  Γ: "Gamma",
  Ω: "Omega",
  ω: "omega",
  "∅": "emptyset varnothing empty",
  "→": "to rightarrow longrightarrow Rightarrow mapsto",
  "←": "leftarrow gets",
  "↔": "leftrightarrow",
  "∪": "cup",
  "∩": "cap",
  "·": "cdot circ",
  "×": "times",
  "∈": "in",
  "*": "ast star",
  "|": "mid vert",
  "'": "prime",
  "{": "lbrace",
  "}": "rbrace",
  "<": "langle",
  ">": "rangle",
  "\\": "backslash setminus",
  " ": "quad qquad",
  "": "left right big Big bigl bigr displaystyle",
};
const SIGNS = new Map(
  Object.entries(COMMANDS).flatMap(([sign, names]) => names.split(" ").map((name) => [name, sign])),
);
const FONT =
  /\\(?:text(?:bf|it|tt|rm|sf)?|math(?:bf|it|tt|rm|sf|cal)|emph|mbox|boxed)\s?\{((?:[^{}]|\{[^{}]*\})*)\}/g;

type Rewriting = readonly [RegExp, string | ((match: RegExpExecArray) => string)];

/** What keyboards, PDFs, Markdown and LaTeX do to the signs of the subject, undone in this order. */
const REWRITINGS: readonly Rewriting[] = [
  [/\p{Cf}|\p{Variation_Selector}/gu, ""],
  [/[^\S\n\t ]/g, " "],
  [/\p{L}\p{M}{1,4}/gu, ([letter]) => letter.normalize("NFC")],
  [/[\u{1D400}-\u{1D7FF}\uFF01-\uFF5E\uFB00-\uFB06ℎ]/gu, ([styled]) => styled.normalize("NFKC")],
  [/[‘’‚′´]/g, "'"],
  [/[“”„«»]/g, '"'],
  [/[‐-―−─━═]/g, "-"],
  [/[∣│┃║¦]/g, "|"],
  [/[∗⋆✱★﹡]/g, "*"],
  [/[ϵɛ]/g, "ε"],
  [/[Ø⌀]|(?<!\p{L})ø(?!\p{L})/gu, "∅"],
  [/∑/g, "Σ"],
  [/[⋅∙∘◦]/g, "·"],
  // A shell leaves `\n` as it is. LaTeX has commands that begin alike.
  [/\\\\|\\n(?!ode|e[qgw]?\b|ew|o[tinr]|u\b|[lg]eq|mid)/g, ([text]) => (text === "\\n" ? "\n" : text)],
  [/^\s*\|\|((?:[^\n]|\n(?! *\|))*)\|\|\s*$/g, ([, spoiler]) => `  ${spoiler}`],
  [/<br ?\/?>|&nbsp;/gi, " "],
  [/<(b|i|em|strong|code)>([^<\n]*)<\/\1>/g, ([, , styled]) => styled],
  [/<sub>(\w+)<\/sub>/g, ([, index]) => `_${index}`],
  [/```(?:[\w-]*(?=\n))?|`/g, ""],
  [/^[ \t]*(?:\/\/.*|(?:#+|%) (?=.*\p{L}{4}).*)|(?<=[ \t])\/\/ .*/gmu, ""],
  [/(?<=^|[\s|>→*])\*\*([^\s*](?:[^*\n|]*[^\s*])?)\*\*/g, ([, bold]) => bold],
  [/\$\$|(?<!\\)\\[[\]()]/g, ""],
  [/(?<!\\)\$([^$\n]+)\$/g, ([, math]) => math],
  [FONT, ([, inner]) => inner],
  [/\\\\|\\([A-Za-z]+)/g, ([command, name]) => SIGNS.get(name) ?? command],
  [/\\\\|\\([{}*_|>#,;! ])/g, ([pair, sign]) => (sign ? sign.replace(/[,;!]/, " ") : pair)],
  [/(?<=^ {0,9}|; ?)<-{1,2}(>?)(?=[ \w*])/gm, ([, both]) => (both ? "↔" : "←")],
  [/-{1,3} ?>|={1,2}>|-{0,2}[→⟶⇒⟹↦➔➜➝➞➡⭢▶►\uF0E0\uF0AE]/g, "→"],
  [/^\s*"([^"→]*→[^"]*)"\s*$/g, ([, inner]) => ` ${inner}`],
];

/** Brings every sign to one spelling: `→` for any arrow, `ε` for `ϵ` and `\varepsilon`, and so on. */
export function normalize(passage: Passage): Passage {
  const rewritten = REWRITINGS.reduce((before, [pattern, by]) => before.replace(pattern, by), passage);
  return withSubscriptsJoined(withoutAlignment(rewritten));
}

/** LaTeX's `align` and its kin only set equations or rules under each other. */
function withoutAlignment(passage: Passage): Passage {
  const bare = passage.replace(
    /\\(?:begin|end)\{(?:(?:fl)?align(?:ed)?|gather(?:ed)?|eqnarray|equation)\*?\}/g,
    "\n",
  );
  if (bare === passage || /\\begin/.test(bare.text)) return bare;
  return bare.replace(/\\\\|&/g, ([sign]) => (sign === "&" ? " " : "\n"));
}

/** Text from a PDF has `q 0` for q₀. That shows when q stands before a number several times, and nowhere else. */
function withSubscriptsJoined(passage: Passage): Passage {
  const parted = /\b([qz]) (?=\d)/g;
  const isParted =
    !/\b[qz](?:\d|\b(?! \d))/.test(passage.text) && (passage.text.match(parted)?.length ?? 0) > 3;
  return isParted ? passage.replace(parted, ([, letter]) => letter) : passage;
}

export function normalizeText(text: string): string {
  return normalize(Passage.of({ text, option: "" })).text;
}

/** Writes `a⁵` as `a^{5}`, and `a⁺` as `a^{+}`. */
export function withCarets(passage: Passage): Passage {
  return passage.replace(/[⁰¹²³⁴-⁹]+|[⁺ⁿⁱᵏᵐ]/g, ([raised]) => `^{${raised.normalize("NFKC")}}`);
}
