import { CHARTS } from "../../../assets/messages/statecharts.ts";
import { ancestry, type Chart, type ChartTransition, ROOT } from "../../core/statecharts/chart.ts";
import type { Diagram, DiagramNode } from "../../reply/pictures.ts";
import { clip } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";

interface ChartMarks {
  readonly title?: string;
  readonly active?: readonly number[];
  readonly fired?: readonly number[];
}

const ROLES: Readonly<Record<string, DiagramNode["role"]>> = {
  initial: "initial",
  final: "final",
  choice: "choice",
  history: "history",
  "deep-history": "history",
};

export function chartDiagram(
  chart: Chart,
  voice: Voice,
  { title, active = [], fired = [] }: ChartMarks = {},
): Diagram {
  const { states, transitions } = chart;
  const isIdleEnd = (state: number): boolean =>
    states[state].kind === "final" && transitions.every(({ to }) => to !== state);
  const shown = [...states.keys()].filter((state) => state !== ROOT && !isIdleEnd(state));
  const nodeOf = (state = ROOT): number | undefined => (state === ROOT ? undefined : shown.indexOf(state));
  return {
    type: "diagram",
    shape: "statechart",
    title,
    alt: altOf(chart, voice),
    nodes: shown.map((state) => {
      const { name, kind, parent = ROOT, accepting } = states[state];
      return {
        label: kind === "history" ? "H" : kind === "deep-history" ? "H*" : name,
        caption: behaviourOf(chart, state).join("\n") || undefined,
        role: states[parent].kind === "parallel" ? "region" : ROLES[kind],
        parent: nodeOf(parent),
        accepting,
        emphasis: active.includes(state) && name !== "" ? "run" : undefined,
      };
    }),
    edges: transitions.flatMap((transition, index) => {
      const [from, to] = [nodeOf(transition.from), nodeOf(transition.to)];
      if (from === undefined || to === undefined) return [];
      return { from, to, label: labelOf(transition), emphasis: fired.includes(index) ? "run" : undefined };
    }),
  };
}

/** A label breaks between its parts, and within one only when that is long. */
function labelOf({ event, guard, actions }: ChartTransition): string {
  const effect = actions.length > 0 && `/ ${actions.map(({ text }) => text).join("; ")}`;
  const parts = [event, guard && `[${guard.text}]`, effect].flatMap((part) => part || []);
  return parts.map((part) => (part.length <= 16 ? part.replaceAll(" ", "\u00a0") : part)).join(" ");
}

function behaviourOf({ states, transitions }: Chart, state: number): string[] {
  const { entry, exit, activities } = states[state];
  return [
    ...entry.map(({ text }) => `entry / ${text}`),
    ...activities.map((text) => `do / ${text}`),
    ...exit.map(({ text }) => `exit / ${text}`),
    ...transitions.filter(({ from, to }) => from === state && to === undefined).map(labelOf),
  ];
}

function altOf({ states, transitions }: Chart, voice: Voice): string {
  const placed = states.flatMap(({ name: state }, index) => {
    const parent = ancestry(states, index)
      .slice(1)
      .map((at) => states[at].name)
      .find(Boolean);
    return state === "" ? [] : parent ? voice.label(CHARTS.within, { state, parent }) : state;
  });
  const nameOf = (state: number): string =>
    states[state].name || (states[state].kind === "initial" ? "●" : "H");
  const arrows = transitions.map((transition) =>
    `${nameOf(transition.from)} → ${nameOf(transition.to ?? transition.from)} ${labelOf(transition)}`.trim(),
  );
  return clip(voice.label(CHARTS.alt, { states: placed.join(", "), transitions: arrows.join(", ") }), 1_000);
}
