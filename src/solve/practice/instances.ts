import { TASKS } from "../../../assets/messages/exercises.ts";
import { asNfa } from "../../core/automata/dfa.ts";
import {
  dfasToMultiply,
  dfaToMinimize,
  nfaToDeterminize,
  nfaWithEpsilonMoves,
} from "../../core/exercises/automata.ts";
import { Dice, type Level } from "../../core/exercises/dice.ts";
import { randomDescription } from "../../core/exercises/properties.ts";
import { randomRegex } from "../../core/exercises/regexes.ts";
import { writeRegex } from "../../notation/regex/write.ts";
import { writeTable } from "../../notation/table/write.ts";
import type { Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import type { Task } from "../check/exercise.ts";
import { describe, numbered } from "./building.ts";
import { nonRegularLanguage } from "./non-regular.ts";
import { automatonOf } from "./regexes.ts";

interface Instance {
  /** What `/check` takes as `input` and `b`, or the language for a pumping proof. */
  readonly input: string;
  readonly b?: string;
  /** The task in words. If it is there, `input` is a solution and must stay hidden. */
  readonly description?: Text;
}

/** A generated input for a task. One seed always gives the same. A product is meant as an intersection. */
export function instanceOf(task: Task | "pumping", level: Level, seed: number, voice: Voice): Instance {
  const dice = new Dice(seed);
  const { q, n } = voice.letters;
  switch (task) {
    case "dfa": {
      const { properties, dfa } = randomDescription(dice, level);
      const description = voice.say(TASKS.dfa, { language: describe(properties, voice) });
      return { input: writeTable(asNfa(numbered(dfa, voice))), description };
    }
    case "nfa":
    case "grammar":
      return { input: writeRegex(randomRegex(dice, level)) };
    case "regex":
      return { input: writeTable(automatonOf(randomRegex(dice, level), voice)) };
    case "minimize":
    case "rounds":
    case "pairs":
      return { input: writeTable(asNfa(dfaToMinimize(dice, level, q))) };
    case "subset":
      return { input: writeTable(nfaToDeterminize(dice, level, q)) };
    case "epsilon":
      return { input: writeTable(nfaWithEpsilonMoves(dice, level, q)) };
    case "product": {
      const [input, b] = dfasToMultiply(dice, level).map((dfa) => writeTable(asNfa(dfa)));
      return { input, b };
    }
    case "pumping":
      return { input: nonRegularLanguage(dice, level, n).language };
  }
}
