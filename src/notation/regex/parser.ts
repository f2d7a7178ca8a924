import { createToken, EmbeddedActionsParser, EOF, type IToken, Lexer, type TokenType } from "chevrotain";
import { REGEXES } from "../../../assets/messages/notation-regexes.ts";
import { checkLimit } from "../../core/limits.ts";
import { phrase } from "../../reply/message.ts";
import type { Refusal } from "../../reply/refusal.ts";
import type { Passage, Token } from "../passage.ts";
import type { Lexeme } from "./lexemes.ts";
import { EPSILON, joined, repeated, type Term } from "./terms.ts";

const kind = (name: string): TokenType => createToken({ name: name.toUpperCase(), pattern: Lexer.NA });
const KINDS = {
  atom: kind("atom"),
  postfix: kind("postfix"),
  union: kind("union"),
  dot: kind("dot"),
  open: kind("open"),
  close: kind("close"),
} satisfies Record<Lexeme["kind"], TokenType>;

class RegexParser extends EmbeddedActionsParser {
  constructor() {
    super(Object.values(KINDS), { maxLookahead: 1 });
    this.performSelfAnalysis();
  }

  readonly union: () => Term = this.RULE("union", () => {
    const parts: Term[] = [];
    this.AT_LEAST_ONE_SEP({ SEP: KINDS.union, DEF: () => parts.push(this.SUBRULE(this.concatenation)) });
    return this.ACTION(() => joined("union", parts));
  });

  private readonly concatenation: () => Term = this.RULE("concatenation", () => {
    const parts = [this.SUBRULE(this.repetition)];
    this.MANY(() => {
      this.OPTION(() => this.CONSUME(KINDS.dot));
      parts.push(this.SUBRULE2(this.repetition));
    });
    return this.ACTION(() => joined("concat", parts));
  });

  private readonly repetition: () => Term = this.RULE("repetition", () => {
    let term = this.OR<Term>([
      { ALT: () => this.CONSUME(KINDS.atom).payload?.term },
      { ALT: () => this.SUBRULE(this.group) },
    ]);
    this.MANY(() => {
      const { payload } = this.CONSUME(KINDS.postfix);
      term = this.ACTION(() => repeated(term, payload.least, payload.most));
    });
    return term;
  });

  private readonly group: () => Term = this.RULE("group", () => {
    this.CONSUME(KINDS.open);
    const inner = this.OPTION(() => this.SUBRULE(this.union));
    this.CONSUME(KINDS.close);
    return inner ?? EPSILON;
  });
}

const parser = new RegexParser();

export function parse(lexemes: readonly Lexeme[], passage: Passage): Term {
  checkBrackets(lexemes, passage);
  parser.input = lexemes.map((lexeme, index): IToken => {
    const tokenType = KINDS[lexeme.kind];
    return {
      image: lexeme.text,
      startOffset: index,
      tokenType,
      tokenTypeIdx: tokenType.tokenTypeIdx ?? 0,
      payload: lexeme,
    };
  });
  const term = parser.union();
  const [error] = parser.errors;
  if (!error) return term;
  throw misplaced(lexemes, error.token.tokenType === EOF ? lexemes.length : error.token.startOffset, passage);
}

/** Runs before the parser, whose recursion is as deep as the brackets are. */
function checkBrackets(lexemes: readonly Lexeme[], passage: Passage): void {
  const opened: Token[] = [];
  const unpaired = (bracket: Token): Refusal =>
    passage.refusal(bracket, phrase(REGEXES.unpaired, { sign: bracket.text }), phrase(REGEXES.unpairedFix));
  for (const lexeme of lexemes) {
    if (lexeme.kind === "open") checkLimit("nesting", opened.push(lexeme));
    if (lexeme.kind === "close" && !["()", "{}", "[]"].includes(`${opened.pop()?.text[0]}${lexeme.text}`))
      throw unpaired(lexeme);
  }
  if (opened.length > 0) throw unpaired(opened[opened.length - 1]);
}

/** With the brackets in order, the only mistake left is an operator without its operand. */
function misplaced(lexemes: readonly Lexeme[], index: number, passage: Passage): Refusal {
  const before = lexemes[index - 1];
  const lacksRight = before?.kind === "union" || before?.kind === "dot";
  const operator = (lacksRight ? before : lexemes[index]) ?? { text: "", at: 0 };
  const reason = phrase(lacksRight ? REGEXES.nothingAfter : REGEXES.nothingBefore, { sign: operator.text });
  return passage.refusal(operator, reason, phrase(REGEXES.operandFix));
}
