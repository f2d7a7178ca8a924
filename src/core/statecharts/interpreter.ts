import {
  type AnyMachineSnapshot,
  type AnyStateMachine,
  assign,
  createMachine,
  initialTransition,
  transition,
} from "xstate";
import { type Action, ancestry, type Chart, childrenOf, eventsOf, ROOT, variablesOf } from "./chart.ts";
import { evaluate, holds, type Situation } from "./expression.ts";
import { ChartError, type Configuration, type Occurrence, type Step } from "./step.ts";

/** What xstate carries along. All but the first two begin anew with each event. */
interface Context {
  readonly active: readonly number[];
  readonly values: ReadonlyMap<string, number>;
  readonly occurrence?: Occurrence;
  readonly fired: readonly number[];
  readonly actions: readonly string[];
  readonly assumed: Set<string>;
}

const MOST_FIRINGS = 300;

/** Runs a chart on xstate. It is given numbers for all names, and guards as functions of ours. */
export class Interpreter {
  private readonly machine: AnyStateMachine;
  private readonly snapshots = new WeakMap<Configuration, AnyMachineSnapshot>();
  private readonly events: readonly string[];
  private readonly variables: ReadonlySet<string>;

  constructor(private readonly chart: Chart) {
    this.events = eventsOf(chart);
    this.variables = variablesOf(chart);
    const values = new Map([...this.variables].map((name) => [name, 0]));
    this.machine = createMachine({
      context: (): Context => ({ active: [], values, fired: [], actions: [], assumed: new Set() }),
      initial: `s${ROOT}`,
      states: { [`s${ROOT}`]: this.nodeOf(ROOT) },
    });
  }

  start(): Step {
    const [snapshot] = initialTransition(this.machine);
    if (snapshot.status === "error") throw snapshot.error;
    return this.stepOf(snapshot);
  }

  /** An event that enables no transition is ignored. */
  step(from: Configuration, occurrence: Occurrence): Step {
    const before = this.snapshots.get(from) as AnyMachineSnapshot;
    const context: Context = { ...before.context, occurrence, fired: [], actions: [], assumed: new Set() };
    const event = { type: `e${this.events.indexOf(occurrence.event)}` };
    return this.stepOf(transition(this.machine, { ...before, context }, event)[0]);
  }

  private stepOf(snapshot: AnyMachineSnapshot): Step {
    const { values, fired, actions, assumed, active: entered } = snapshot.context as Context;
    const active = entered.toSorted((a, b) => a - b);
    const history = Object.entries<{ id: string }[]>(snapshot.historyValue)
      .map(([id, nodes]) => ({
        of: Number(id.slice(1)),
        states: nodes.map((node) => Number(node.id.slice(1))),
      }))
      .filter(({ of }) => this.canMatter(of, active))
      .sort((a, b) => a.of - b.of);
    const configuration = { active, values, history };
    this.snapshots.set(configuration, snapshot);
    const activities = active.flatMap((state) => this.chart.states[state].activities);
    return { configuration, fired, actions, activities, assumed: [...assumed] };
  }

  /** While its owner is active, a history is overwritten before it is read, unless it is entered from within. */
  private canMatter(history: number, active: readonly number[]): boolean {
    const { states, transitions } = this.chart;
    const owner = states[history].parent ?? ROOT;
    const isInside = (state: number): boolean => ancestry(states, state).slice(1).includes(owner);
    return !active.includes(owner) || transitions.some(({ from, to }) => to === history && isInside(from));
  }

  private nodeOf(state: number): object {
    const { states, transitions } = this.chart;
    const { kind, entry, exit } = states[state];
    const id = `s${state}`;
    const leaving = [...transitions.keys()].filter((index) => transitions[index].from === state);
    if (kind === "history" || kind === "deep-history") {
      const target = leaving.length > 0 ? `#s${transitions[leaving[0]].to}` : undefined;
      return { id, type: "history", history: kind === "history" ? "shallow" : "deep", target };
    }
    const on = (event?: string): object[] =>
      leaving
        .filter((index) => transitions[index].event === event)
        .sort((a, b) => Number(this.isElse(a)) - Number(this.isElse(b)))
        .map((index) => this.transitionOf(index));
    const children = childrenOf(this.chart, state);
    const events = new Set(leaving.flatMap((index) => transitions[index].event ?? []));
    return {
      id,
      ...((kind === "parallel" || kind === "final") && { type: kind }),
      ...(kind === "composite" && {
        initial: `s${children.find((child) => states[child].kind === "initial")}`,
      }),
      states: Object.fromEntries(children.map((child) => [`s${child}`, this.nodeOf(child)])),
      entry: changing((context) => this.after(entry, { ...context, active: [...context.active, state] })),
      exit: changing((context) => ({
        ...this.after(exit, context),
        active: context.active.filter((other) => other !== state),
      })),
      on: Object.fromEntries([...events].map((event) => [`e${this.events.indexOf(event)}`, on(event)])),
      ...(on().length > 0 && { [children.length > 0 ? "onDone" : "always"]: on() }),
    };
  }

  private isElse(index: number): boolean {
    const { guard } = this.chart.transitions[index];
    return guard !== undefined && guard.condition === undefined;
  }

  private transitionOf(index: number): object {
    const { to, guard, actions } = this.chart.transitions[index];
    const condition = guard?.condition;
    return {
      ...(to !== undefined && { target: `#s${to}`, reenter: true }),
      ...(condition && {
        guard: ({ context }: { context: Context }) => holds(condition, situationOf(context)),
      }),
      actions: changing((context) => {
        if (context.fired.length >= MOST_FIRINGS)
          throw new ChartError("endless", this.chart.transitions[index].from);
        return this.after(actions, { ...context, fired: [...context.fired, index] });
      }),
    };
  }

  /** An assignment to a variable changes it. Any other action is put out. */
  private after(actions: readonly Action[], before: Context): Context {
    const context = { ...before, actions: [...before.actions], values: new Map(before.values) };
    for (const { text, assigns } of actions) {
      if (assigns && this.variables.has(assigns.variable)) {
        const value = evaluate(assigns.value, situationOf(context));
        if (!(Math.abs(value) <= Number.MAX_SAFE_INTEGER)) throw new ChartError("overflow", text);
        context.values.set(assigns.variable, value);
      } else context.actions.push(text);
    }
    return context;
  }
}

function changing(change: (context: Context) => Context): object {
  return assign(({ context }) => change(context as Context));
}

function situationOf({ active, values, occurrence, assumed }: Context): Situation {
  return {
    active,
    values: new Map([...(occurrence?.values ?? []), ...values]),
    predicate(text) {
      const truth = occurrence?.predicates?.get(text);
      if (truth === undefined) assumed.add(text);
      return truth ?? false;
    },
  };
}
