import type { Graph } from "@hpcc-js/wasm-graphviz";
import { DOT, DRAWINGS } from "../../../assets/messages/drawing-formats.ts";
import { checkLimit } from "../../core/limits.ts";
import { phrase } from "../../reply/message.ts";
import type { Refusal } from "../../reply/refusal.ts";
import { excerpt, type Passage, tokensOf, trimmed } from "../passage.ts";

type Attributes<Name extends string> = { readonly [Key in Name]?: string };

export interface DotNode extends Attributes<"label" | "shape" | "style" | "peripheries"> {
  readonly _gvid: number;
  readonly name: string;
}

export interface DotEdge
  extends Attributes<"label" | "xlabel" | "taillabel" | "headlabel" | "style" | "dir"> {
  readonly tail: number;
  readonly head: number;
}

interface Output {
  readonly directed: boolean;
  readonly _subgraph_cnt: number;
  /** The subgraphs, then the nodes. */
  readonly objects?: readonly DotNode[];
  readonly edges?: readonly DotEdge[];
}

const MOST_CHARACTERS = 500_000;
/** `{a b} -> {c d}` makes an edge for each pair, and Graphviz's memory never shrinks. */
const MOST_CHARACTERS_WITH_PRODUCTS = 2_000;
const PRODUCT = /\} ?(?:->|--) ?(?:\{|subgraph)/i;
const OPAQUE = /"(?:[^"\\]|\\.)*"?|\/\/[^\n]*|\/\*.*?(?:\*\/|$)|(?<=^|\n)#[^\n]*|(?<== ?)<[^\n\]]*/gs;

/** The graph as Graphviz itself reads it, with every default applied. */
export async function parseDot(
  passage: Passage,
): Promise<{ nodes: readonly DotNode[]; edges: readonly DotEdge[] }> {
  const syntax = passage.text.replace(OPAQUE, (text) => " ".repeat(text.length));
  const hasProducts = PRODUCT.test(syntax.replace(/\s+/g, " "));
  checkLimit("inputBytes", syntax.length, hasProducts ? MOST_CHARACTERS_WITH_PRODUCTS : MOST_CHARACTERS);
  refuseSilentLosses(passage, syntax);
  const output = await outputOf(passage);
  if (!output.directed)
    throw passage.refusal({ text: "graph", at: 0 }, phrase(DOT.undirected), phrase(DOT.undirectedFix));
  return { nodes: output.objects?.slice(output._subgraph_cnt) ?? [], edges: output.edges ?? [] };
}

/** Graphviz would drop a second graph and cut a name such as 0a in two, without an error. */
function refuseSilentLosses(passage: Passage, syntax: string): void {
  const [, second] = tokensOf({ text: syntax, at: 0 }, /\bdigraph\b/gi);
  if (second) throw passage.refusal(second, phrase(DOT.twoGraphs), phrase(DRAWINGS.oneAtATime));
  const [split] = tokensOf({ text: syntax, at: 0 }, /(?<![\p{L}\p{N}_])\d+[\p{L}_][\p{L}\d_]*/gu);
  const name = split && excerpt(split.text);
  if (split)
    throw passage.refusal(split, phrase(DOT.splitName, { name }), phrase(DOT.splitNameFix, { name }));
}

async function outputOf(passage: Passage): Promise<Output> {
  const { Graphviz } = await import("@hpcc-js/wasm-graphviz");
  const graphviz = await Graphviz.load();
  try {
    // The cheapest call that says where a mistake is. `read` would print it instead, text and all.
    graphviz.acyclic(passage.text);
  } catch (error) {
    throw syntaxError(passage, String(error));
  }
  let graph: Graph | undefined;
  try {
    graph = graphviz.read(passage.text);
    // Attributes come out only after a layout, so ask for the one that does nothing.
    graph.setGraphAttr("layout", "nop2").setGraphAttr("splines", "none").setGraphAttr("charset", "UTF-8");
    for (const name of graph.nodeNames()) graph.setNodeAttr(name, "pos", "0,0");
    return JSON.parse(graph.layout("dot_json", "nop2"));
  } catch (error) {
    throw syntaxError(passage, String(error));
  } finally {
    graph?.delete();
  }
}

function syntaxError(passage: Passage, failure: string): Refusal {
  const [, number = "1", near = ""] = /in line (\d+)(?: near '(.*)')?/.exec(failure) ?? [];
  const lines = tokensOf({ text: passage.text, at: 0 }, /^.*$/gm).slice(0, Number(number));
  const line = trimmed(lines.findLast(({ text }) => text.trim() !== "") ?? { text: "", at: 0 });
  const isUnique = near !== "" && line.text.split(near).length === 2;
  const token = isUnique ? { text: near, at: line.at + line.text.indexOf(near) } : line;
  return passage.refusal(token, phrase(DOT.syntax), phrase(DOT.syntaxFix));
}
