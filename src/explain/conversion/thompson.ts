import { THOMPSON } from "../../../assets/messages/constructions.ts";
import { RESULTS } from "../../../assets/messages/results.ts";
import { buildNfa, type Transition } from "../../core/automata/nfa.ts";
import type { Stage, ThompsonConstruction } from "../../core/regex/thompson.ts";
import { writeRegex } from "../../notation/regex/write.ts";
import { PICTURE_LIMITS } from "../../reply/pictures.ts";
import { type Block, paragraph } from "../../reply/reply.ts";
import { clip } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { diagramBlocks } from "../automaton.ts";
import type { Step } from "../result.ts";

/** One picture for each operator, with the arrows that it adds marked. */
export function explainThompson(construction: ThompsonConstruction, voice: Voice): Step[] {
  const intro = [paragraph(voice.say(THOMPSON.intro))];
  if (construction.nfa.size > PICTURE_LIMITS.nodes)
    return [[...intro, paragraph(voice.say(RESULTS.stepsLeftOut))]];
  const steps = construction.stages.flatMap((stage): Step[] => {
    const { regex } = stage;
    if (!("parts" in regex || "inner" in regex)) return [];
    return [[paragraph(voice.say(THOMPSON[regex.type])), ...stageDiagram(construction, stage, voice)]];
  });
  return [intro, ...steps];
}

function stageDiagram({ nfa, transitions }: ThompsonConstruction, stage: Stage, voice: Voice): Block[] {
  const { start, end } = stage;
  const local = (first: number): Transition[] =>
    transitions
      .slice(first, stage.transitionsEnd)
      .map(([from, symbol, to]) => [from - start, symbol, to - start]);
  const part = buildNfa({
    alphabet: nfa.alphabet,
    size: end - start + 1,
    nameOf: (state) => nfa.nameOf(start + state),
    starts: [0],
    accepting: [end - start],
    transitions: local(stage.firstTransition),
  });
  const added = new Set(local(stage.firstOwnTransition).map(String));
  return diagramBlocks(part, voice, {
    title: clip(writeRegex(stage.regex, voice.conventions), 80),
    edgeEmphasis: (transition) => (added.has(String(transition)) ? "run" : undefined),
  });
}
