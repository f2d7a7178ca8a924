/** Tasks whose answer is judged by its language, so that the task's input may be any notation, and may be secret. */
const LANGUAGE_TASKS = ["dfa", "nfa", "regex", "grammar", "minimize"] as const;

export type Task = (typeof LANGUAGE_TASKS)[number] | "rounds" | "pairs" | "subset" | "product" | "epsilon";

export function asksForLanguage(task: string): boolean {
  return LANGUAGE_TASKS.some((each) => each === task);
}
