import { EmbeddedActionsParser, EOF, type IToken, type Lexer, type TokenType } from "chevrotain";
import { SETS } from "../../../assets/messages/sets.ts";
import { checkLimit } from "../../core/limits.ts";
import { phrase } from "../../reply/message.ts";
import type { Passage, Token } from "../passage.ts";
import { T } from "./tokens.ts";

type Kind = keyof typeof T | "sequence" | "chain";

/** Words, terms and conditions share one syntax. What a node means is settled once the variables are known. */
export interface Node extends Token {
  /** The kind of the token that made it, whose text and place it has. */
  readonly kind: Kind;
  readonly parts: readonly Node[];
}

function node({ tokenType, image, startOffset }: IToken, ...parts: Node[]): Node {
  const kind = (tokenType?.CATEGORIES?.[0] ?? tokenType)?.name as Kind;
  return { kind, text: image, at: startOffset, parts };
}

function gathered(kind: Kind, parts: Node[]): Node {
  return parts.length === 1 ? parts[0] : { kind, text: parts[0]?.text ?? "", at: parts[0]?.at ?? 0, parts };
}

/** The rules stand in order of precedence, the weakest first. */
class SetParser extends EmbeddedActionsParser {
  constructor() {
    super(T, { maxLookahead: 1, skipValidations: true });
    this.performSelfAnalysis();
  }

  readonly list = this.RULE("list", (): Node => {
    const items: Node[] = [];
    this.OPTION(() => items.push(this.SUBRULE(this.implication)));
    this.MANY(() => {
      this.CONSUME(T.comma);
      this.OPTION2(() => items.push(this.SUBRULE2(this.implication)));
    });
    return gathered("comma", items);
  });

  private readonly implication = this.RULE("implication", (): Node => {
    const left = this.SUBRULE(this.disjunction);
    return (
      this.OPTION(() => node(this.either(T.implies, T.iff), left, this.SUBRULE(this.implication))) ?? left
    );
  });

  private readonly disjunction = this.RULE(
    "disjunction",
    (): Node => this.series("or", () => this.conjunction),
  );

  private readonly conjunction = this.RULE(
    "conjunction",
    (): Node => this.series("and", () => this.negation),
  );

  private readonly negation = this.RULE(
    "negation",
    (): Node =>
      this.OR([
        { ALT: () => node(this.CONSUME(T.not), this.SUBRULE(this.negation)) },
        {
          ALT: () => {
            this.CONSUME(T.if);
            const premise = this.SUBRULE(this.disjunction);
            return node(this.CONSUME(T.hence), premise, this.SUBRULE2(this.disjunction));
          },
        },
        { ALT: () => this.SUBRULE(this.statement) },
      ]),
  );

  private readonly statement = this.RULE("statement", (): Node => {
    const subject = this.SUBRULE(this.sum);
    const denial = this.OPTION(() => this.CONSUME(T.not));
    const claim = (): Node => this.SUBRULE(this.claim, { ARGS: [subject] });
    if (denial && !this.RECORDING_PHASE) return node(denial, claim());
    return this.OPTION2(claim) ?? subject;
  });

  private readonly claim = this.RULE(
    "claim",
    (subject: Node): Node =>
      this.OR2([
        { ALT: () => node(this.CONSUME5(T.property), subject) },
        { ALT: () => node(this.CONSUME5(T.naturals), subject) },
        {
          ALT: () =>
            node(
              this.either(T.in, T.notIn, T.divides, T.multipleOf, T.test),
              subject,
              this.SUBRULE(this.sum),
            ),
        },
        {
          ALT: () => {
            const chain = [subject];
            this.AT_LEAST_ONE(() => chain.push(node(this.CONSUME5(T.relation), this.SUBRULE2(this.sum))));
            const modulo = this.OPTION(() =>
              node(this.CONSUME5(T.modulus), gathered("chain", chain), this.SUBRULE3(this.sum)),
            );
            return modulo ?? gathered("chain", chain);
          },
        },
      ]),
  );

  private readonly sum = this.RULE("sum", (): Node => {
    let sum = this.OR([
      { ALT: () => node(this.CONSUME(T.sign), this.SUBRULE(this.product)) },
      { ALT: () => this.SUBRULE2(this.product) },
    ]);
    this.MANY(() => {
      sum = node(this.CONSUME2(T.sign), sum, this.SUBRULE3(this.product));
    });
    return sum;
  });

