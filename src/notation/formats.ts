import { dotFormat } from "./dot/read.ts";
import type { Format } from "./format.ts";
import { grammarFormat } from "./grammar/read.ts";
import { jflapFormat } from "./jflap/read.ts";
import { jsonFormat } from "./json-read.ts";
import { listFormat } from "./list/read.ts";
import { flowchartFormat } from "./mermaid/flowchart.ts";
import { regexFormat } from "./regex/read.ts";
import { setFormat } from "./set/format.ts";
import { stateDiagramFormat } from "./statechart/read.ts";
import { tableFormat } from "./table/read.ts";
import { tabularFormat } from "./table/tabular.ts";
import { tikzFormat } from "./tikz/read.ts";

/** The first format that detects a text reads it, so the more telling ones come first. */
export const FORMATS: readonly Format[] = [
  // Formats with a syntax of their own.
  jflapFormat,
  stateDiagramFormat,
  flowchartFormat,
  dotFormat,
  tikzFormat,
  jsonFormat,
  // Typed ones.
  setFormat,
  tabularFormat,
  listFormat,
  grammarFormat,
  tableFormat,
  regexFormat,
];
