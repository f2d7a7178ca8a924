import { READING } from "../../../assets/messages/notation.ts";
import { GRAMMARS } from "../../../assets/messages/notation-grammars.ts";
import type { GrammarSymbol } from "../../core/grammar/grammar.ts";
import { phrase } from "../../reply/message.ts";
import type { Context } from "../format.ts";
import { isEpsilon, lookAlike, nameIn } from "../names.ts";
import { excerpt, type Passage, type Token, tokensOf } from "../passage.ts";
import { ENCLOSED, type Production } from "./productions.ts";

/** The names that a side of a rule is cut at. All else is single characters, of which capitals are nonterminals. */
export class Vocabulary {
  private readonly pattern: RegExp;

  constructor(
    private readonly nonterminals: ReadonlySet<string>,
    private readonly terminals: ReadonlySet<string>,
    private readonly passage: Passage,
    private readonly context: Context,
  ) {
    const long = [...nonterminals, ...terminals]
      .filter((name) => name.length > 1 && name.length < 100)
      .sort((left, right) => right.length - left.length);
    const names = long.map((name) => `${name.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&")}(?!')`);
    this.pattern = new RegExp(
      [ENCLOSED.source, ...names, "\\b(?:eps|epsilon|lambda)\\b", "\\p{Lu}'*", "\\S"].join("|"),
      "gu",
    );
  }

  symbolsIn(side: Token): GrammarSymbol[] {
    const tokens = tokensOf(side, this.pattern);
    if (side.text === "") this.context.note(phrase(GRAMMARS.emptySide));
    this.checkWords(side, tokens);
    this.checkSigns(tokens);
    return tokens.flatMap((token) => this.symbolOf(token) ?? []);
  }

  private symbolOf({ text }: Token): GrammarSymbol | undefined {
    if (this.nonterminals.has(text)) return { name: text, terminal: false };
    if (isEpsilon(text) || /^(?:''|"")$/.test(text)) return undefined;
    if (/^[<⟨]./.test(text)) return { name: nameIn(text.slice(1, -1).trim()), terminal: false };
    if (/^['"]./.test(text)) return { name: nameIn(`'${text.slice(1, -1)}'`), terminal: true };
    return { name: text, terminal: this.terminals.has(text) || !/^\p{Lu}/u.test(text) };
  }

  /** A real word that fell apart into letters is a misspelt nonterminal, or was meant as one terminal. */
  private checkWords(side: Token, tokens: readonly Token[]): void {
    const letters = new Set(tokens.filter(({ text }) => text.length === 1).map(({ at }) => at));
    for (const word of tokensOf(side, /(?<!\p{L})\p{L}\p{Ll}+(?!\p{L})/gu)) {
      const { text, at } = word;
      if (
        ![...text].every((_, index) => letters.has(at + index)) ||
        !/[f-w]/.test(text) ||
        /^\p{Lu}.$/u.test(text)
      )
        continue;
      const meant = lookAlike(text, this.nonterminals);
      if (meant !== undefined)
        throw this.passage.refusal(
          word,
          phrase(GRAMMARS.ruleless, { name: text }),
          phrase(READING.didYouMean, { name: meant }),
        );
      this.context.note(phrase(GRAMMARS.letters, { word: excerpt(text) }));
    }
  }

  private checkSigns(tokens: readonly Token[]): void {
    const hasDigits = tokens.some(({ text }) => /^\d$/.test(text));
    for (const [index, { text, at }] of tokens.entries()) {
      if (/^[*?{[,^\\]$/.test(text) && !this.terminals.has(text))
        this.context.note(phrase(GRAMMARS.signIsTerminal, { sign: text }));
      const short = text.slice(0, -1);
      const isJoined = tokens[index - 1]?.at === at - 1 || tokens[index + 1]?.at === at + text.length;
      if (hasDigits && isJoined && /\d$/.test(text) && this.nonterminals.has(short)) {
        this.context.note(phrase(GRAMMARS.numbered, { name: text, short, digit: text.slice(-1) }));
      }
    }
  }
}

/**
 * The left sides that are one nonterminal. `Rest` is one and `aB` is not: a left side is a sequence
 * when terminals come before a capital, or its letters all occur in the grammar outside of it as well.
 */
export function nonterminalsIn(productions: readonly Production[]): string[] {
  const lefts = [...new Set(productions.map(({ left }) => left.text))].filter(
    (left) => !/[\s<⟨"]|^'/.test(left),
  );
  const lowerCase = (left: string): number => new Set(left.match(/\p{Ll}/gu)).size;
  const hasContext = (left: string): boolean => /^[\p{Ll}\d].*\p{Lu}/u.test(left) && lowerCase(left) < 4;
  const isName = (left: string): boolean =>
    /^\p{L}(?:\d*|_\w+)'*$|^\P{Lu}*$/u.test(left) ||
    (lowerCase(left) > 2 && !hasContext(left)) ||
    left === productions[0].left.text;
  const sides = productions
    .flatMap(({ left, alternatives }) => [left, ...alternatives])
    .map(({ text }) => text);
  const words = lefts.filter((left) => left.length > 3 && isName(left));
  const letters = words.reduce((text, word) => text.replaceAll(word, " "), sides.join(" "));
  const isSequence = (left: string): boolean => {
    const elsewhere = letters.replaceAll(left, " ");
    return hasContext(left) || [...left].every((letter) => elsewhere.includes(letter));
  };
  return lefts.filter((left) => isName(left) || !isSequence(left));
}
