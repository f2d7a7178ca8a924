import { z } from "zod";
import { FORMAT_NAMES, JSON_INPUT, READING } from "../../assets/messages/notation.ts";
import { phrase } from "../reply/message.ts";
import { Draft } from "./draft.ts";
import type { Context, Format, Input } from "./format.ts";
import { parseJson } from "./json-syntax.ts";
import { roleOf } from "./keywords.ts";
import { isEpsilon, lookAlike } from "./names.ts";
import { excerpt, type Passage, type Token } from "./passage.ts";

export const jsonFormat: Format = {
  name: FORMAT_NAMES.json,
  prefixes: ["json"],
  verbatim: true,
  detect: ({ text }) =>
    /^\s*(?:\/\/.*\n\s*){0,9}\{\s*(?:["'“„]\w+["'”“]|states|alphabet|start|transitions)\s*:/.test(text),
  read: readJson,
};

const name = z.union([z.string(), z.number().transform(String)]);
const names = z.union([z.array(name), name.transform((one) => [one]), z.null().transform(() => [])]);
const symbol = name.nullable().transform((read) => read ?? "");
const tuple = z.tuple([name, symbol, names, name.optional()]);
const record = z.record(z.string(), z.unknown());
const edge = record.transform((fields): unknown => {
  const field = (key: RegExp): unknown => Object.entries(fields).find(([written]) => key.test(written))?.[1];
  const move = [
    field(/^(?:from|source|state)/i),
    field(/^(?:symbol|input|read|label|on)/i),
    field(/^(?:to|target|next)/i),
  ];
  return fields.output === undefined ? move : [...move, fields.output];
});
/** Besides our own triples, the two shapes that other programs write: `{from, symbol, to}` and `{p: {a: q}}`. */
const transitions = z.union([
  z.array(z.union([tuple, edge.pipe(tuple)])),
  z
    .record(z.string(), z.record(z.string(), names))
    .transform((rows) =>
      Object.entries(rows).flatMap(([from, row]) =>
        Object.entries(row).map(([read, to]): z.infer<typeof tuple> => [from, read, to]),
      ),
    ),
]);
const schema = z.object({
  alphabet: z.array(name).optional(),
  states: z.array(name).optional(),
  start: names,
  accepting: names.optional(),
  transitions,
  outputs: z.array(name).optional(),
});

function readJson(passage: Passage, context: Context): Input {
  const locate = (text: string): Token => ({
    text: `"${text}"`,
    at: Math.max(0, passage.text.indexOf(`"${text}"`)),
  });
  const parsed = schema.safeParse(fieldsOf(parseJson(passage), context));
  if (!parsed.success) {
    const field = String(parsed.error.issues[0].path[0]);
    throw passage.refusal(locate(field), phrase(JSON_INPUT.badField, { field }), phrase(JSON_INPUT.shapeFix));
  }
  const { alphabet, states, start, accepting = [], transitions, outputs = [] } = parsed.data;
  const unlisted = (text: string, field: string, listed: readonly string[]): never => {
    const meant = lookAlike(text, listed);
    const fix =
      meant === undefined
        ? phrase(JSON_INPUT.unlistedFix, { field })
        : phrase(READING.didYouMean, { name: meant });
    throw passage.refusal(locate(text), phrase(JSON_INPUT.unlisted, { name: excerpt(text), field }), fix);
  };

  const draft = new Draft(passage, context);
  const mentioned = states ?? [
    ...start,
    ...transitions.flatMap(([from, , to]) => [from, ...to]),
    ...accepting,
  ];
  const indices = new Map([...new Set(mentioned)].map((state) => [state, draft.newState(state)]));
  const stateOf = (state: string): number => indices.get(state) ?? unlisted(state, "states", mentioned);
  const sigma = new Set(alphabet);
  for (const symbol of sigma) if (symbol !== "") draft.symbols.add(symbol);
  for (const state of start) draft.starts.add(stateOf(state));
  for (const state of accepting) draft.accepting.add(stateOf(state));
  if (outputs.length > 0 && outputs.length !== states?.length) {
    throw passage.refusal(locate("outputs"), phrase(JSON_INPUT.outputs), phrase(JSON_INPUT.outputsFix));
  }
  for (const [index, output] of outputs.entries()) draft.outputs.set(stateOf(mentioned[index]), output);
  for (const [from, read, targets, output] of transitions) {
    const symbol = !sigma.has(read) && isEpsilon(read) ? "" : read;
    if (alphabet && symbol !== "" && !sigma.has(symbol)) unlisted(symbol, "alphabet", alphabet);
    for (const to of targets) draft.move({ from: stateOf(from), symbol, to: stateOf(to), output });
  }
  const sign = [...sigma].find((symbol) => /^[ελ]$/.test(symbol));
  if (sign) context.note(phrase(JSON_INPUT.letter, { sign }));
  return draft.finish();
}

/** The fields under our names, so that `final_states` is `accepting`. A whole response stands for its automaton. */
function fieldsOf(value: unknown, context: Context): Record<string, unknown> {
  let fields = record.safeParse(value).data ?? {};
  for (const wrapper of ["result", "automaton"]) fields = record.safeParse(fields[wrapper]).data ?? fields;
  const entries = Object.entries(fields).map(([key, field]): [string, unknown] => {
    const ours = /^(?:transitions?|delta|δ|edges)/i.test(key)
      ? "transitions"
      : key === "outputs"
        ? key
        : roleOf(key);
    if (!ours) context.note(phrase(JSON_INPUT.ignored, { field: excerpt(key) }));
    return [ours ?? "other", field];
  });
  return Object.fromEntries(entries);
}
