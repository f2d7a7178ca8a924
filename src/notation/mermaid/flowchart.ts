import { CHART_SYNTAX } from "../../../assets/messages/notation-statecharts.ts";
import { phrase } from "../../reply/message.ts";
import { Draft } from "../draft.ts";
import type { Context, Format, Input } from "../format.ts";
import { statesFrom } from "../outline.ts";
import { type Passage, part, type Token, trimmed } from "../passage.ts";
import { ACCEPTING } from "../statechart/diagram.ts";
import { textOf } from "../statechart/labels.ts";

interface FlowNode {
  text: string;
  accepting: boolean;
}

interface Flowchart {
  readonly nodes: Map<string, FlowNode>;
  readonly links: { readonly from: FlowNode; readonly to: FlowNode; readonly label: Token }[];
}

const HEADER = /^[ \t]*(?:graph|flowchart)(?: +(?:LR|RL|TB|TD|BT)\b|[ \t]*$)/m;
const NODE =
  /\s*([\p{L}\p{N}_]+)(?:([([{]{1,3})("[^"]*"|[^()[\]{}\n]*)[)\]}]{1,3}|@\{([^}\n]*)\})?(?::::(\w+))?/uy;
const LINK =
  / *(?:(?:-{2,}|={2,}|-\.+-)>(?: *\|([^|\n]*)\|)?|(?:--|==|-\.)([^>\n]{1,200}?)(?:--+|==+|\.-)>)/y;
const IGNORED =
  /\s*(?:;|%%.*|(?:classDef|style|linkStyle|subgraph|direction|click) [^\n;]*|end\b(?! *[-=([]))/y;
const CLASS = /\s*class ([^\n;]+) (\w+)/y;

/** An automaton drawn as a flowchart: `q0((q0)) -->|a| q1(((q1)))`. */
export const flowchartFormat: Format = {
  name: CHART_SYNTAX.flowchart,
  prefixes: ["flowchart"],
  verbatim: true,
  detect: ({ text }) => HEADER.test(text) && /[-=]>/.test(text),
  read: readFlowchart,
};

function readFlowchart(whole: Passage, context: Context): Input {
  const header = HEADER.exec(whole.text);
  const passage = whole
    .slice(header ? header.index + header[0].length : 0)
    .replace(/[–—]+>|→/g, "-->")
    .trim();
  const { nodes, links } = parse(passage);
  const busy = new Set(
    links.flatMap(({ from, to, label }) => (/^(?:start)?$/i.test(label.text) ? [to] : [from, to])),
  );
  const marks = new Set(
    links
      .map(({ from }) => from)
      .filter((node) => !busy.has(node) && /^(?:|start|init\w*|anfang|●)$/i.test(node.text)),
  );
  const states = [...nodes.values()].filter((node) => !marks.has(node));
  const draft = new Draft(passage, context);
  statesFrom(
    states.map(({ text }) => text || "q"),
    draft,
  );
  const stateOf = new Map(states.map((node, state) => [node, state]));
  for (const [{ accepting }, state] of stateOf) if (accepting) draft.accepting.add(state);
  for (const { from, to, label } of links) {
    const [tail, head] = [stateOf.get(from), stateOf.get(to) as number];
    if (tail === undefined) draft.starts.add(head);
    else draft.edge(tail, label, head);
  }
  return draft.finish();
}

function parse(passage: Passage): Flowchart {
  const chart: Flowchart = { nodes: new Map(), links: [] };
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(passage.text);
    if (match) at = pattern.lastIndex;
    return match;
  };
  const named = (id: string, style = ""): FlowNode => {
    const node = chart.nodes.get(id) ?? { text: id, accepting: false };
    node.accepting ||= ACCEPTING.test(style);
    chart.nodes.set(id, node);
    return node;
  };
  const takeNode = (): FlowNode => {
    const [, id, shape, text, settings = "", style] = take(NODE) ?? [];
    if (id === undefined) {
      const rest = trimmed(part({ text: passage.text, at: 0 }, at));
      throw passage.refusal(rest, phrase(CHART_SYNTAX.badLine), phrase(CHART_SYNTAX.flowchartFix));
    }
    const node = named(id, style);
    if (text !== undefined) node.text = unquoted(text);
    node.accepting ||= shape === "(((" || /dbl-circ|double-circle/.test(settings);
    return node;
  };
  while (at < passage.text.length) {
    if (take(IGNORED)) continue;
    const [, members, style] = take(CLASS) ?? [];
    for (const id of members?.split(/[ ,]+/) ?? []) named(id, style);
    if (members) continue;
    let from = takeNode();
    for (let link = take(LINK); link; link = take(LINK)) {
      const to = takeNode();
      chart.links.push({ from, to, label: { text: unquoted(link[1] ?? link[2] ?? ""), at: link.index } });
      from = to;
    }
    if (!/^ *(?:[\n;]|%%|$)| {2}/y.test(passage.text.slice(at, at + 200)) && passage.text.includes("\n")) {
      throw passage.refusal(
        trimmed(part({ text: passage.text, at: 0 }, at)),
        phrase(CHART_SYNTAX.badLine),
        phrase(CHART_SYNTAX.flowchartFix),
      );
    }
  }
  return chart;
}

function unquoted(label: string): string {
  return textOf(label.trim().replace(/^"(.*)"$/s, "$1"));
}
