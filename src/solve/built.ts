import { RESULTS } from "../../assets/messages/results.ts";
import type { Desk, Solution } from "../command/command.ts";
import { isDeterministic } from "../core/automata/complete.ts";
import { kindOf, type Nfa, statesOf } from "../core/automata/nfa.ts";
import { diagramBlocks, type Marks } from "../explain/automaton.ts";
import { paged } from "../explain/pages.ts";
import { type NextStep, passingOn, resultAsText, type Step } from "../explain/result.ts";
import { type AutomatonJson, toJson } from "../notation/json.ts";
import { writeTable } from "../notation/table/write.ts";
import type { Control } from "../reply/controls.ts";
import type { Text } from "../reply/text.ts";

/** Past this many characters in the names of a table's cells, numbers serve better. */
const MOST_NAME_CHARACTERS = 500_000;

export interface Account {
  readonly verdict: Text;
  readonly marks?: Marks;
  /** A few words under the diagram. */
  readonly summary?: Step;
  readonly steps: readonly Step[];
  /** Other ways to show the same construction. */
  readonly controls?: readonly Control[];
}

/** The solution of a command that builds an automaton: its diagram, the steps, its table as text. */
export function builtAutomaton(
  built: Nfa,
  { voice, note }: Desk,
  account: () => Account,
): Solution<{ text: string; automaton: AutomatonJson }> {
  let characters = 0;
  const tooLong = statesOf(built).some((state) => {
    characters += built.nameOf(state).length * (built.alphabet.length + 1);
    return characters > MOST_NAME_CHARACTERS && built.nameOf(state).length > 8;
  });
  if (tooLong) note(voice.say(RESULTS.numbered));
  const nfa = tooLong ? { ...built, nameOf: (state: number): string => `${voice.letters.q}${state}` } : built;
  const text = writeTable(nfa);
  return {
    result: { text, automaton: toJson(nfa) },
    passOn: () => text,
    reply() {
      const { verdict, marks, summary = [], steps, controls = [] } = account();
      const next: NextStep[] = [
        "minimize",
        "run",
        isDeterministic(nfa) ? "toGrammar" : "toDfa",
        kindOf(nfa) === "epsilon-nfa" ? "toNfa" : "toRegex",
        "compare",
      ];
      return {
        verdict,
        pages: [
          [...diagramBlocks(nfa, voice, marks), ...summary],
          ...paged([...steps, resultAsText(text, voice)]),
        ],
        controls: [...passingOn(text, next, voice), ...controls],
      };
    },
  };
}
