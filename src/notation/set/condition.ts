import { SETS } from "../../../assets/messages/sets.ts";
import {
  allOf,
  apply,
  type Condition,
  comparison,
  named,
  number,
  type Relation,
  type Term,
} from "../../core/arithmetic/term.ts";
import { lengthOf, mirrored, type Pattern, type WordTest } from "../../core/languages/set.ts";
import { phrase } from "../../reply/message.ts";
import type { Scope } from "./scope.ts";
import { PLUS } from "./spelling.ts";
import { descendants, itemsOf, type Node, singles, ungrouped } from "./syntax.ts";
import { meaningOf, PROPERTIES, RELATIONS, TESTS } from "./tokens.ts";

const CLAIMS = ["property", "naturals", "in", "notIn", "divides", "multipleOf", "test", "chain", "modulus"];
const CONNECTIVES = ["comma", "and", "or", "not", "hence", "implies", "iff"];

const not = (inner: Condition): Condition => ({ type: "not", inner });
const either = (...parts: Condition[]): Condition => ({ type: "or", parts });
const remainder = (term: Term, modulus: Term): Term => apply(term, "mod", modulus);

export function conditionOf(tree: Node, scope: Scope): Condition {
  const { kind, text, parts } = tree;
  const inner = (): Condition[] => parts.map((part) => conditionOf(part, scope));
  const [subject, object] = parts;
  switch (kind) {
    case "open":
      return conditionOf(subject, scope);
    case "comma":
    case "and":
      noteBounds(parts, scope);
      return allOf(sharing(parts).map((part) => conditionOf(part, scope)));
    case "or":
      return either(...sharing(parts).map((part) => conditionOf(part, scope)));
    case "not":
      // What is left of ¬∃k: variables are chosen, so "no k" cannot be said.
      if (
        ungrouped(subject).kind === "comma" &&
        descendants(subject).some((one) => one.kind === "naturals")
      ) {
        throw scope.refusal(tree, SETS.quantifier, SETS.quantifierFix);
      }
      return not(inner()[0]);
    case "hence":
    case "implies":
      return either(not(conditionOf(subject, scope)), conditionOf(object, scope));
    case "iff":
      return either(allOf(inner()), allOf(inner().map(not)));
    case "property": {
      const property = meaningOf(PROPERTIES, text);
      if (property !== "palindrome") return { type: "is", property, term: scope.term(subject) };
      return tested("equals", scope.pattern(subject), mirrored(scope.pattern(subject)), scope);
    }
    case "naturals":
      return comparison(scope.term(subject), "≥", number(leastNatural(text)));
    case "in":
      return isDomain(object) ? lengthIn(subject, object, scope) : amongListed(subject, object, scope);
    case "notIn":
      return not(amongListed(subject, object, scope));
    case "divides":
      return comparison(
        remainder(scope.term(object), scope.term(subject)),
        /∤|nmid/.test(text) ? "≠" : "=",
        number(0),
      );
    case "multipleOf":
      return comparison(remainder(scope.term(subject), scope.term(object)), "=", number(0));
    case "test": {
      refuseProse(object, scope);
      const test = tested(meaningOf(TESTS, text), scope.pattern(subject), scope.pattern(object), scope);
      return /nicht|kein/.test(text) ? not(test) : test;
    }
    case "modulus":
      return chained(subject, scope, object);
    case "chain":
      return chained(tree, scope);
    default:
      scope.term(tree);
      throw scope.refusal(tree, SETS.notACondition);
  }
}

/**
 * In "w contains no 1s" the letters are no symbols. Where Σ is not known yet, they show by standing apart and
 * coming late in the alphabet.
 */
function refuseProse(sought: Node, scope: Scope): void {
  const { domains, numbers, symbols } = scope.findings;
  const isOpen = [...domains.values()].includes(null);
  const isStray = ({ text }: Node): boolean =>
    !domains.has(text) &&
    !numbers.has(text) &&
    !symbols.has(text) &&
    (!isOpen || (sought.kind === "sequence" && /^[i-z]/.test(text)));
  const prose = descendants(sought).find((run) => run.kind === "letters" && singles(run).some(isStray));
  if (prose) throw scope.refusal(prose, SETS.prose, SETS.proseFix);
}

/** Some write `1 ≤ n, m ≤ 3` for two variables between two bounds. */
function noteBounds(items: readonly Node[], { findings }: Scope): void {
  const isBound = (item: Node | undefined, kinds: string): boolean =>
    item?.kind === "chain" &&
    /^[<≤]/.test(meaningOf(RELATIONS, item.parts[1].text)) &&
    descendants(item)
      .slice(1)
      .map(({ kind }) => kind)
      .join(" ") === kinds;
  if (
    items.some(
      (item, at) =>
        isBound(item, "digits relation letters") && isBound(items[at + 1], "letters relation digits"),
    )
  ) {
    findings.note(phrase(SETS.twoBounds));
  }
}

function isStatement(tree: Node): boolean {
  return (
    [...CLAIMS, ...CONNECTIVES].includes(tree.kind) || (tree.kind === "open" && isStatement(tree.parts[0]))
  );
}

