import { checkLimit, LIMITS } from "../limits.ts";
import type { Word } from "../word.ts";
import type { Grammar, GrammarSymbol, Rule } from "./grammar.ts";

/** A rule applied, with one subtree for each nonterminal of its right side. */
export interface ParseTree {
  readonly rule: Rule;
  readonly subtrees: readonly ParseTree[];
}

/** A rule with a dot in its right side. */
interface Dotted {
  readonly rule: Rule;
  readonly owner: Nonterminal;
  /** The symbol after the dot, and the rule with the dot moved over it. */
  readonly ahead?: { readonly symbol: string | Nonterminal; readonly moved: Dotted };
  /** For each origin, the last column that held this dotted rule: a set that needs no clearing. */
  readonly lastColumn: number[];
}

interface Nonterminal {
  readonly alternatives: Dotted[];
  emptyTree?: ParseTree;
}

/** An item remembers how it first arose. That is always from earlier items, so trees have no cycles. */
interface Item {
  readonly dotted: Dotted;
  readonly origin: number;
  readonly previous?: Item;
  /** The finished item that moved the dot. None when the symbol was a terminal or vanished. */
  readonly child?: Item;
}

interface Column {
  readonly waiting: Map<string | Nonterminal, Item[]>;
  accepted?: Item;
}

/** A step costs a few nanoseconds, far less than one of a search. */
const MAX_STEPS = 10 * LIMITS.searchSteps;

/**
 * Earley's parser for any context-free grammar, with ε-rules handled as Aycock and Horspool do.
 * It takes cubic time at worst, and keeps its columns for the prefix that the next word shares.
 */
export class EarleyParser {
  private readonly start: Nonterminal;
  private readonly columns: Column[] = [];
  private readonly read: string[] = [];
  private columnsMade = 0;
  private steps = 0;

  constructor(grammar: Grammar) {
    const byName = new Map<string, Nonterminal>(grammar.nonterminals.map((n) => [n, { alternatives: [] }]));
    const named = (name: string): Nonterminal => byName.get(name) as Nonterminal;
    const resolve = ({ name, terminal }: GrammarSymbol): string | Nonterminal =>
      terminal ? name : named(name);
    for (const rule of grammar.rules) {
      const owner = named(rule.left[0].name);
      const dot = (ahead?: Dotted["ahead"]): Dotted => ({ rule, owner, ahead, lastColumn: [] });
      owner.alternatives.push(
        rule.right.reduceRight((moved, s) => dot({ symbol: resolve(s), moved }), dot()),
      );
    }
    for (let grown = true; grown; ) {
      const vanishing = grammar.rules.filter(
        ({ left, right }) =>
          !named(left[0].name).emptyTree && right.every((s) => !s.terminal && named(s.name).emptyTree),
      );
      for (const rule of vanishing) {
        const subtrees = rule.right.map((symbol) => named(symbol.name).emptyTree as ParseTree);
        named(rule.left[0].name).emptyTree ??= { rule, subtrees };
      }
      grown = vanishing.length > 0;
    }
    this.start = named(grammar.start);
    this.columns.push(this.close(this.start.alternatives.map((dotted) => ({ dotted, origin: 0 }))));
  }

  accepts(word: Word): boolean {
    return this.advanceTo(word) !== undefined;
  }

  /** How many of the word's first symbols begin some word of the language, if the grammar is reduced. */
  viablePrefix(word: Word): number {
    this.advanceTo(word);
    return this.read.length;
  }

  /** One of the word's trees, or null. Subtrees for ε are shared. */
  parse(word: Word): ParseTree | null {
    const accepted = this.advanceTo(word);
    if (!accepted) return null;
    const root = { rule: accepted.dotted.rule, subtrees: [] as ParseTree[] };
    const open: [Item, ParseTree[]][] = [[accepted, root.subtrees]];
    for (const [finished, subtrees] of open) {
      for (let item = finished; item.previous; item = item.previous) {
        const symbol = item.previous.dotted.ahead?.symbol;
        if (item.child) {
          const subtree = { rule: item.child.dotted.rule, subtrees: [] };
          open.push([item.child, subtree.subtrees]);
          subtrees.unshift(subtree);
        } else if (typeof symbol === "object") subtrees.unshift(symbol.emptyTree as ParseTree);
      }
    }
    return root;
  }

  private advanceTo(word: Word): Item | undefined {
    let shared = 0;
    while (shared < word.length && this.read[shared] === word[shared]) shared++;
    this.read.length = shared;
    this.columns.length = shared + 1;
    this.steps = 0;
    for (let at = shared; at < word.length; at++) {
      const scanned = this.columns[at].waiting.get(word[at]);
      if (!scanned) return undefined;
      this.columns.push(this.close(scanned.map((item) => moveDot(item))));
      this.read.push(word[at]);
    }
    return this.columns[word.length].accepted;
  }

  /** The next column: the items given, and all that prediction and completion add to them. */
  private close(items: Item[]): Column {
    const here = this.columns.length;
    const stamp = ++this.columnsMade;
    const column: Column = { waiting: new Map() };
    const isNew = ({ lastColumn }: Dotted, origin: number): boolean => {
      if (lastColumn[origin] === stamp) return false;
      while (lastColumn.length < origin) lastColumn.push(0);
      lastColumn[origin] = stamp;
      return true;
    };
    const move = (item: Item, child?: Item): void => {
      if (isNew(item.dotted.ahead?.moved as Dotted, item.origin)) items.push(moveDot(item, child));
    };
    for (const { dotted, origin } of items) isNew(dotted, origin);

    for (const item of items) {
      const { ahead, owner } = item.dotted;
      if (!ahead) {
        if (owner === this.start && item.origin === 0) column.accepted ??= item;
        const parents = this.columns[item.origin]?.waiting.get(owner) ?? [];
        for (const parent of parents) move(parent, item);
        this.steps += parents.length;
        continue;
      }
      const others = column.waiting.get(ahead.symbol);
      if (others) others.push(item);
      else column.waiting.set(ahead.symbol, [item]);
      // A waiting item stays in memory, so it counts for more than a step.
      this.steps += 25;
      if (typeof ahead.symbol === "string") continue;
      for (const dotted of others ? [] : ahead.symbol.alternatives) {
        if (isNew(dotted, here)) items.push({ dotted, origin: here, previous: undefined, child: undefined });
      }
      if (ahead.symbol.emptyTree) move(item);
    }
    checkLimit("searchSteps", this.steps, MAX_STEPS);
    return column;
  }
}

function moveDot(previous: Item, child?: Item): Item {
  return { dotted: previous.dotted.ahead?.moved as Dotted, origin: previous.origin, previous, child };
}
