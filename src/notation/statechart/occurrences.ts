import { CHART_SYNTAX } from "../../../assets/messages/notation-statecharts.ts";
import { checkLimit } from "../../core/limits.ts";
import { type Expression, evaluate, namesIn, textOf } from "../../core/statecharts/expression.ts";
import type { Occurrence } from "../../core/statecharts/step.ts";
import { phrase } from "../../reply/message.ts";
import { lookAlike } from "../names.ts";
import { excerpt, Passage, part, type Token, tokensOf } from "../passage.ts";
import { items } from "../split.ts";
import { readWord } from "../word.ts";
import { LabelReader } from "./labels.ts";

const MOST_EVENTS = 1_000;
const NOWHERE = { values: new Map(), active: [], predicate: () => false };

/** Runs between commas or on lines, such as `coin[paid] push, coin[amount=50] push^2`. */
export function readRuns(text: string, events: readonly string[]): Occurrence[][] {
  const passage = Passage.of({ text, option: "words" });
  const runs = items({ text, at: 0 }, ",;\n");
  checkLimit("words", runs.length);
  let count = 0;
  return (runs.length > 0 ? runs : [{ text: "", at: 0 }]).map((run) =>
    tokensOf(run, /[^[]+(?:\[[^\]]*\]?)?|\[[^\]]*\]?/g).flatMap((stretch) => {
      const occurrences = occurrencesIn(stretch, events, passage);
      count += occurrences.length;
      checkLimit("wordLength", count, MOST_EVENTS);
      return occurrences;
    }),
  );
}

/** Events, of which the last may have facts in brackets. */
function occurrencesIn(stretch: Token, events: readonly string[], passage: Passage): Occurrence[] {
  const opening = stretch.text.includes("[") ? stretch.text.indexOf("[") : stretch.text.length;
  const spaced = events.filter((event) => event.includes("_")).sort((a, b) => b.length - a.length);
  const joined = spaced.reduce(
    (text, event) => text.replaceAll(event.replaceAll("_", " "), () => event),
    stretch.text.slice(0, opening).replaceAll("()", " "),
  );
  const occurrences = readWord(joined, events, { option: "words" }).map((event): Occurrence => {
    if (events.includes(event)) return { event };
    const token = { text: event, at: stretch.at + Math.max(0, stretch.text.indexOf(event)) };
    const known = lookAlike(event, events) ?? events.slice(0, 20).join(", ");
    const reason = phrase(CHART_SYNTAX.unknownEvent, { event: excerpt(event) });
    throw passage.refusal(token, reason, phrase(CHART_SYNTAX.knownEvents, { events: known }));
  });
  if (opening === stretch.text.length) return occurrences;
  const bracketed = part(stretch, opening);
  const { condition } = new LabelReader(passage, new Map()).guardIn(bracketed);
  const last = occurrences.pop();
  const facts = { predicates: new Map<string, boolean>(), values: new Map<string, number>() };
  const assume = (fact: Expression | undefined, truth: boolean): void => {
    if (!last || !fact || fact.type === "or" || (fact.type === "and" && !truth)) {
      throw passage.refusal(bracketed, phrase(CHART_SYNTAX.badFacts), phrase(CHART_SYNTAX.badFactsFix));
    }
    if (fact.type === "not") assume(fact.inner, !truth);
    else if (fact.type === "and") for (const side of [fact.left, fact.right]) assume(side, true);
    else if (fact.type === "==" && truth && fact.left.type === "name" && namesIn(fact.right).length === 0) {
      facts.values.set(fact.left.name, evaluate(fact.right, NOWHERE));
    } else facts.predicates.set(textOf(fact), truth);
  };
  assume(condition, true);
  return last ? [...occurrences, { ...last, ...facts }] : occurrences;
}
