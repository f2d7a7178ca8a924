import type { Desk } from "../command/command.ts";
import { explainReading } from "../explain/reading.ts";
import type { Input } from "../notation/format.ts";
import { type ReadOptions, readSource } from "../notation/read.ts";
import type { Source } from "../notation/source.ts";
import { plain, type Text } from "../reply/text.ts";

/** Reads any notation, and notes how it was read. Notes on the inputs `a` and `b` say which they are about. */
export async function readInput(source: Source, desk: Desk, options: ReadOptions = {}): Promise<Input> {
  const { input, notes } = await readSource(source, options);
  const [, side] = /^([ab])(?:_file)?$/.exec(source.option) ?? [];
  const note = (text: Text): void => desk.note(side ? [...plain(`${side.toUpperCase()}: `), ...text] : text);
  note(explainReading(input, desk.voice));
  for (const assumption of notes) note(desk.voice.tell(assumption));
  return input;
}
