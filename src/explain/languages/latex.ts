import { PROOFS } from "../../../assets/messages/proofs.ts";
import { writeSet } from "../../notation/set/write.ts";
import { MATH_COMMANDS, texText } from "../../reply/tex.ts";
import type { Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { proofParagraphs, type Telling } from "./proof.ts";

/** A document for pdflatex. It needs no language package, since few installations have them all. */
export function proofAsLatex(telling: Telling, voice: Voice): string {
  const set = telling.exact ? writeSet(telling.proof.language, voice) : "L(G)";
  return [
    String.raw`\documentclass{article}
\usepackage[T1]{fontenc}
\usepackage{amsmath,amssymb,amsthm}
\setlength{\parindent}{0pt}
\setlength{\parskip}{\medskipamount}
\sloppy
\begin{document}`,
    `\\textbf{${texText(voice.label(PROOFS.claim))}} ${prose(voice.say(PROOFS.notRegular, { set }))}\n`,
    `\\begin{proof}[${texText(voice.label(PROOFS.proof))}]`,
    proofParagraphs(telling, voice).map(prose).join("\n\n"),
    "\\end{proof}\n\\end{document}\n",
  ].join("\n");
}

function prose(text: Text): string {
  const spans = text.map(({ text: words, style }) => {
    if (style === "code") return `$${mathematics(words)}$`;
    return style === "strong" ? `\\textbf{${texText(words)}}` : texText(words);
  });
  return spans.join("");
}

const KEYWORDS =
  "and|or|not|even|odd|prime|composite|is a square|is a power of two|starts with|ends with|contains";
const STICHWORTE =
  "und|oder|nicht|(?:un)?gerade|prim|zusammengesetzt|ist Quadratzahl|ist Zweierpotenz|beginnt mit|endet mit|enthält";
const TOKEN = new RegExp(
  String.raw`(?<word> ?(?<!\p{L})(?:${KEYWORDS}|${STICHWORTE})(?!\p{L}) ?)|(?<quoted>'[^']+')|#(?<counted>[^\s(])(?=\()|\^(?:\(|\d+|.)|_.| mod | \| |.`,
  "gsu",
);
const SIGNS: Readonly<Record<string, string>> = {
  "−": "-",
  "*": "^{*}",
  " mod ": "\\bmod ",
  " | ": "\\mid ",
  "…": "\\dots ",
};

/** A formula as `writeSet` and its kin write it. Whatever is not known to be safe in mathematics is set as text. */
function mathematics(formula: string): string {
  const closers: string[] = [];
  const sign = (text: string): string => {
    if (/^[A-Za-z\d+=<>,!|/[\]]+$/.test(text)) return text;
    if (/^[{}#$]$/.test(text)) return `\\${text}`;
    return (
      SIGNS[text] ?? (MATH_COMMANDS.has(text) ? `\\${MATH_COMMANDS.get(text)} ` : `\\text{${texText(text)}}`)
    );
  };
  const pieces = [...formula.matchAll(TOKEN)].map(({ 0: token, groups = {}, index }) => {
    if (groups.word || groups.quoted) return `\\text{${texText(token)}}`;
    if (groups.counted) return `\\#_{${sign(groups.counted)}}`;
    if (token === "(" || token === "^(") closers.push(token === "(" ? ")" : "}");
    if (token === "(" || token === ")") return token === "(" ? token : (closers.pop() ?? ")");
    if (token === " ")
      return /[\p{L}\d)*']/u.test(formula[index - 1]) && /[\p{L}\d(#']/u.test(formula[index + 1] ?? "")
        ? "\\,"
        : " ";
    if (token === "^(") return "^{";
    return /^[\^_]./su.test(token) ? `${token[0]}{${sign(token.slice(1))}}` : sign(token);
  });
  return pieces.join("") + closers.reverse().join("");
}
