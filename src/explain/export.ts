import { EXPORT, EXPORT_FORMATS } from "../../assets/messages/export.ts";
import type { RawOptions } from "../reply/controls.ts";
import { phrase } from "../reply/message.ts";
import { type Block, paragraph, type Reply } from "../reply/reply.ts";
import type { Voice } from "../reply/voice.ts";

interface Export {
  readonly text: string;
  readonly format: keyof typeof EXPORT_FORMATS;
  readonly size: number;
}

const EXTENSIONS = {
  table: "txt",
  json: "json",
  jflap: "jff",
  dot: "dot",
  tikz: "tex",
  svg: "svg",
  mermaid: "mmd",
  csv: "csv",
};
const LONGEST_LISTING = 1_400;

/** The file, and the text to copy when it is short and of a kind that people paste. */
export function explainExport({ text, format, size }: Export, options: RawOptions, voice: Voice): Reply {
  const isPasted = format !== "jflap" && format !== "svg" && text.length <= LONGEST_LISTING;
  // Without the mark, Excel reads UTF-8 as Windows-1252.
  const saved = format === "csv" ? `\ufeff${text}` : text;
  const page: Block[] = [
    ...(isPasted ? [{ type: "code", text: text.trimEnd() } as const] : []),
    ...(format === "tikz" ? [paragraph(voice.say(EXPORT.tikzUse))] : []),
    { type: "file", name: `automaton.${EXTENSIONS[format]}`, text: saved },
  ];
  const others = Object.entries(EXPORT_FORMATS).filter(([value]) => value !== format);
  return {
    verdict: voice.say(EXPORT.verdict, { format: phrase(EXPORT_FORMATS[format]), count: size }),
    pages: [page],
    controls: [
      {
        type: "select",
        placeholder: voice.label(EXPORT.other),
        option: "format",
        choices: others.map(([value, name]) => ({ value, label: voice.label(name) })),
        call: { command: "export", options },
        replaces: true,
      },
    ],
  };
}
