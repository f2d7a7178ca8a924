import { spend } from "./effort.ts";
import { and, between, type Cell, type Formula, variablesOf } from "./formula.ts";
import { growthsIn, leadsFrom } from "./growth.ts";
import { max, min } from "./integers.ts";
import { type Values, variable } from "./linear.ts";
import { Linearizer } from "./linearize.ts";
import { expand, integerIn } from "./polynomial.ts";
import { endOf, progressionsOf } from "./progressions.ts";
import { isSatisfiable } from "./project.ts";
import { type Bindings, bindingsOf, namesIn, number, substitute, type Term } from "./term.ts";

interface Range {
  readonly name: string;
  readonly low: bigint;
  readonly high: bigint | null;
}

/** The value of a term, when it is an integer. */
export function evaluate(term: Term, values: Values): bigint | null {
  return integerIn(expand(substitute(term, bindingsOf(values))));
}

/** The definitions that a cell depends on. */
export function definitionsIn(cell: Cell, definitions: Bindings): Bindings {
  const names = definitions.size === 0 ? new Set() : variablesOf(cell);
  return new Map([...definitions].filter(([name]) => names.has(name)));
}

/**
 * A part of the formula that is not empty and whose points all obey the definitions, or null when no point does.
 * Branch and bound: a monomial lies between its values at the ends of its variables' ranges, so k² = N takes
 * about log N steps. Where a variable has no bound and no solution, the search runs out of its budget.
 */
export function solve(formula: Formula, definitions: Bindings): Cell | null {
  const stack = formula.map((cell) => ({ cell, open: definitionsIn(cell, definitions) })).reverse();
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { cell, open } = top;
    if (!isSatisfiable(cell)) continue;
    if (open.size === 0) return cell;
    const ranges = namesIn(...open.values()).map((name) => rangeOf(cell, name));
    const { name, low, high } = narrowest(ranges);
    spend(low.toString(16).length);
    if (low === high) {
      stack.push(...pinned(top, name, low));
    } else {
      const bounded = and([cell], ...[...open].map(([key, term]) => enclosure(key, term, ranges)));
      const leads = ranges
        .flatMap((range) => leadsFrom(range.low, growthsIn(open, range.name)))
        .map((form) => between(0n, form, null));
      const middle = high === null ? 2n * low : min(2n * low, (low + high) / 2n);
      const halves = [
        ...between(middle + 1n, variable(name), null),
        ...between(null, variable(name), middle),
      ];
      for (const half of and(bounded, ...leads, halves)) stack.push({ cell: half, open });
    }
  }
  return null;
}

/** A cell, and the definitions that its points have yet to obey. */
interface Branch {
  readonly cell: Cell;
  readonly open: Bindings;
}

function pinned({ cell, open }: Branch, name: string, value: bigint): Branch[] {
  const rest = new Linearizer();
  const fixed = new Map([[name, number(value)]]);
  const equations = [...open].map(([key, term]) => rest.relates(variable(key), "=", substitute(term, fixed)));
  const cells = and([cell], between(value, variable(name), value), ...equations);
  return cells.map((smaller) => ({ cell: smaller, open: rest.definitions }));
}

const FEW_VALUES = 4n;
const MANY_VALUES = 100n;

/**
 * Linear formulas on either side of the true solutions. A variable in a monomial is tried at all its values
 * if they are not many, and else at the first few.
 */
export function enclose(formula: Formula, definitions: Bindings): { inner: Formula; outer: Formula } {
  const inner: Cell[] = [];
  const untried: Cell[] = [];
  const branches = formula.map((cell) => ({ cell, open: definitionsIn(cell, definitions) }));
  for (const branch of branches) {
    const { cell, open } = branch;
    if (!isSatisfiable(cell)) continue;
    if (open.size === 0) {
      inner.push(cell);
      continue;
    }
    const ranges = namesIn(...open.values()).map((name) => rangeOf(cell, name));
    const { name, low, high } = narrowest(ranges);
    const last = high !== null && high < low + MANY_VALUES ? high : low + FEW_VALUES;
    for (let value = low; value <= last; value++) branches.push(...pinned(branch, name, value));
    const beyond = ranges.map((range) => ({
      ...range,
      low: range.name === name ? last + 1n : range.low,
      high: null,
    }));
    untried.push(
      ...and(
        [cell],
        between(last + 1n, variable(name), null),
        ...[...open].map(([key, term]) => enclosure(key, term, beyond)),
      ),
    );
  }
  return { inner, outer: [...inner, ...untried] };
}

function narrowest(ranges: readonly Range[]): Range {
  return ranges.reduce((best, range) => (isNarrower(range, best) ? range : best));
}

function rangeOf(cell: Cell, name: string): Range {
  const progressions = progressionsOf([cell], name);
  const end = endOf(progressions);
  const low = min(progressions[0].first, ...progressions.map(({ first }) => first));
  return { name, low, high: end === null ? null : end - 1n };
}

/** Of two endless ranges the lower counts as narrower, so that they grow in turn. */
function isNarrower(one: Range, other: Range): boolean {
  if (one.high === null) return other.high === null && one.low < other.low;
  return other.high === null || one.high - one.low < other.high - other.low;
}

function enclosure(key: string, term: Term, ranges: readonly Range[]): Formula {
  if (term.type === "prime") return between(0n, variable(key), 1n);
  const own = ranges.filter(({ name }) => namesIn(term).includes(name));
  const least = evaluate(term, new Map(own.map(({ name, low }) => [name, low])));
  // The far end of a wide range could make 2ᵏ too large to compute.
  const near = own.every(({ low, high }) => high !== null && high <= max(2n * low, 4n));
  const most = near ? evaluate(term, new Map(own.map(({ name, low, high }) => [name, high ?? low]))) : null;
  return between(least, variable(key), most);
}
