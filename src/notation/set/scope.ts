import { SETS } from "../../../assets/messages/sets.ts";
import { expand, UnrulyTerm } from "../../core/arithmetic/polynomial.ts";
import {
  apply,
  type Condition,
  comparison,
  named,
  number,
  type Operator,
  type Term,
} from "../../core/arithmetic/term.ts";
import {
  countOf,
  type Factor,
  hiddenName,
  lengthOf,
  mirrored,
  type Pattern,
  type WordTest,
} from "../../core/languages/set.ts";
import { type Alphabet, alphabetOf } from "../../core/word.ts";
import { type Message, type Phrase, phrase } from "../../reply/message.ts";
import type { Refusal } from "../../reply/refusal.ts";
import type { Passage } from "../passage.ts";
import { PLUS } from "./spelling.ts";
import { itemsOf, type Node, singles, ungrouped } from "./syntax.ts";
import { MEASURES } from "./tokens.ts";

/** What is learnt about a clause while its two halves are read. */
export interface Findings {
  /** The word variables. One that ranges over Σ has null. */
  readonly domains: Map<string, Alphabet | null>;
  /** Runs of letters are products only if each letter is one of these. Anything else is prose. */
  readonly numbers: Set<string>;
  readonly symbols: Set<string>;
  readonly tests: Map<string, WordTest>;
  /** Conditions that the pattern implies, as a⁺ does that its exponent is at least 1. */
  readonly implied: Condition[];
  note(assumption: Phrase): void;
}

export function measureIn(text: string): { symbol?: string; word?: string } {
  return MEASURES.map((source) => new RegExp(`^${source}$`, "u").exec(text)).find(Boolean)?.groups ?? {};
}

/** Gives the nodes of one passage their meaning as words or as terms. */
export class Scope {
  constructor(
    private readonly passage: Passage,
    readonly findings: Findings,
  ) {}

  refusal(tree: Node, reason: Message, fix: Message = SETS.example): Refusal {
    return this.passage.refusal(tree, phrase(reason, { text: tree.text }), phrase(fix, { text: tree.text }));
  }

  pattern(tree: Node, inPower = false): Pattern {
    const { kind, text, parts } = tree;
    if (kind === "epsilon") return [];
    if (kind === "symbol") return [this.factor({ ...tree, text: text.replace(/^'(.+)'$/, "$1") })];
    if (kind === "letters" || kind === "digits") return singles(tree).map((one) => this.factor(one));
    if (kind === "sequence" || text === "·") return parts.flatMap((part) => this.pattern(part, inPower));
    if (kind === "sigma" || (kind === "open" && itemsOf(tree).length > 1))
      return this.anyWord(tree, inPower, number(1));
    if (kind === "open" && parts[0].kind !== "comma") return this.pattern(parts[0], inPower);
    if (kind !== "caret" && (kind !== "postfix" || text === "!")) throw this.refusal(tree, SETS.notInWord);

    const [base, raised] = parts;
    const run = base.kind === "letters" || base.kind === "digits" ? singles(base) : [base];
    const front = run.slice(0, -1).map((one) => this.factor(one));
    const last = run[run.length - 1];
    if (raised && /^[RT]$/.test(ungrouped(raised).text) && ungrouped(raised).parts.length === 0) {
      return [...front, ...mirrored(this.pattern(last, inPower))];
    }
    const exponent = raised ? this.term(raised) : this.anyNumber(tree, inPower);
    if (last.kind === "sigma" || (last.text === "{" && itemsOf(last).length > 1))
      return this.anyWord(last, inPower, exponent);
    return [...front, { type: "power", base: this.pattern(last, true), exponent }];
  }

  private factor(letter: Node): Factor {
    const { domains, numbers, symbols } = this.findings;
    if (domains.has(letter.text)) return { type: "word", name: letter.text, reversed: false };
    if (numbers.has(letter.text)) throw this.refusal(letter, SETS.symbolAndNumber, SETS.symbolAndNumberFix);
    symbols.add(letter.text);
    return { type: "symbol", symbol: letter.text };
  }

  /** A variable has one value, so within a power it could not stand for a star, which may differ each time. */
  private anyNumber(star: Node, inPower: boolean): Term {
    if (inPower) throw this.refusal({ ...star, text: "*" }, SETS.starInPower, SETS.useRegex);
    const times = named(hiddenName(this.findings.numbers.size));
    this.findings.numbers.add(hiddenName(this.findings.numbers.size));
    return star.text === PLUS ? apply(times, "+", number(1)) : times;
  }

