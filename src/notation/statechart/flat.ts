import { CHART_SYNTAX } from "../../../assets/messages/notation-statecharts.ts";
import { NO_TARGET } from "../../core/machines/machine.ts";
import { ROOT } from "../../core/statecharts/chart.ts";
import { phrase } from "../../reply/message.ts";
import { Refusal } from "../../reply/refusal.ts";
import { Draft } from "../draft.ts";
import type { Context, Input } from "../format.ts";
import { outputIn } from "../label.ts";
import { statesFrom } from "../outline.ts";
import { excerpt, type Passage } from "../passage.ts";
import { ACCEPTING, type StateDiagram } from "./diagram.ts";
import { textOf } from "./labels.ts";

const ACTIVITY = /^do ?\/(.*)$/;

/**
 * A diagram with no nesting, guards or outputs is an automaton. With outputs it is a machine when it
 * says so, or when it answers every event in every state, for then no event is ever ignored.
 */
export function readFlat(
  diagram: StateDiagram,
  passage: Passage,
  context: Context,
  isMachine: boolean,
): Input | undefined {
  const { vertices, arrows } = diagram;
  const unquoted = (label: string): string => textOf(label).replace(/'[^']*'|\[\w-\w\]/g, "");
  const labels = arrows.map(({ label }) => unquoted(label.text));
  const descriptions = vertices.flatMap((vertex) => vertex.descriptions.map(({ text }) => unquoted(text)));
  const isNested = vertices
    .slice(1)
    .some(({ parent, kind }) => parent !== ROOT || !/^(?:simple|initial|final)$/.test(kind));
  if (isNested || vertices[ROOT].regions > 1 || labels.some((label) => /\[./.test(label))) return undefined;
  const behaviours = descriptions.filter((text) => text.includes("/"));
  const outputs = [...labels.filter((label) => /\/./.test(label)), ...behaviours];
  if (outputs.length === 0 || isMachine) return drafted(diagram, passage, context);
  const isPlain = (text: string): boolean => /^(?:(?:^|, ?)[\p{L}\p{N}_]+ ?\/ ?[\p{L}\p{N}_]+)+$/u.test(text);
  const isUniform =
    behaviours.length === 0 ||
    (outputs.length === behaviours.length && behaviours.every((text) => ACTIVITY.test(text)));
  const isSingle = vertices.every(({ kind, descriptions }) => kind !== "final" && descriptions.length < 2);
  return isUniform && isSingle && outputs.every(isPlain)
    ? completeMachine(diagram, passage, context)
    : undefined;
}

function completeMachine(diagram: StateDiagram, passage: Passage, context: Context): Input | undefined {
  try {
    const input = drafted(diagram, passage, { ...context, note: () => {} });
    const isComplete = input.kind === "machine" && !input.machine.next.includes(NO_TARGET);
    return isComplete ? drafted(diagram, passage, context) : undefined;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

function drafted({ vertices, arrows }: StateDiagram, passage: Passage, context: Context): Input {
  const draft = new Draft(passage, context);
  const simple = [...vertices.keys()].filter((vertex) => vertices[vertex].kind === "simple");
  const states = statesFrom(
    simple.map((vertex) => textOf(vertices[vertex].name) || "q"),
    draft,
  );
  const stateOf = new Map(simple.map((vertex, index) => [vertex, states[index]]));
  for (const [vertex, state] of stateOf) {
    if (vertices[vertex].accepting) draft.accepting.add(state);
    for (const text of vertices[vertex].descriptions.map(({ text }) => textOf(text))) {
      const [, output] = ACTIVITY.exec(text) ?? [];
      if (output !== undefined) draft.outputs.set(state, outputIn(output.trim()));
      else if (ACCEPTING.test(text)) draft.accepting.add(state);
      else context.note(phrase(CHART_SYNTAX.description, { text: excerpt(text) }));
    }
  }
  for (const { from, to, label: written } of arrows) {
    const label = { ...written, text: textOf(written.text) };
    const [tail, isMark] = [stateOf.get(from), label.text === "" || ACCEPTING.test(label.text)];
    if (tail !== undefined && !stateOf.has(to) && isMark) {
      draft.accepting.add(tail);
      continue;
    }
    if (!stateOf.has(to)) {
      stateOf.set(to, draft.newState(vertices[to].name || "end"));
      draft.accepting.add(draft.names.length - 1);
    }
    const head = stateOf.get(to) as number;
    if (tail === undefined) {
      draft.starts.add(head);
      if (label.text !== "") context.note(phrase(CHART_SYNTAX.startLabel, { text: excerpt(label.text) }));
    } else if (label.text === "" && vertices[to].kind === "final") draft.accepting.add(tail);
    else {
      if (label.text === "") context.note(phrase(CHART_SYNTAX.unlabelled));
      draft.edge(tail, { ...label, text: label.text || "ε" }, head);
    }
  }
  return draft.finish();
}