  private readonly product = this.RULE("product", (): Node => {
    let product = this.SUBRULE(this.sequence);
    this.MANY(() => {
      product = node(this.either(T.times, T.mod), product, this.SUBRULE2(this.sequence));
    });
    return product;
  });

  private readonly sequence = this.RULE("sequence", (): Node => {
    const parts: Node[] = [];
    this.AT_LEAST_ONE(() => parts.push(this.SUBRULE(this.power)));
    return gathered("sequence", parts);
  });

  private readonly power = this.RULE("power", (): Node => {
    let power = this.SUBRULE(this.primary);
    this.MANY(() => {
      power = this.OR([
        { ALT: () => node(this.CONSUME(T.postfix), power) },
        { ALT: () => node(this.CONSUME(T.caret), power, this.SUBRULE(this.power)) },
      ]);
    });
    return power;
  });

  private readonly primary = this.RULE(
    "primary",
    (): Node =>
      this.OR2([
        {
          ALT: () => node(this.either(T.digits, T.letters, T.symbol, T.measure, T.sigma, T.epsilon, T.dots)),
        },
        { ALT: () => node(this.CONSUME9(T.abs), this.SUBRULE(this.primary)) },
        {
          ALT: () => {
            const group = node(this.CONSUME9(T.open), this.SUBRULE(this.list));
            this.CONSUME9(T.close);
            return group;
          },
        },
      ]),
  );

  private either(...types: TokenType[]): IToken {
    return this.OR(types.map((type, index) => ({ ALT: () => this.consume(index, type) })));
  }

  private series(kind: "and" | "or", rule: () => typeof this.list): Node {
    const parts: Node[] = [];
    this.AT_LEAST_ONE_SEP({ SEP: T[kind], DEF: () => parts.push(this.SUBRULE(rule())) });
    return gathered(kind, parts);
  }
}

let parser: SetParser | undefined;

export function parse(passage: Passage, lexer: Lexer): Node {
  const { tokens, errors } = lexer.tokenize(passage.text);
  const isProse = /\p{L}{3} \p{L}{2}/u.test(passage.text);
  const fix = phrase(isProse ? SETS.proseFix : SETS.example);
  for (const { offset } of errors) {
    const text = /^(?:\\\w+|.)/su.exec(passage.text.slice(offset))?.[0] ?? "";
    throw passage.refusal({ text, at: offset }, phrase(SETS.unexpected, { text }), fix);
  }
  for (const quantifier of tokens.filter(({ tokenType }) => tokenType === T.forAll)) {
    throw passage.refusal(node(quantifier), phrase(SETS.quantifier), phrase(SETS.quantifierFix));
  }
  // Every operator may nest the tree one level deeper.
  checkLimit("nesting", tokens.filter(({ image }) => /^(?:[({^!¬→]|not|if)$/.test(image)).length);
  parser ??= new SetParser();
  parser.input = tokens;
  const tree = parser.list();
  for (const { token } of parser.errors) {
    const end = { text: "", at: passage.text.trimEnd().length };
    if (token.tokenType === EOF) throw passage.refusal(end, phrase(SETS.unfinished), phrase(SETS.example));
    throw passage.refusal(node(token), phrase(SETS.unexpected, { text: token.image }), fix);
  }
  return tree;
}

export function descendants(tree: Node): Node[] {
  return [tree, ...tree.parts.flatMap(descendants)];
}

/** What is between the commas, in braces or parentheses. */
export function itemsOf({ parts: [inside] }: Node): readonly Node[] {
  return inside.kind === "comma" ? inside.parts : [inside];
}

export function ungrouped(tree: Node): Node {
  return tree.kind === "open" && tree.parts[0].kind !== "comma" ? ungrouped(tree.parts[0]) : tree;
}

/** The letters or digits of a run, each with its index if it has one. */
export function singles(run: Node): Node[] {
  return Array.from(run.text.matchAll(/.(?:_.)?/gu), ({ 0: text, index }) => ({
    ...run,
    text,
    at: run.at + index,
  }));
}
