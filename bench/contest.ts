import type { Nfa } from "../src/core/automata/nfa.ts";
import type { Trial } from "./measure.ts";

/** The answer to `equivalent` is 1 or 0, and to the others the number of states. */
export type Task = "minimize" | "determinize" | "equivalent";

/** Runs a task once for each list of operands. Building its own form of the operands is not timed. */
export type Contestant = (task: Task, operands: readonly (readonly Nfa[])[]) => Promise<Trial[]>;
