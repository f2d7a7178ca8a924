import { CHART_SYNTAX } from "../../../assets/messages/notation-statecharts.ts";
import { checkLimit } from "../../core/limits.ts";
import type { Format } from "../format.ts";
import { chartOf } from "./chart.ts";
import { parseDiagram } from "./diagram.ts";
import { readFlat } from "./flat.ts";
import { statementsOf } from "./lines.ts";

const LONGEST_LINE = 10_000;

/** Mermaid's and PlantUML's state diagrams, which differ in little. */
export const stateDiagramFormat: Format = {
  name: CHART_SYNTAX.name,
  prefixes: ["statechart", "mermaid", "plantuml", "uml"],
  verbatim: true,
  detect: ({ text }) => /^[ \t]*(?:stateDiagram|@startuml)|\[\*\] ?[-–—→]/im.test(text),
  read(whole, context) {
    for (const { text } of whole.lines()) checkLimit("wordLength", text.length, LONGEST_LINE);
    const { passage, statements } = statementsOf(
      whole.slice(Math.max(0, whole.text.search(/^[ \t]*(?:stateDiagram|@startuml)/im))),
    );
    const diagram = parseDiagram(passage, statements, !whole.text.includes("@startuml"));
    const isMachine = /^[ \t]*(?:%%|') ?(?:Mealy|Moore) machine$/m.test(whole.text);
    return (
      readFlat(diagram, passage, context, isMachine) ?? {
        kind: "statechart",
        chart: chartOf(diagram, passage, context),
      }
    );
  },
};