/** In `n, m ≥ 0` and `n and m even` a bare term shares the claim that follows it; in `0 ≤ n, m` the one before. */
export function sharing(items: readonly Node[]): Node[] {
  const about = (subject: Node, model: Node): Node => {
    const [first, ...rest] = model.parts;
    if (model.kind === "and" || model.kind === "or") return about(subject, first);
    const nested = model.kind === "not" || model.kind === "modulus";
    if (!nested && !CLAIMS.includes(model.kind)) return subject;
    return { ...model, parts: [nested ? about(subject, first) : subject, ...rest] };
  };
  return items.map((item, at) => {
    if (isStatement(item)) return item;
    const next = items.slice(at).find(isStatement);
    const previous = items.findLast(isStatement);
    if (next) return about(item, next);
    const last = previous?.kind === "chain" ? previous.parts.at(-1) : undefined;
    return previous && last
      ? { ...previous, parts: previous.parts.with(-1, { ...last, parts: [item] }) }
      : item;
  });
}

function leastNatural(spelling: string): number {
  const [, strict, digit] = /\{ ?(>(?!=))?\D*(\d)/.exec(spelling) ?? [];
  if (spelling.includes("_{")) return Number(digit) + (strict ? 1 : 0);
  return /[1+*{]|positiv/.test(spelling) ? 1 : 0;
}

/** Whether the right side of ∈ is a set of words or symbols, and not one of numbers. */
export function isDomain(set: Node): boolean {
  if (set.kind === "postfix" || set.kind === "caret" || set.kind === "sigma") return true;
  return (
    set.text === "{" && itemsOf(set).every(({ kind, text }) => kind === "symbol" || /^[a-h]$/.test(text))
  );
}

function lengthIn(subject: Node, domain: Node, scope: Scope): Condition {
  if (!scope.findings.domains.has(subject.text))
    throw scope.refusal(subject, SETS.notAVariable, SETS.domainFix);
  const length = named(lengthOf(subject.text));
  if (domain.kind === "postfix") return domain.text === PLUS ? comparison(length, "≥", number(1)) : allOf([]);
  return comparison(length, "=", domain.kind === "caret" ? scope.term(domain.parts[1]) : number(1));
}

/** `{1, 2, 5}`, `{1, …, 9}` or `{0, 2, 4, …}`. */
function amongListed(subject: Node, set: Node, scope: Scope): Condition {
  if (set.text !== "{")
    throw scope.refusal(
      set,
      /^[ℤZℚQℝR]$/.test(set.text) ? SETS.onlyNaturals : SETS.unknownSet,
      SETS.domainFix,
    );
  const term = scope.term(subject);
  const items = itemsOf(set);
  const dots = items.findIndex(({ kind }) => kind === "dots");
  if (dots < 0) return either(...items.map((item) => comparison(term, "=", scope.term(item))));
  const values = items.slice(0, dots).map(({ kind, text }) => (kind === "digits" ? BigInt(text) : -1n));
  const [first = -1n, second = first + 1n] = values;
  const step = second - first;
  if (
    first < 0n ||
    step < 1n ||
    items.length > dots + 2 ||
    values.some((value, at) => value !== first + BigInt(at) * step)
  ) {
    throw scope.refusal(items[dots], SETS.unclearDots);
  }
  return allOf([
    comparison(term, "≥", number(first)),
    ...items.slice(dots + 1).map((last) => comparison(term, "≤", scope.term(last))),
    ...(step > 1n ? [comparison(remainder(term, number(step)), "=", number(first % step))] : []),
  ]);
}

function chained({ parts: [first, ...links] }: Node, scope: Scope, modulus?: Node): Condition {
  const sides = [first, ...links.map(({ parts }) => parts[0])];
  const isWord = (side: Node): boolean =>
    descendants(side).some(
      (one) => one.kind === "letters" && singles(one).some(({ text }) => scope.findings.domains.has(text)),
    );
  return allOf(
    links.map((link, at) => {
      const relation = meaningOf(RELATIONS, link.text);
      const [left, right] = sides.slice(at);
      if (!/[=≠]/.test(relation) || !(isWord(left) || isWord(right)))
        return compared(left, link, right, scope, modulus);
      const test = tested("equals", scope.pattern(left), scope.pattern(right), scope);
      return relation === "=" ? test : not(test);
    }),
  );
}

function compared(leftSide: Node, link: Node, rightSide: Node, scope: Scope, modulo?: Node): Condition {
  const spelled = meaningOf(RELATIONS, link.text);
  const relation = spelled.replace("≡", "=").replace("≢", "≠") as Relation;
  const [left, right] = [scope.term(leftSide), scope.term(rightSide)];
  const congruence = (other: Term, modulus: Term): Condition => {
    const reduced = other.type === "number" && modulus.type === "number" && other.value < modulus.value;
    return comparison(remainder(left, modulus), relation, reduced ? other : remainder(other, modulus));
  };
  if (modulo) return congruence(right, scope.term(modulo));
  if (right.type === "mod" && relation !== spelled) return congruence(right.left, right.right);
  if (relation !== spelled) throw scope.refusal(link, SETS.noModulus, SETS.noModulusFix);
  const oneSided =
    right.type === "mod" && rightSide.kind !== "open" && left.type !== "mod" && left.type !== "number";
  if (!oneSided || !/[=≠]/.test(relation)) return comparison(left, relation, right);
  if (right.left.type === "number") return congruence(right.left, right.right);
  const isRemainder = leftSide.kind === "letters";
  scope.findings.note(phrase(isRemainder ? SETS.modAsRemainder : SETS.modAsCongruence));
  return isRemainder ? comparison(left, relation, right) : congruence(right.left, right.right);
}

function tested(relation: WordTest["relation"], left: Pattern, right: Pattern, scope: Scope): Condition {
  const name = `test ${scope.findings.tests.size}`;
  scope.findings.tests.set(name, { relation, left, right });
  return { type: "flag", name };
}
