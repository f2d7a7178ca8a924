import { failures } from "../../assets/messages/failures.ts";
import { drawPicture } from "../render/draw.ts";
import { transcribe, transcribePicture } from "../render/transcript.ts";
import { type Picture, PictureTooBigError } from "../reply/pictures.ts";
import { type DrawnBlock, type DrawnReply, paragraph, type Reply } from "../reply/reply.ts";
import type { Voice } from "../reply/voice.ts";
import type { TranscriptFormat } from "./engine.ts";

const EXTENSIONS = { text: "txt", markdown: "md", latex: "tex" } as const;

async function drawn(picture: Picture, name: string, voice: Voice): Promise<DrawnBlock[]> {
  try {
    const { png, width, height } = await drawPicture(picture);
    return [
      { type: "image", name: `${name}.png`, alt: picture.alt, width, height, base64: png.toString("base64") },
    ];
  } catch (error) {
    if (!(error instanceof PictureTooBigError)) throw error;
    return [
      paragraph(voice.say(failures.tooBigToDraw)),
      { type: "file", name: `${name}.txt`, text: transcribePicture(picture) },
    ];
  }
}

/** One page, counted from 0, or all pages in a row, or the whole reply as a file. */
export async function drawReply(
  reply: Reply,
  view: number | "all" | TranscriptFormat,
  voice: Voice,
): Promise<DrawnReply> {
  const { verdict, pages, notes = [] } = reply;
  if (view !== "all" && typeof view === "string") {
    const file: DrawnBlock = {
      type: "file",
      name: `nerode.${EXTENSIONS[view]}`,
      text: transcribe(reply, view),
    };
    return { verdict, blocks: [file], notes: [], pageCount: 1 };
  }
  const blocks: DrawnBlock[] = [];
  let pictures = 0;
  for (const block of view === "all" ? pages.flat() : (pages[view] ?? [])) {
    if (block.type === "text" || block.type === "code" || block.type === "file") blocks.push(block);
    else blocks.push(...(await drawn(block, `${String(++pictures).padStart(2, "0")}-${block.type}`, voice)));
  }
  return { verdict, blocks, notes, pageCount: pages.length };
}
