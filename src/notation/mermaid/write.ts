import { arrowsOf, idsOf, type Outline, type Spelling, stateLabel } from "../outline.ts";

/** An arrow to `[*]` marks an accepting state. The comment tells a machine from a statechart. */
export function writeMermaid(outline: Outline, spell: Spelling): string {
  const { kind, states } = outline;
  const ids = idsOf(outline);
  const arrows = arrowsOf(outline, spell);
  const joined = new Set(arrows.flatMap(({ from, to }) => [from, to]));
  const lines = [
    ...(kind === "automaton" ? [] : [`%% ${kind === "mealy" ? "Mealy" : "Moore"} machine`]),
    "direction LR",
    ...states.flatMap(({ name, output }, index) => {
      const label = stateLabel({ ...states[index], output: undefined }, spell);
      return [
        ...(name === ids[index] && joined.has(index) ? [] : [`state "${escaped(label)}" as ${ids[index]}`]),
        ...(output === undefined ? [] : [`${ids[index]} : do / ${escaped(spell(output))}`]),
      ];
    }),
    ...states.flatMap(({ start }, index) => (start ? `[*] --> ${ids[index]}` : [])),
    ...arrows.map(({ from, to, label }) => `${ids[from]} --> ${ids[to]} : ${escaped(label)}`),
    ...states.flatMap(({ accepting }, index) => (accepting ? `${ids[index]} --> [*]` : [])),
  ];
  return `stateDiagram-v2\n${lines.map((line) => `  ${line}\n`).join("")}`;
}

function escaped(text: string): string {
  return text.replace(/[#&<>%[\]{}]/g, (sign) => `#${sign.charCodeAt(0)};`);
}
