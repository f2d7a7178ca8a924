import { type Expression, namesIn } from "./expression.ts";

export const ROOT = 0;

/** The children of a parallel state are its regions, which are composite and have no name. */
export type StateKind = "simple" | "composite" | "parallel" | "final" | PseudoKind;
type PseudoKind = "initial" | "choice" | "history" | "deep-history";

export interface Action {
  readonly text: string;
  readonly assigns?: { readonly variable: string; readonly value: Expression };
}

export interface ChartState {
  readonly name: string;
  readonly kind: StateKind;
  /** The root has none. Every composite state has one child of the kind `initial`. */
  readonly parent?: number;
  /** The chart may end here. */
  readonly accepting: boolean;
  readonly entry: readonly Action[];
  readonly exit: readonly Action[];
  readonly activities: readonly string[];
}

export interface Guard {
  readonly text: string;
  /** `[else]` has none. */
  readonly condition?: Expression;
}

export interface ChartTransition {
  readonly from: number;
  /** An internal transition has none: it leaves no state. */
  readonly to?: number;
  /** Without one it fires as soon as its guard holds, or, from a composite state, when that has finished. */
  readonly event?: string;
  readonly guard?: Guard;
  readonly actions: readonly Action[];
}

/** Harel's statechart, as UML has it. Of two enabled transitions, the inner and then the earlier one fires. */
export interface Chart {
  readonly states: readonly ChartState[];
  readonly transitions: readonly ChartTransition[];
}

export function childrenOf({ states }: Chart, parent: number): number[] {
  return [...states.keys()].filter((state) => states[state].parent === parent);
}

/** The state, its parent, and so on up to the root. */
export function ancestry(states: readonly { readonly parent?: number }[], state: number): number[] {
  const line: number[] = [];
  for (let at: number | undefined = state; at !== undefined; at = states[at].parent) line.push(at);
  return line;
}

/** The states that the chart's author named: no region, no pseudostate. */
export function namedStates({ states }: Chart): ChartState[] {
  return states.filter(({ name, kind }) => name !== "" && ["simple", "composite", "parallel"].includes(kind));
}

export function eventsOf({ transitions }: Chart): string[] {
  return [...new Set(transitions.flatMap(({ event }) => event ?? []))].sort();
}

function actionsOf({ states, transitions }: Chart): Action[] {
  return [
    ...states.flatMap(({ entry, exit }) => [...entry, ...exit]),
    ...transitions.flatMap(({ actions }) => actions),
  ];
}

/** The names whose values the chart itself determines: those assigned only from constants and each other. */
export function variablesOf(chart: Chart): Set<string> {
  const assignments = actionsOf(chart).flatMap(({ assigns }) => assigns ?? []);
  const variables = new Set(assignments.map(({ variable }) => variable));
  for (let before = -1; before !== variables.size; ) {
    before = variables.size;
    for (const { variable, value } of assignments) {
      if (namesIn(value).some((name) => !variables.has(name))) variables.delete(variable);
    }
  }
  return variables;
}

/** Actions are Mealy's way to put something out, and activities are Moore's. Neither machine has guards. */
export function featuresOf(chart: Chart): Record<"actions" | "activities" | "guards" | "ends", boolean> {
  return {
    actions: actionsOf(chart).length > 0,
    activities: chart.states.some(({ activities }) => activities.length > 0),
    guards: chart.transitions.some(({ guard }) => guard),
    ends: [...chart.states.keys()].some((state) => isEnd(chart, state)),
  };
}

export function isEnd({ states }: Chart, state: number): boolean {
  return states[state].accepting || (states[state].kind === "final" && states[state].parent === ROOT);
}
