import { Dice } from "../../core/exercises/dice.ts";
import type { Topic } from "../../core/exercises/progress.ts";
import type { Recipe } from "../../core/exercises/recipe.ts";
import type { Voice } from "../../reply/voice.ts";
import { dfaFromDescription, nerodeClasses } from "./building.ts";
import type { Exercise, Generator } from "./exercise.ts";
import { minimizing } from "./minimize.ts";
import { pumping } from "./pumping.ts";
import { regexes } from "./regexes.ts";
import { products, subsets } from "./tables.ts";
import { wordsInAndOut } from "./words.ts";

const GENERATORS: Readonly<Record<Topic, Generator>> = {
  words: wordsInAndOut,
  dfa: dfaFromDescription,
  subset: subsets,
  product: products,
  regex: regexes,
  minimize: minimizing,
  classes: nerodeClasses,
  pumping,
};

/** An exercise is never stored: its recipe gives it again, in any language and notation. */
export async function exerciseOf({ topic, level, seed }: Recipe, voice: Voice): Promise<Exercise> {
  return GENERATORS[topic](new Dice(seed), level, voice);
}
