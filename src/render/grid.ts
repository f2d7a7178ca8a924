import type { Cell, Diagram, DiagramNode, Picture, Strip } from "../reply/pictures.ts";

/** Rows of equal length. */
export type Grid = readonly (readonly Cell[])[];

const MAX_COLUMNS = 12;

/** What a picture says, as a table. */
export function gridOf(picture: Picture): Grid {
  const rows =
    picture.type === "table"
      ? picture.rows
      : picture.type === "strip"
        ? stripRows(picture)
        : picture.shape === "statechart"
          ? chartRows(picture)
          : diagramRows(picture);
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  return rows.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? { text: "" }));
}

function stripRows({ rows }: Strip): Grid {
  return rows.map(({ label, parts, verdict }) =>
    [
      label ?? "",
      ...parts.map(({ text, name }) => (name ? `${name} = ${text}` : text)),
      verdict ? `${verdict.good ? "✓" : "✗"} ${verdict.text}` : "",
    ].map((text) => ({ text, literal: true })),
  );
}

/** A transition table, or a list of edges where the labels are no small alphabet. */
function diagramRows({ nodes, edges, shape }: Diagram): Grid {
  const labels = [...new Set(edges.map(({ label }) => label))].sort();
  const leaving = nodes.map((): Diagram["edges"][number][] => []);
  for (const edge of edges) leaving[edge.from].push(edge);
  const targets = (node: number, label: string): string => {
    const names = leaving[node].filter((edge) => edge.label === label).map(({ to }) => nodes[to].label);
    return names.length > 1 ? `{${names.join(", ")}}` : (names[0] ?? "-");
  };
  if (shape !== "tree" && labels.length <= MAX_COLUMNS) {
    return [
      ["δ", ...labels].map((text) => ({ text, heading: true, literal: true })),
      ...nodes.map((node, index) => [
        headingOf(node),
        ...labels.map((label) => ({ text: targets(index, label) })),
      ]),
    ];
  }
  return nodes.flatMap((node, index) => {
    const steps = leaving[index].map(({ label, to }) => `${label ? `${label} → ` : ""}${nodes[to].label}`);
    return shape === "tree" && index > 0 && steps.length === 0
      ? []
      : [[headingOf(node), { text: steps.join(", ") }]];
  });
}

/** A row for each arrow and each line of behaviour. A state goes by its path, such as `On > Paused`. */
function chartRows({ nodes, edges }: Diagram): Grid {
  const pathOf = (node: number): string => {
    const { label, role, parent } = nodes[node];
    const place = nodes
      .slice(0, node + 1)
      .filter((other) => other.parent === parent && other.role === role).length;
    const name = role === "region" ? `(${place})` : role === "initial" ? "●" : role === "final" ? "◉" : label;
    return parent === undefined ? name : `${pathOf(parent)} > ${name}`;
  };
  return nodes.flatMap(({ caption }, node) =>
    [
      ...(caption?.split("\n").map((line) => [line, ""]) ?? []),
      ...edges.filter(({ from }) => from === node).map(({ label, to }) => [label, `→ ${pathOf(to)}`]),
    ].map((texts) => [{ text: pathOf(node), heading: true }, ...texts.map((text) => ({ text }))]),
  );
}

function headingOf({ label, caption, start, accepting }: DiagramNode): Cell {
  return {
    text: `${start ? "→" : ""}${accepting ? "*" : ""}${label}${caption ? ` (${caption})` : ""}`,
    heading: true,
  };
}
