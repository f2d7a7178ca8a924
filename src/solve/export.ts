import { EXPORT, type EXPORT_FORMATS } from "../../assets/messages/export.ts";
import type { Desk } from "../command/command.ts";
import type { Nfa } from "../core/automata/nfa.ts";
import type { Machine } from "../core/machines/machine.ts";
import { showList } from "../explain/spelling.ts";
import { writeDot } from "../notation/dot/write.ts";
import { withOneStart, writeJflap } from "../notation/jflap/write.ts";
import { machineToJson, toJson } from "../notation/json.ts";
import { writeMermaid } from "../notation/mermaid/write.ts";
import { type Outline, outlineOf, spellingWith } from "../notation/outline.ts";
import { writeCsv, writeMachine, writeTable } from "../notation/table/write.ts";
import { writeTikz } from "../notation/tikz/write.ts";
import { arrangeDiagram, drawSvg } from "../render/draw.ts";
import { phrase } from "../reply/message.ts";
import {
  type Arrangement,
  type Diagram,
  isDrawable,
  PICTURE_LIMITS,
  PictureTooBigError,
} from "../reply/pictures.ts";
import { Refusal } from "../reply/refusal.ts";
import { clip } from "../reply/text.ts";
import type { Voice } from "../reply/voice.ts";

type ExportFormat = keyof typeof EXPORT_FORMATS;

/** States and transitions together. TeX runs out of memory long before the others do. */
const MOST_ITEMS = { jflap: 10_000, dot: 10_000, mermaid: 10_000, tikz: 1_000 };
const GRID_PITCH = 110;

export async function exported(automaton: Nfa | Machine, format: ExportFormat, desk: Desk): Promise<string> {
  const isMachine = "kind" in automaton;
  if (format === "table") return isMachine ? writeMachine(automaton) : writeTable(automaton);
  if (format === "json") return JSON.stringify(isMachine ? machineToJson(automaton) : toJson(automaton));
  if (format === "csv") return writeCsv(automaton);
  const outline = outlineOf(automaton);
  if (format === "svg") return svgOf(outline, desk.voice);

  const max = MOST_ITEMS[format];
  if (outline.states.length + outline.moves.length > max) {
    throw new Refusal(phrase(EXPORT.tooBigForFormat, { max }), {
      code: "limit",
      fix: phrase(EXPORT.useTable),
    });
  }
  const used = new Set(outline.moves.map(({ symbol }) => symbol));
  const unused = automaton.alphabet.filter((symbol) => !used.has(symbol));
  if (unused.length > 0)
    desk.note(desk.voice.say(EXPORT.unusedSymbols, { symbols: showList(unused, String) }));
  const spell = spellingWith(desk.voice.letters.eps);
  if (format === "dot") return writeDot(outline, spell);
  if (format === "mermaid") return writeMermaid(outline, spell);
  return format === "tikz"
    ? writeTikz(outline, spell, await arranged(outline, desk))
    : jflapOf(outline, desk);
}

async function jflapOf(outline: Outline, desk: Desk): Promise<string> {
  const single = withOneStart(outline);
  if (single !== outline) desk.note(desk.voice.say(EXPORT.newStart));
  const long = outline.moves.find(({ symbol }) => [...symbol].length > 1);
  if (long) desk.note(desk.voice.say(EXPORT.longSymbols, { symbol: long.symbol }));
  return writeJflap(single, await arranged(single, desk));
}

async function svgOf(outline: Outline, voice: Voice): Promise<string> {
  try {
    return await drawSvg(diagramOf(outline, voice));
  } catch (error) {
    if (!(error instanceof PictureTooBigError)) throw error;
    throw new Refusal(phrase(EXPORT.tooBigToDraw, PICTURE_LIMITS), {
      code: "limit",
      fix: phrase(EXPORT.useTable),
    });
  }
}

async function arranged(outline: Outline, desk: Desk): Promise<Arrangement> {
  const diagram = diagramOf(outline, desk.voice);
  if (isDrawable(diagram)) return arrangeDiagram(diagram);
  desk.note(desk.voice.say(EXPORT.inAGrid));
  const columns = Math.ceil(Math.sqrt(outline.states.length));
  const centres = outline.states.map((_, state) => ({
    x: GRID_PITCH * (state % columns),
    y: GRID_PITCH * Math.floor(state / columns),
  }));
  return { centres, arrows: [] };
}

/** Every state is drawn, traps too. Labels are cut short, so that no name is too long to lay out. */
function diagramOf({ states, moves }: Outline, voice: Voice): Diagram {
  const shown = (text: string): string => clip(text, 200) || voice.letters.eps;
  return {
    type: "diagram",
    alt: voice.label(EXPORT.svgTitle, { count: states.length }),
    nodes: states.map(({ name, start, accepting, output }) => ({
      label: shown(name),
      caption: output === undefined ? undefined : shown(output),
      start,
      accepting,
    })),
    edges: moves.map(({ from, to, symbol, output }) => ({
      from,
      to,
      label: output === undefined ? shown(symbol) : `${shown(symbol)}/${shown(output)}`,
    })),
  };
}
