/** A partition, as the name of each state's class. */
export type Classing = (state: number) => string;

/** A state in the wrong class, and a state that shows it. */
export interface Misplacement {
  readonly state: number;
  readonly other: number;
  /** Whether the two share a class and must not, or the reverse. */
  readonly together: boolean;
  /** A state that stays where it is and whose class `state` belongs in. Without one it needs a new class. */
  readonly home?: number;
}

/**
 * The states to move so that `written` becomes `expected`. Classes are matched greedily, by the largest
 * overlap first, which finds a single misplaced state whenever there is just one.
 */
export function misplacements(
  states: readonly number[],
  written: Classing,
  expected: Classing,
): Misplacement[] {
  const placed = states.map((state) => ({ state, has: written(state), wants: expected(state) }));
  const overlaps = placed.map(({ has, wants }) => ({
    has,
    wants,
    shared: placed.filter((other) => other.has === has && other.wants === wants).length,
    joined: placed.filter((other) => other.has === has || other.wants === wants).length,
  }));
  const matched = new Map<string, string>();
  for (const { has, wants } of overlaps.sort((x, y) => y.shared - x.shared || x.joined - y.joined)) {
    if (!matched.has(has) && ![...matched.values()].includes(wants)) matched.set(has, wants);
  }
  const staying = placed.filter(({ has, wants }) => matched.get(has) === wants);
  return placed
    .filter((each) => !staying.includes(each))
    .map(({ state, has, wants }) => {
      const stranger = staying.find((other) => other.has === has)?.state;
      const home = staying.find((other) => other.wants === wants)?.state;
      // One of the two exists, or the state's classes would have been matched with each other.
      return { state, other: stranger ?? home ?? state, together: stranger !== undefined, home };
    });
}
