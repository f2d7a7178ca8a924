import { arrowsOf, idsOf, type Outline, type Spelling, stateLabel } from "../outline.ts";

export function writeDot(outline: Outline, spell: Spelling): string {
  const ids = idsOf(outline);
  const nodes = outline.states.map((state, index) => {
    const label = stateLabel(state, spell);
    const shape = state.accepting ? ["shape=doublecircle"] : [];
    const attributes = [...(label === ids[index] ? [] : [`label=${quotation(label)}`]), ...shape];
    return attributes.length > 0 ? `${ids[index]} [${attributes.join(", ")}]` : ids[index];
  });
  const starts = outline.states.flatMap(({ start }, index) =>
    start ? [`start_${index} [shape=point, style=invis]`, `start_${index} -> ${ids[index]}`] : [],
  );
  const edges = arrowsOf(outline, spell).map(
    ({ from, to, label }) => `${ids[from]} -> ${ids[to]} [label=${quotation(label)}]`,
  );
  const statements = ["rankdir=LR", "node [shape=circle]", ...nodes, ...starts, ...edges];
  return `digraph automaton {\n${statements.map((statement) => `  ${statement};\n`).join("")}}\n`;
}

function quotation(text: string): string {
  return `"${text.replace(/[&<#]/g, (sign) => `&#${sign.charCodeAt(0)};`).replace(/["\\]/g, "\\$&")}"`;
}
