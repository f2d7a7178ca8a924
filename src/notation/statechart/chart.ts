import { CHART_SYNTAX } from "../../../assets/messages/notation-statecharts.ts";
import { checkLimit } from "../../core/limits.ts";
import {
  ancestry,
  type Chart,
  type ChartState,
  type ChartTransition,
  childrenOf,
  ROOT,
} from "../../core/statecharts/chart.ts";
import { phrase } from "../../reply/message.ts";
import { withoutHtml } from "../entities.ts";
import type { Context } from "../format.ts";
import { excerpt, type Passage, part, type Token } from "../passage.ts";
import { ACCEPTING, type Arrow, type StateDiagram, type Vertex } from "./diagram.ts";
import { LabelReader } from "./labels.ts";
import { noteSurprises } from "./surprises.ts";

type Unfinished = { -readonly [Key in keyof ChartState]: ChartState[Key] };

const MOST_STATES = 200;
const MOST_TRANSITIONS = 1_000;
const BEHAVIOUR = /^(?:on ?)?(entry|exit|do) ?[/:]/i;
const END_NAME = "end";

/** The states keep the numbers of their vertices. Regions, and start arrows that are missing, follow them. */
export function chartOf(diagram: StateDiagram, passage: Passage, context: Context): Chart {
  checkLimit("states", diagram.vertices.length, MOST_STATES);
  checkLimit("transitions", diagram.arrows.length, MOST_TRANSITIONS);
  const builder = new ChartBuilder(diagram, passage, context);
  builder.nest();
  for (const [state, vertex] of diagram.vertices.entries()) builder.describe(state, vertex);
  for (const arrow of diagram.arrows) builder.connect(arrow);
  builder.addStarts();
  checkLimit("transitions", builder.transitions.length, MOST_TRANSITIONS);
  const chart = { states: builder.states, transitions: builder.transitions };
  noteSurprises(chart, context);
  return chart;
}

class ChartBuilder implements Chart {
  readonly states: Unfinished[] = [];
  readonly transitions: ChartTransition[] = [];
  private readonly labels: LabelReader;

  constructor(
    private readonly diagram: StateDiagram,
    private readonly passage: Passage,
    private readonly context: Context,
  ) {
    this.labels = new LabelReader(passage, diagram.ids);
    for (const { name, kind, parent, accepting } of diagram.vertices) {
      this.states[this.add(kind, parent, withoutHtml(name).replace(/\\n|\n/g, " "))].accepting = accepting;
    }
  }

  nest(): void {
    const { vertices } = this.diagram;
    for (const [state, { kind, token }] of vertices.entries()) {
      const children = childrenOf(this, state);
      const regions = [...new Set(children.map((child) => vertices[child].region))].sort((a, b) => a - b);
      if (children.length === 0) continue;
      if (state !== ROOT && kind !== "simple") throw this.refusal(token, "emptyState", state);
      this.states[state].kind = regions.length > 1 ? "parallel" : "composite";
      for (const region of regions.length > 1 ? regions : []) {
        const parent = this.add("composite", state);
        for (const child of children)
          if (vertices[child].region === region) this.states[child].parent = parent;
      }
    }
    for (const [index, state] of this.states.entries()) {
      const owner = this.nameOf(index);
      if (state.kind === "final") state.name ||= owner ? `${owner}.${END_NAME}` : END_NAME;
    }
  }

