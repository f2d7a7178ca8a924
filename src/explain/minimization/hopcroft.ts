import { HOPCROFT } from "../../../assets/messages/minimize.ts";
import type { Dfa } from "../../core/automata/dfa.ts";
import { traceHopcroft } from "../../core/minimization/hopcroft-steps.ts";
import { byAcceptance, classesOf } from "../../core/minimization/partition.ts";
import { type Block, paragraph } from "../../reply/reply.ts";
import { code, joinText } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { showSet } from "../spelling.ts";

/** One step for each splitter and symbol, with what it cuts and the work list after it. */
export function explainHopcroft(dfa: Dfa, voice: Voice): Block[][] {
  const show = (states: readonly number[]): string => showSet(states, dfa.nameOf);
  const blocks = classesOf(byAcceptance(dfa)).map((block) => code(show(block)));
  if (blocks.length === 1) return [[paragraph(voice.say(HOPCROFT.oneBlock))]];
  const steps = traceHopcroft(dfa).steps.map(({ splitter, symbol, sources, splits, workList }, index) => {
    const tried = { splitter: show(splitter), symbol: dfa.alphabet[symbol], sources: show(sources) };
    const cuts = splits.map(([inside, outside]) =>
      voice.say(HOPCROFT.cuts, { inside: show(inside), outside: show(outside) }),
    );
    const waiting = workList.toReversed().map(show).join(", ") || voice.label(HOPCROFT.empty);
    return [
      voice.say(HOPCROFT.step, { number: index + 1, ...tried }),
      ...(cuts.length > 0 ? cuts : [voice.say(HOPCROFT.cutsNothing)]),
      voice.say(HOPCROFT.workList, { blocks: waiting }),
    ];
  });
  return [
    voice.say(HOPCROFT.start, { blocks: joinText(blocks, ", ") }),
    ...steps.map((lines) => joinText(lines, "\n")),
    voice.say(HOPCROFT.done),
  ].map((text) => [paragraph(text)]);
}
