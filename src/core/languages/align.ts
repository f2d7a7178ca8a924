import { spend } from "../arithmetic/effort.ts";
import { and, atLeast, type Cell, equal, type Formula, greater, TRUE } from "../arithmetic/formula.ts";
import { constant, isConstant, type Linear, plus, variable, ZERO } from "../arithmetic/linear.ts";
import { feasible } from "../arithmetic/project.ts";
import { agreement, dropped, type FlatWord, type Stretch, stretch } from "./stretch.ts";

/** What is left of a word, at the points of a cell. */
export interface Remainder {
  readonly rest: FlatWord;
  readonly cell: Cell;
}

export interface Cut extends Remainder {
  readonly taken: FlatWord;
}

/** The cell must have a point. So have all that are returned. */
export function assuming(cell: Cell, ...formulas: Formula[]): Formula {
  const extra = and(...formulas);
  return extra === TRUE ? [cell] : feasible([cell], extra);
}

/**
 * All the ways in which `word` begins with `prefix`, as disjoint cells. Of the two first stretches the shorter
 * must be a prefix of the other, so each step uses one stretch up, and no exponent is ever counted through.
 */
export function* strip(prefix: FlatWord, word: FlatWord, given: Cell): Generator<Remainder> {
  const stack = [{ wanted: prefix, rest: word, cell: given }];
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { wanted, rest, cell } = top;
    const [x, y] = [wanted[0], rest[0]];
    const go = (cells: Formula, next: () => [FlatWord, FlatWord]): void => {
      for (const part of cells) {
        const [stillWanted, left] = next();
        stack.push({ wanted: stillWanted, rest: left, cell: part });
      }
    };
    spend(3 + ((wanted.length + rest.length) >> 6));
    if (!x) yield { rest, cell };
    else if (!y) go(assuming(cell, equal(x.length, ZERO)), () => [wanted.slice(1), rest]);
    else {
      const agreed = agreement(x.period, y.period);
      for (const length of lengthsUpTo(x, agreed)) {
        const cells = assuming(cell, equal(x.length, length), atLeast(y.length, length));
        go(cells, () => [wanted.slice(1), rest.toSpliced(0, 1, ...dropped(y, length))]);
      }
      for (const length of lengthsUpTo(y, agreed)) {
        const cells = assuming(cell, equal(y.length, length), greater(x.length, length));
        go(cells, () => [wanted.toSpliced(0, 1, ...dropped(x, length)), rest.slice(1)]);
      }
    }
  }
}

function lengthsUpTo({ length }: Stretch, most: number): Linear[] {
  if (most === Infinity) return [length];
  if (isConstant(length)) return length.constant <= most ? [length] : [];
  return Array.from({ length: most + 1 }, (_, value) => constant(value));
}

/** Where in a cell the two words are equal. */
export function whereEqual(left: FlatWord, right: FlatWord, given: Cell): Formula {
  return [...strip(left, right, given)].flatMap(whereEmpty);
}

export function whereEmpty({ rest, cell }: Remainder): Formula {
  return rest.some(({ length }) => isConstant(length))
    ? []
    : assuming(cell, ...rest.map(({ length }) => equal(length, ZERO)));
}

/**
 * Every place just before a symbol of the word, or just after one. The new variable `name` counts the whole
 * periods that are taken from the stretch which that symbol is in.
 */
export function* cuts(word: FlatWord, given: Cell, name: string, side: "before" | "after"): Generator<Cut> {
  const least = side === "before" ? 0 : 1;
  for (const [at, one] of word.entries()) {
    const size = one.period.length;
    spend(1 + (word.length >> 5));
    for (let first = least; first < least + size; first++) {
      const once = isConstant(one.length) && one.length.constant + BigInt(least) <= first + size;
      const length = once ? constant(first) : plus(constant(first % size), variable(name), BigInt(size));
      const inside = [atLeast(length, constant(least)), greater(plus(one.length, constant(least)), length)];
      for (const cell of assuming(given, ...inside)) {
        const taken = word.slice(0, at).concat(stretch(one.period, length));
        yield { taken, rest: dropped(one, length).concat(word.slice(at + 1)), cell };
      }
    }
  }
}
