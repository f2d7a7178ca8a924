import type { DrawnBlock, DrawnReply, TextFile } from "../reply/reply.ts";
import { unstyled } from "../reply/text.ts";

/** A whole page in one file: plain text, or HTML when it must carry pictures that the message cannot. */
export function pageAsFile({ verdict, blocks, notes }: DrawnReply, leftOut: readonly DrawnBlock[]): TextFile {
  const all: DrawnBlock[] = [
    { type: "text", text: verdict },
    ...blocks.filter((block) => block.type !== "file" || leftOut.includes(block)),
    ...notes.map((text) => ({ type: "text" as const, text })),
  ];
  if (!leftOut.some((block) => block.type === "image")) {
    return { type: "file", name: "reply.txt", text: `${all.map(asText).join("\n\n")}\n` };
  }
  const head = '<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width">';
  return { type: "file", name: "reply.html", text: [head, ...all.map(asHtml)].join("\n") };
}

function asText(block: DrawnBlock): string {
  if (block.type === "text") return unstyled(block.text);
  if (block.type === "image") return `[${block.alt}]`;
  return block.type === "file" ? `${block.name}\n${block.text}` : block.text;
}

function asHtml(block: DrawnBlock): string {
  const escaped = asText(block).replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return block.type === "image"
    ? `<p><img style="max-width:100%" alt="${escaped}" src="data:image/png;base64,${block.base64}"></p>`
    : `<pre style="white-space:pre-wrap">${escaped}</pre>`;
}
