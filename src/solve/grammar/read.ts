import { CLASSIFY } from "../../../assets/messages/grammars.ts";
import type { Desk } from "../../command/command.ts";
import type { Grammar } from "../../core/grammar/grammar.ts";
import type { Source } from "../../notation/source.ts";
import { phrase } from "../../reply/message.ts";
import { Refusal } from "../../reply/refusal.ts";
import { readInput } from "../input.ts";

export async function readGrammar(source: Source, desk: Desk): Promise<Grammar> {
  const input = await readInput(source, desk);
  if (input.kind === "grammar") return input.grammar;
  throw new Refusal(phrase(CLASSIFY.notAGrammar), {
    fix: phrase(CLASSIFY.notAGrammarFix),
    option: source.option,
  });
}
