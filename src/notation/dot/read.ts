import { DOT } from "../../../assets/messages/drawing-formats.ts";
import { Draft } from "../draft.ts";
import { withoutHtml } from "../entities.ts";
import type { Context, Format, Input } from "../format.ts";
import { normalizeText } from "../normalize.ts";
import { statesFrom } from "../outline.ts";
import { type Passage, tokensOf } from "../passage.ts";
import { type DotEdge, type DotNode, parseDot } from "./parse.ts";

const OPENING = /^[ \t]*(?:strict\s+)?(?:digraph\b|graph\s*(?:\w+\s*)?\{)/im;

export const dotFormat: Format = {
  name: DOT.name,
  prefixes: ["dot", "graphviz"],
  verbatim: true,
  detect: ({ text }) => OPENING.test(text),
  read: readDot,
};

async function readDot(whole: Passage, context: Context): Promise<Input> {
  const passage = withPlainSigns(whole.slice(Math.max(0, whole.text.search(OPENING))));
  const graph = await parseDot(passage);
  const edges = graph.edges.filter(({ style }) => !style?.includes("invis")).flatMap(inItsDirections);
  const markers = markersOf(graph.nodes, edges);
  const nodes = graph.nodes.filter(({ _gvid }) => !markers.has(_gvid));
  const draft = new Draft(passage, context);
  const labels = nodes.map((node) => nameOf(node) || node.name || "q");
  const states = new Map(statesFrom(labels, draft).map((state, index) => [nodes[index]._gvid, state]));
  for (const [state, { shape, peripheries }] of nodes.entries()) {
    if (shape?.toLowerCase().startsWith("double") || Number(peripheries) > 1) draft.accepting.add(state);
  }
  const offsetOf = edgeOffsets(passage);
  const names = new Map(nodes.map(({ _gvid, name }) => [_gvid, name]));
  for (const edge of edges) {
    const [from, to] = [states.get(edge.tail), states.get(edge.head)];
    if (from !== undefined && to !== undefined) {
      const at = offsetOf.get(`${names.get(edge.tail)}->${names.get(edge.head)}`) ?? 0;
      draft.edge(from, { text: labelOf(edge), at }, to);
    } else if (to !== undefined) draft.starts.add(to);
    else if (from !== undefined) draft.accepting.add(from);
  }
  return draft.finish();
}

/** Undoes what phones and word processors do to quotes, arrows and spaces. */
function withPlainSigns(passage: Passage): Passage {
  return passage
    .replace(/"(?:[^"\\\n]|\\.)*"|[“”„]|[–—]>|→|[^\S\n]|\p{Cf}/gu, ([sign]) =>
      sign.startsWith('"')
        ? sign
        : /[“”„]/.test(sign)
          ? '"'
          : /[>→]/.test(sign)
            ? "->"
            : /\s/.test(sign)
              ? " "
              : "",
    )
    .replace(/\0/g, " ");
}

function inItsDirections(edge: DotEdge): DotEdge[] {
  const reversed = { ...edge, tail: edge.head, head: edge.tail };
  return edge.dir === "back" ? [reversed] : edge.dir === "both" ? [edge, reversed] : [edge];
}

/** The nodes that are no states: an unseen end of an arrow that marks a state as start or as accepting. */
function markersOf(nodes: readonly DotNode[], edges: readonly DotEdge[]): Set<number> {
  const reading = edges.filter((edge) => !/^(?:start|init|initial|anfang)?$/i.test(labelOf(edge)));
  const busy = new Set(reading.flatMap(({ tail, head }) => [tail, head]));
  const [tails, heads] = [new Set(edges.map(({ tail }) => tail)), new Set(edges.map(({ head }) => head))];
  const isMarker = (node: DotNode): boolean => {
    const [leaves, enters] = [tails.has(node._gvid), heads.has(node._gvid)];
    if (busy.has(node._gvid) || (leaves && enters) || node.shape?.startsWith("double")) return false;
    const isUnseen =
      /^(?:point|none|plain|plaintext)$/i.test(node.shape ?? "") || node.style?.includes("invis");
    return (
      isUnseen ||
      (!enters && (nameOf(node) === "" || /^_*(?:start|init|begin|anfang)/i.test(node.name)) && leaves)
    );
  };
  return new Set(nodes.filter(isMarker).map(({ _gvid }) => _gvid));
}

function nameOf({ name, label = "\\N", shape }: DotNode): string {
  const text = textOf(label.replaceAll("\\N", () => name));
  return /record$/.test(shape ?? "") ? text.replace(/^\{?([^|]*)\|([^|}]*)\}?$/, "$1/$2") : text;
}

function labelOf({ label, xlabel, taillabel, headlabel }: DotEdge): string {
  return textOf(label || xlabel || taillabel || headlabel || "");
}

function textOf(label: string): string {
  const unescaped = label.replace(/\\(\\|[nlr](?!ambda))/g, (_, sign) => (sign === "\\" ? sign : "\n"));
  return normalizeText(withoutHtml(unescaped)).trim();
}

/** Graphviz keeps no positions, so an edge is looked up by its ends. */
function edgeOffsets(passage: Passage): Map<string, number> {
  const edges = tokensOf(
    { text: passage.text, at: 0 },
    /(?<![\p{L}\d_"])"?[\p{L}\d_]+"? *-> *"?[\p{L}\d_]+/gu,
  );
  return new Map(edges.reverse().map(({ text, at }) => [text.replace(/[" ]/g, ""), at]));
}
