import { FIND } from "../../assets/messages/find.ts";
import type { Find, Mistake } from "../notation/chat/find.ts";
import type { Button } from "../reply/controls.ts";
import { phrase } from "../reply/message.ts";
import { Refusal } from "../reply/refusal.ts";
import { type Block, paragraph, type Reply } from "../reply/reply.ts";
import { clip, joinText } from "../reply/text.ts";
import type { Voice } from "../reply/voice.ts";
import { explainReading } from "./reading.ts";

/** Three buttons for each, and one to compare, are all that a message holds. */
const LETTERS = ["A", "B", "C"];
const LONGEST_QUOTATION = 300;

/** Says what was found in a message and how it was read, and offers the next steps. */
export function explainFinds(finds: readonly Find[], mistakes: readonly Mistake[], voice: Voice): Reply {
  const offered = finds.slice(0, LETTERS.length);
  const unread = mistakes
    .slice(0, 2)
    .map((mistake) =>
      paragraph(
        mistake instanceof Refusal
          ? voice.say(FIND.unread, { reason: mistake.reason })
          : voice.say(FIND.tooLarge),
      ),
    );
  const controls = offered.flatMap((find, index) => buttonsFor(find, LETTERS[index], voice));
  if (finds.length > 1) {
    const [a, b] = finds.map(({ source }) => source.text);
    controls.unshift({
      type: "button",
      style: "primary",
      label: voice.label(FIND.compare),
      call: { command: "equiv", options: { a, b } },
    });
  }
  return {
    verdict: voice.say(FIND.found, { count: finds.length }),
    pages: [[...offered.flatMap((find, index) => blocksFor(find, LETTERS[index], voice)), ...unread]],
    notes: finds.length > offered.length ? [voice.say(FIND.more, { count: offered.length })] : [],
    controls,
  };
}

function blocksFor(
  { source, reading: { input, format, notes } }: Find,
  letter: string,
  voice: Voice,
): Block[] {
  const reading = joinText(
    [explainReading(input, voice), ...notes.slice(0, 3).map((note) => voice.tell(note))],
    "\n",
  );
  if (source.fileName) return [paragraph(voice.say(FIND.inFile, { letter, name: source.fileName, reading }))];
  return [
    paragraph(voice.say(FIND.inText, { letter, format: phrase(format.name), reading })),
    { type: "code", text: clip(source.text, LONGEST_QUOTATION) },
  ];
}

function buttonsFor({ source }: Find, letter: string, voice: Voice): Button[] {
  return (["show", "minimize", "run"] as const).map((command) => ({
    type: "button",
    label: voice.label(FIND[command], { letter }),
    call: { command, options: { input: source.text } },
    ...(command === "run" && { asks: ["words"] }),
  }));
}
