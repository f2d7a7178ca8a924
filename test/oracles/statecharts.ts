import fc from "fast-check";

export const EVENTS = ["a", "b", "c"];

/** A tree of states S0, S1, …, where −1 is the top, and arrows between any two of them. */
export const anyHierarchy = fc.integer({ min: 2, max: 6 }).chain((size) =>
  fc.record({
    parents: fc.tuple(...Array.from({ length: size }, (_, state) => fc.integer({ min: -1, max: state - 1 }))),
    arrows: fc.array(
      fc.record({
        from: fc.nat(size - 1),
        to: fc.nat(size - 1),
        event: fc.constantFrom(...EVENTS),
        guarded: fc.boolean(),
        history: fc.boolean(),
      }),
      { minLength: 3, maxLength: 10 },
    ),
  }),
);

const childrenOf = ({ parents }, state) => [...parents.keys()].filter((child) => parents[child] === state);
const pathTo = (chart, state) => (state < 0 ? [] : [...pathTo(chart, chart.parents[state]), state]);

/** History is only for an arrow that comes from outside into a composite state. */
const usesHistory = (chart, { from, to, history }) =>
  history && childrenOf(chart, to).length > 0 && !pathTo(chart, from).includes(to);

export function asMermaid(chart) {
  const block = (parent) => [
    `[*] --> S${childrenOf(chart, parent)[0]}`,
    ...childrenOf(chart, parent).flatMap((state) =>
      childrenOf(chart, state).length > 0 ? [`state S${state} {`, ...block(state), "}"] : [`state S${state}`],
    ),
  ];
  return [
    "stateDiagram-v2",
    ...block(-1),
    ...chart.parents.flatMap((_, state) => [
      `S${state} : entry / in${state}`,
      `S${state} : exit / out${state}`,
    ]),
    ...chart.arrows.map(
      (arrow, index) =>
        `S${arrow.from} --> S${arrow.to}${usesHistory(chart, arrow) ? "[H]" : ""} : ${arrow.event}${arrow.guarded ? " [g]" : ""} / t${index}`,
    ),
  ].join("\n");
}

/** UML's rules, with the active states as a stack: the actions of the start, then those of each event. */
export function bruteActions(chart, occurrences) {
  const stack = [];
  const lastChild = new Map();
  let actions = [];
  const enter = (target) => {
    for (const state of pathTo(chart, target).slice(stack.length))
      actions.push(`in${stack[stack.push(state) - 1]}`);
    if (childrenOf(chart, target).length > 0) enter(childrenOf(chart, target)[0]);
  };
  enter(-1);
  return [
    actions,
    ...occurrences.map(({ event, holds }) => {
      actions = [];
      const enabled = chart.arrows.filter(
        (arrow) => arrow.event === event && stack.includes(arrow.from) && (holds || !arrow.guarded),
      );
      const [arrow] = enabled.sort((p, q) => stack.indexOf(q.from) - stack.indexOf(p.from));
      if (!arrow) return actions;
      const stays = (state) =>
        [arrow.from, arrow.to].every((end) => pathTo(chart, end).slice(0, -1).includes(state));
      while (stack.length > 0 && !stays(stack.at(-1))) {
        const left = stack.pop();
        lastChild.set(chart.parents[left], left);
        actions.push(`out${left}`);
      }
      actions.push(`t${chart.arrows.indexOf(arrow)}`);
      enter((usesHistory(chart, arrow) ? lastChild.get(arrow.to) : undefined) ?? arrow.to);
      return actions;
    }),
  ];
}