  private anyWord(set: Node, inPower: boolean, length: Term): Pattern {
    if (inPower) throw this.refusal(set, SETS.starInPower, SETS.useRegex);
    const name = hiddenName(this.findings.numbers.size);
    this.findings.numbers.add(name);
    this.findings.domains.set(name, this.alphabet(set));
    this.findings.implied.push(comparison(named(lengthOf(name)), "=", length));
    return [{ type: "word", name, reversed: false }];
  }

  /** The symbols of `{a, b}` or `a`, or null for Σ. */
  alphabet(set: Node): Alphabet | null {
    if (set.kind === "sigma") return null;
    const symbols = (set.kind === "open" ? itemsOf(set) : [set]).map((item) => {
      const [only, ...more] = this.pattern(item);
      if (only?.type !== "symbol" || more.length > 0)
        throw this.refusal(item, SETS.notASymbol, SETS.domainFix);
      return only.symbol;
    });
    return alphabetOf(symbols);
  }

  term(tree: Node): Term {
    const term = this.rawTerm(tree);
    try {
      expand(term);
      return term;
    } catch (error) {
      throw error instanceof UnrulyTerm ? this.refusal(tree, SETS.unruly, SETS.unrulyFix) : error;
    }
  }

  /** A term that may be one we cannot compute with. */
  rawTerm(tree: Node): Term {
    const { kind, text, parts } = tree;
    const product = (factors: Term[]): Term => factors.reduce((left, right) => apply(left, "*", right));
    const [first, second] = parts;
    if (kind === "digits") return number(BigInt(text));
    if (kind === "letters") return product(this.variables(tree));
    if (kind === "measure") return this.measure(tree);
    if (kind === "open" && first.kind !== "comma") return this.rawTerm(first);
    if (kind === "abs") return { type: "abs", inner: this.rawTerm(first) };
    if (kind === "sequence") {
      const stray = parts.slice(1).find((part) => part.kind === "digits");
      if (stray) throw this.refusal(stray, SETS.unexpected);
      return product(parts.map((part) => this.rawTerm(part)));
    }
    if (kind === "caret" || text === "!") {
      const factors = first.kind === "letters" ? this.variables(first) : [this.rawTerm(first)];
      const last = factors[factors.length - 1];
      return product(
        factors.with(
          -1,
          second ? apply(last, "^", this.rawTerm(second)) : { type: "factorial", inner: last },
        ),
      );
    }
    if (kind === "sign" && !second) return apply(number(0), text as Operator, this.rawTerm(first));
    if (kind === "sign" && second.kind === "mod" && !hasRemainder(first)) {
      this.findings.note(phrase(SETS.modOfSum));
      return this.rawTerm({
        ...second,
        parts: [{ ...tree, parts: [first, second.parts[0]] }, second.parts[1]],
      });
    }
    if (kind !== "sign" && kind !== "times" && kind !== "mod") throw this.refusal(tree, SETS.notANumber);
    const operator = kind === "mod" ? "mod" : (text.replace(/[·×]/, "*") as Operator);
    return apply(this.rawTerm(first), operator, this.rawTerm(second));
  }

  private variables(run: Node): Term[] {
    const letters = singles(run);
    const { domains, numbers } = this.findings;
    if (letters.length > 1 && !letters.every(({ text }) => numbers.has(text)))
      throw this.refusal(run, SETS.prose, SETS.proseFix);
    if (/^[ℤℚℝ]$/.test(run.text)) throw this.refusal(run, SETS.onlyNaturals);
    if (domains.has(run.text)) throw this.refusal(run, SETS.wordAsNumber, SETS.wordAsNumberFix);
    return letters.map(({ text }) => named(text));
  }

  private measure(tree: Node): Term {
    const { domains, symbols } = this.findings;
    const { symbol, word = domains.size === 1 ? [...domains.keys()][0] : "?" } = measureIn(tree.text);
    const names = singles({ ...tree, text: word }).map(({ text }) => text);
    if (!names.every((name) => domains.has(name))) throw this.refusal(tree, SETS.unknownWord, SETS.domainFix);
    if (symbol && names.some((name) => domains.get(name)?.includes(symbol) === false)) {
      this.findings.note(phrase(SETS.alwaysZero, { text: tree.text }));
    } else if (symbol) symbols.add(symbol);
    return names
      .map((name) => named(symbol ? countOf(symbol, name) : lengthOf(name)))
      .reduce((sum, summand) => apply(sum, "+", summand));
  }
}

function hasRemainder(sum: Node): boolean {
  return sum.kind === "mod" || (sum.kind === "sign" && sum.parts.some(hasRemainder));
}
