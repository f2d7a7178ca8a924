import { COMBINE } from "../../../assets/messages/combine.ts";
import { CONVERT } from "../../../assets/messages/convert.ts";
import type { Desk, Solution } from "../../command/command.ts";
import { isContextFree, linearSide } from "../../core/grammar/chomsky.ts";
import { toGrammar } from "../../core/grammar/from-automaton.ts";
import type { Grammar } from "../../core/grammar/grammar.ts";
import { grammarRegularity } from "../../core/grammar/regularity.ts";
import { grammarUnion } from "../../core/grammar/union.ts";
import { listing, passingOn } from "../../explain/result.ts";
import { showList } from "../../explain/spelling.ts";
import type { Input } from "../../notation/format.ts";
import { writeGrammar } from "../../notation/grammar/write.ts";
import { type AutomatonJson, toJson } from "../../notation/json.ts";
import type { Control } from "../../reply/controls.ts";
import { paragraph } from "../../reply/reply.ts";
import { lean } from "../conversion/route.ts";
import { regularOf } from "../regular.ts";

/** The union as a grammar. It is regular if both languages were given in a regular form. */
export async function uniteGrammars(
  inputs: readonly Input[],
  otherWays: readonly Control[],
  desk: Desk,
): Promise<Solution<{ text: string; automaton?: AutomatonJson }>> {
  const { voice, note } = desk;
  const typed = inputs.map((input) =>
    input.kind === "grammar" && isContextFree(input.grammar) ? input.grammar : null,
  );
  const sides = typed.map((grammar) => (grammar ? linearSide(grammar) : "right"));
  const grammars: Grammar[] = [];
  for (const [side, grammar] of typed.entries()) {
    if (grammar && !(sides[side] === "left" && sides.includes("right"))) {
      grammars.push(grammar);
      continue;
    }
    const route = { nfa: await regularOf(inputs[side], desk, "ab"[side]), steps: () => [] };
    const made = toGrammar(lean(route, inputs[side], desk).nfa, "right", voice.conventions.epsilonRules);
    note(voice.say(COMBINE.madeRightLinear, { side: "AB"[side] }));
    if (made.losesEpsilon) note(voice.say(CONVERT.losesEpsilon));
    grammars.push(made.grammar);
  }

  const { grammar, renamed } = grammarUnion(grammars[0], grammars[1]);
  const text = writeGrammar(grammar, voice.conventions);
  const regularity = grammarRegularity(grammar, voice.letters.q);
  const automaton = "nfa" in regularity ? toJson(regularity.nfa) : undefined;
  const names = showList(renamed, ({ of, from, to }) => `${from} → ${to} (${of})`);
  const recipe = [
    voice.say(COMBINE.grammarRecipe, { start: grammar.start }),
    ...(renamed.length > 0 ? [voice.say(COMBINE.renamed, { names })] : []),
  ];
  return {
    result: { text, automaton },
    passOn: () => text,
    reply: () => ({
      verdict: voice.say(COMBINE.grammarVerdict, { count: grammar.rules.length }),
      pages: [[listing(text), ...recipe.map(paragraph)]],
      controls: automaton
        ? [...passingOn(text, ["derive", "classify", "toDfa", "compare"], voice), ...otherWays]
        : passingOn(text, ["derive", "classify"], voice),
    }),
  };
}
