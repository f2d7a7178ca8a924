import { SETS } from "../../../assets/messages/sets.ts";
import { allOf, conjunctsOf, namesIn, termsOf } from "../../core/arithmetic/term.ts";
import {
  type Clause,
  exponentsOf,
  factorsOf,
  isHidden,
  type Pattern,
  withWord,
} from "../../core/languages/set.ts";
import type { Alphabet } from "../../core/word.ts";
import { phrase } from "../../reply/message.ts";
import type { Context } from "../format.ts";
import type { Passage } from "../passage.ts";
import { conditionOf, isDomain, sharing } from "./condition.ts";
import { withCounts } from "./prose.ts";
import { type Findings, measureIn, Scope } from "./scope.ts";
import { spelledCondition, spelledWord, withIndices } from "./spelling.ts";
import { descendants, itemsOf, type Node, parse, singles, ungrouped } from "./syntax.ts";
import { CONDITION_LEXER, WORD_LEXER } from "./tokens.ts";

/** A clause that waits for Σ, which is known only when all clauses have been read. */
export interface OpenClause {
  readonly symbols: ReadonlySet<string>;
  readonly needsSigma: boolean;
  over(sigma: Alphabet): Clause;
}

/** Reads the two halves of {word | condition}. */
export function readClause(wordText: Passage, conditionText: Passage, context: Context): OpenClause {
  const rule = spelledCondition(withCounts(withIndices(conditionText, conditionText.text)));
  const word = spelledWord(withIndices(wordText, conditionText.text), rule.text, context);
  const head = parse(word, WORD_LEXER);
  const tail = parse(rule, CONDITION_LEXER);
  const findings: Findings = {
    domains: new Map(),
    numbers: new Set(),
    symbols: new Set(),
    tests: new Map(),
    implied: [],
    note: context.note,
  };
  const [before, after] = [new Scope(word, findings), new Scope(rule, findings)];
  if (head.kind === "comma" && head.parts.length === 0) throw before.refusal(head, SETS.noWord);
  declareWords([
    [head, before],
    [tail, after],
  ]);
  declareNumbers(head, tail, findings);

  const ranged = head.kind === "in";
  const pattern = before.pattern(ranged ? head.parts[0] : head);
  const stated = [...(ranged ? [conditionOf(head, before)] : []), conditionOf(tail, after)];
  const clause = resolved({
    pattern,
    domains: new Map(),
    condition: allOf([...stated, ...findings.implied]),
    tests: findings.tests,
  });
  const used = wordsIn(clause.pattern);
  const measured = namesIn(...termsOf(clause.condition), ...exponentsOf(clause.pattern));
  const tested = [...clause.tests.values()].flatMap(({ left, right }) => [...left, ...right]);
  const stray = [...findings.domains.keys()].find(
    (name) =>
      !used.includes(name) &&
      (wordsIn(tested).includes(name) || measured.some((one) => measureIn(one).word === name)),
  );
  const place = (name: string): Node => ({
    ...(descendants(tail).find(({ text }) => text.includes(name)) ?? tail),
    text: name,
  });
  if (stray) throw after.refusal(place(stray), SETS.strayWord);
  for (const name of namesIn(...exponentsOf(tested))) {
    throw after.refusal(
      isHidden(name) ? { ...tail, text: "*" } : place(name),
      SETS.numberInTest,
      SETS.numberInTestFix,
    );
  }
  const shown = namesIn(...exponentsOf(clause.pattern));
  for (const name of measured.filter(
    (one) => findings.numbers.has(one) && !isHidden(one) && !shown.includes(one),
  )) {
    context.note(phrase(SETS.chosen, { name }));
  }
  return {
    symbols: findings.symbols,
    needsSigma: used.some((name) => findings.domains.get(name) === null),
    over: (sigma) => ({
      ...clause,
      domains: new Map(used.map((name) => [name, findings.domains.get(name) ?? sigma])),
    }),
  };
}

function wordsIn(pattern: Pattern): string[] {
  return [...new Set(factorsOf(pattern).flatMap((factor) => (factor.type === "word" ? [factor.name] : [])))];
}

