import type { Chart } from "./chart.ts";

/** All that a running chart remembers between two events. */
export interface Configuration {
  /** Ascending, and with every ancestor. */
  readonly active: readonly number[];
  readonly values: ReadonlyMap<string, number>;
  readonly history: readonly { readonly of: number; readonly states: readonly number[] }[];
}

/** An event, with what the guards may ask of the world at that moment. */
export interface Occurrence {
  readonly event: string;
  readonly predicates?: ReadonlyMap<string, boolean>;
  readonly values?: ReadonlyMap<string, number>;
}

/** All that follows from one event, or from the start, until the chart is at rest again. */
export interface Step {
  readonly configuration: Configuration;
  /** Indices of transitions. */
  readonly fired: readonly number[];
  readonly actions: readonly string[];
  /** Of the states that are active afterwards. */
  readonly activities: readonly string[];
  /** The predicates that a guard asked for and that were not given. They counted as false. */
  readonly assumed: readonly string[];
}

/** A chart that never comes to rest at a state, or an action whose value is no exact number. */
export class ChartError extends Error {
  constructor(
    readonly fault: "endless" | "overflow",
    readonly culprit: number | string,
  ) {
    super(`The statechart cannot be run: ${fault}`);
    this.name = "ChartError";
  }
}

export function outputOf({ actions, activities }: Step): string[] {
  return [...actions, ...activities];
}

/** The names of the innermost active states. A final state goes by the state that it finishes. */
export function leavesOf({ states }: Chart, active: readonly number[]): string[] {
  const parents = new Set(active.map((state) => states[state].parent));
  return active.filter((state) => !parents.has(state)).map((state) => states[state].name);
}

/** `coin`, or `coin[paid&!empty]`. */
export function symbolOf({ event, predicates = new Map(), values = new Map() }: Occurrence): string {
  const facts = [
    ...[...predicates].map(([text, truth]) =>
      truth ? text : /[=>+*/%-]/.test(text) ? `!(${text})` : `!${text}`,
    ),
    ...[...values].map(([name, value]) => `${name}=${value}`),
  ];
  return facts.length === 0 ? event : `${event}[${facts.join("&")}]`;
}