  describe(index: number, { descriptions }: Vertex): void {
    const state = this.states[index];
    for (const line of descriptions.flatMap(linesOf)) {
      const [prefix, when] = BEHAVIOUR.exec(line.text) ?? [];
      const actions = prefix ? this.labels.actionsIn(part(line, prefix.length)) : [];
      if (/entry/i.test(when)) state.entry = [...state.entry, ...actions];
      else if (/exit/i.test(when)) state.exit = [...state.exit, ...actions];
      else if (prefix) state.activities = [...state.activities, ...actions.map(({ text }) => text)];
      else if (/^[^/]+\//.test(line.text) && !line.text.startsWith("[")) this.fire(index, undefined, line);
      else if (ACCEPTING.test(line.text)) state.accepting = true;
      else this.context.note(phrase(CHART_SYNTAX.description, { text: excerpt(line.text) }));
    }
  }

  connect({ from, to, label, token }: Arrow): void {
    const [source, target] = [this.states[from], this.states[to]];
    const above = ancestry(this.states, from);
    const meeting = ancestry(this.states, to).find((state) => above.includes(state)) ?? ROOT;
    if (this.states[meeting].kind === "parallel" && meeting !== from && meeting !== to) {
      throw this.passage.refusal(
        token,
        phrase(CHART_SYNTAX.acrossRegions),
        phrase(CHART_SYNTAX.acrossRegionsFix),
      );
    }
    if (source.kind === "final") throw this.refusal(token, "afterTheEnd", from);
    const staysInside = ancestry(this.states, to)
      .slice(1)
      .includes(source.parent ?? ROOT);
    if (
      /initial|history/.test(source.kind) &&
      (!staysInside || (source.kind !== "initial" && (label.text !== "" || /history/.test(target.kind))))
    ) {
      throw this.passage.refusal(token, phrase(CHART_SYNTAX.badStart), phrase(CHART_SYNTAX.badStartFix));
    }
    const finishes = childrenOf(this, from).some((child) => this.hasFinal(child));
    const isState = !/initial|choice|history/.test(source.kind);
    if (target.kind === "final" && target.parent === ROOT && label.text === "" && isState && !finishes) {
      source.accepting = true;
      this.context.note(phrase(CHART_SYNTAX.mayEnd, { state: excerpt(source.name) }));
    } else this.fire(from, to, label);
  }

  /** A composite state without a start arrow begins at its first state. */
  addStarts(): void {
    for (const [state, { kind }] of [...this.states.entries()]) {
      const children = childrenOf(this, state);
      if (kind !== "composite" || children.some((child) => this.states[child].kind === "initial")) continue;
      const to = children.find((child) => !/history|final/.test(this.states[child].kind));
      if (to === undefined)
        throw this.refusal(this.diagram.vertices[children[0] ?? ROOT].token, "emptyState", state);
      this.transitions.push({ from: this.add("initial", state), to, actions: [] });
      this.context.note(phrase(CHART_SYNTAX.firstStarts, { state: excerpt(this.states[to].name) }));
    }
  }

  private hasFinal(state: number): boolean {
    const { kind, name } = this.states[state];
    return kind === "final" || (name === "" && childrenOf(this, state).some((child) => this.hasFinal(child)));
  }

  /** No event waits at a start or a choice. Mermaid writes a choice's guards bare, or after `if`. */
  private fire(from: number, to: number | undefined, label: Token): void {
    const { kind } = this.states[from];
    const isBare = kind === "choice" && /^[^[/]+$/.test(label.text);
    const bracketed = { at: label.at - 1, text: `[${label.text.replace(/^if /, "   ")}]` };
    for (const { events, ...effect } of this.labels.triggersIn(isBare ? bracketed : label)) {
      const waits = kind !== "initial" && kind !== "choice";
      if (!waits && events.length > 0)
        this.context.note(phrase(CHART_SYNTAX.startLabel, { text: excerpt(events.join()) }));
      for (const event of waits && events.length > 0 ? events : [undefined])
        this.transitions.push({ from, to, event, ...effect });
    }
  }

  private add(kind: ChartState["kind"], parent: number | undefined, name = ""): number {
    return (
      this.states.push({ name, kind, parent, accepting: false, entry: [], exit: [], activities: [] }) - 1
    );
  }

  /** The state's own name, or that of the nearest state around it that has one. */
  private nameOf(state: number): string {
    return (
      ancestry(this.states, state)
        .map((at) => this.states[at].name)
        .find(Boolean) ?? ""
    );
  }

  private refusal(token: Token, fault: "emptyState" | "afterTheEnd", state: number): Error {
    const reason = phrase(CHART_SYNTAX[fault], { state: excerpt(this.nameOf(state) || "[*]") });
    return this.passage.refusal(token, reason, phrase(CHART_SYNTAX.badLineFix));
  }
}

function linesOf(description: Token): Token[] {
  let at = description.at;
  return description.text.split(/(\\n|<br ?\/?>)/).flatMap((text, index) => {
    at += text.length;
    return index % 2 === 1 || text.trim() === ""
      ? []
      : { text: text.trim(), at: at - text.trimStart().length };
  });
}