/** A word variable is declared by ∈, and else shows by being measured, reversed, tested or called w. */
function declareWords(halves: readonly (readonly [Node, Scope])[]): void {
  const { domains } = halves[0][1].findings;
  const letters = (tree: Node): string[] =>
    tree.kind === "letters" ? singles(tree).map(({ text }) => text) : [];
  const declared = halves.flatMap(([tree, scope]) => conjuncts(tree).map((claim) => ({ claim, scope })));
  const [[head]] = halves;
  const powers = descendants(head).filter(({ kind }) => kind === "caret");
  const inExponents = powers.flatMap(({ parts }) => descendants(parts[1]).flatMap(letters));
  const inWord = descendants(head)
    .flatMap(letters)
    .filter((name) => !inExponents.includes(name));
  for (const { claim, scope } of declared) {
    const [subject, set] = claim.parts;
    if (claim.kind !== "in" || letters(subject).length !== 1) continue;
    if (!isDomain(set) && !(set.text === "{" && inWord.includes(subject.text))) continue;
    if (domains.has(subject.text)) throw scope.refusal(subject, SETS.declaredTwice);
    domains.set(
      subject.text,
      scope.alphabet(set.kind === "postfix" || set.kind === "caret" ? set.parts[0] : set),
    );
  }
  for (const [tree, scope] of halves) {
    for (const one of descendants(tree)) {
      const [first, second] = one.parts;
      if (one.kind === "in" && isDomain(second) && !declared.some(({ claim }) => claim === one)) {
        throw scope.refusal(one, SETS.domainInside, SETS.domainInsideFix);
      }
      const names = [
        ...(one.kind === "measure"
          ? letters({ ...one, kind: "letters", text: measureIn(one.text).word ?? "" })
          : []),
        ...(one.kind === "caret" && ungrouped(second).text === "R" ? letters(first).slice(-1) : []),
        ...(one.kind === "test" || /alindrom/.test(one.text) ? letters(first ?? one) : []),
      ];
      for (const name of names) if (!domains.has(name) && /^[r-zα-ω]/.test(name)) domains.set(name, null);
    }
  }
  const raised = powers.flatMap(({ parts }) => letters(parts[0]).slice(-1));
  if (inWord.includes("w") && !raised.includes("w") && !domains.has("w")) domains.set("w", null);
}

function conjuncts(tree: Node): Node[] {
  if (tree.kind === "open") return itemsOf(tree).length > 0 ? conjuncts(tree.parts[0]) : [];
  return tree.kind === "comma" || tree.kind === "and" ? sharing(tree.parts).flatMap(conjuncts) : [tree];
}

/** The letters of exponents, and those that stand alone as a side of a comparison or in a term. */
function declareNumbers(head: Node, tail: Node, { domains, numbers }: Findings): void {
  const isWordy = (tree: Node): boolean =>
    descendants(tree).some(
      (one) => one.kind === "letters" && singles(one).some(({ text }) => domains.has(text)),
    );
  const visit = (tree: Node, inWord: boolean): void => {
    const [first, second] = tree.parts;
    if (tree.kind === "letters" && !inWord) {
      const names = singles(tree).map(({ text }) => text);
      const inExponent = descendants(head).includes(tree);
      if (names.length === 1 || inExponent)
        for (const name of names) if (!domains.has(name)) numbers.add(name);
    } else if (tree.kind === "caret" && inWord) {
      visit(first, true);
      if (!/^[RT]$/.test(ungrouped(second).text)) visit(second, false);
    } else {
      const aboutWords = ["chain", "test", "in", "property"].includes(tree.kind) && isWordy(tree);
      for (const part of tree.parts) visit(part, inWord || aboutWords);
    }
  };
  visit(head, true);
  visit(tail, false);
}

/** {w | w = aⁿbⁿ} is {aⁿbⁿ}: an equation that brings variables of its own takes the word's place. */
function resolved(clause: Clause): Clause {
  const conditions = conjunctsOf(clause.condition);
  const known = wordsIn(clause.pattern);
  for (const condition of conditions) {
    const test = condition.type === "flag" ? clause.tests.get(condition.name) : undefined;
    if (condition.type !== "flag" || test?.relation !== "equals" || test.left.length !== 1) continue;
    const [word] = test.left;
    const isNew =
      wordsIn(test.right).some((name) => !known.includes(name)) ||
      namesIn(...exponentsOf(test.right)).length > 0;
    if (word.type !== "word" || word.reversed || !isNew || wordsIn(test.right).includes(word.name)) continue;
    return {
      ...clause,
      pattern: withWord(clause.pattern, word.name, test.right),
      condition: allOf(conditions.filter((other) => other !== condition)),
      tests: new Map([...clause.tests].filter(([name]) => name !== condition.name)),
    };
  }
  return clause;
}
