import { diagramBlocks } from "../../explain/automaton.ts";
import { readSource } from "../../notation/read.ts";
import type { Source } from "../../notation/source.ts";
import { writeTable } from "../../notation/table/write.ts";
import type { Block, Reply } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";

/** The given inputs as students see them: a picture for an automaton, and text to copy. */
export async function pose(sources: readonly Source[], voice: Voice): Promise<Reply> {
  const blocks: Block[] = [];
  for (const [side, source] of sources.entries()) {
    const { input } = await readSource(source);
    const title = sources.length > 1 ? "AB"[side] : undefined;
    if (input.kind === "automaton")
      blocks.push(...diagramBlocks(input.nfa, voice, { title, keepTraps: true }));
    const text = input.kind === "automaton" ? writeTable(input.nfa) : source.text.trim();
    blocks.push({ type: "code", text: title && input.kind !== "automaton" ? `${title}: ${text}` : text });
  }
  return { verdict: [], pages: [blocks] };
}
