import { READING } from "../../assets/messages/notation.ts";
import { DECLARED } from "../../assets/messages/notation-tables.ts";
import { phrase } from "../reply/message.ts";
import { type Declaration, type Declarations, membersOf } from "./declarations.ts";
import type { Draft } from "./draft.ts";
import type { Context } from "./format.ts";
import { symbolsIn } from "./label.ts";
import { lookAlike, nameIn } from "./names.ts";
import { excerpt, type Token } from "./passage.ts";
import { inside } from "./split.ts";

/** Marks the start and accepting states of a draft, and adds the states and symbols that only a declaration names. */
export function declare(draft: Draft, declarations: Declarations, context: Context): void {
  const { rest } = declarations;
  const declared = resolved(draft, declarations);
  for (const { role, members } of declared) {
    if (role === "states") for (const { text } of members) draft.state(text);
    if (role !== "alphabet") continue;
    const symbols = members.flatMap(symbolsIn).filter((symbol) => symbol !== "");
    const stray = [...draft.symbols].find((symbol) => !symbols.includes(symbol));
    if (stray !== undefined) context.note(phrase(DECLARED.straySymbol, { symbol: stray }));
    for (const symbol of symbols) draft.symbols.add(symbol);
  }
  const stateOf = (token: Token): number => {
    const state = draft.find(token.text);
    if (state !== undefined) return state;
    const meant = lookAlike(nameIn(token.text), draft.names);
    const fix =
      meant === undefined ? phrase(DECLARED.unknownFix) : phrase(READING.didYouMean, { name: meant });
    throw rest.refusal(token, phrase(DECLARED.unknown, { name: excerpt(token.text) }), fix);
  };
  for (const { role, value, members } of declared) {
    if (role !== "start" && role !== "accepting") continue;
    const isOneName =
      draft.find(value.text) !== undefined && members.some(({ text }) => draft.find(text) === undefined);
    const states = (isOneName ? [value] : members).map(stateOf);
    const marks = role === "start" ? draft.starts : draft.accepting;
    if (marks.size > 0 && states.some((state) => !marks.has(state)))
      context.note(phrase(DECLARED.added, { names: excerpt(value.text) }));
    for (const state of states) marks.add(state);
  }
}

/** Books differ in their letters: S is the start or all states, and E the accepting states or the alphabet. */
function resolved(draft: Draft, { declared, tuple }: Declarations): Declaration[] {
  const all = [...declared, ...inTuple(draft, tuple, declared)];
  const startsElsewhere =
    draft.starts.size > 0 || all.some(({ role, key }) => role === "start" && key !== "S");
  return all.map((declaration) => {
    const { key, members } = declaration;
    if (key === "S" && startsElsewhere && members.length > 1) return { ...declaration, role: "states" };
    const areSymbols =
      members.length > 0 &&
      members.every(({ text }) => draft.symbols.has(text) && draft.find(text) === undefined);
    if ((key === "E" || key === "I") && areSymbols) return { ...declaration, role: "alphabet" };
    return declaration;
  });
}

/** The first two entries are the states and Σ, in either order. The start and F follow, with δ anywhere. */
function inTuple(draft: Draft, tuple: readonly Token[], declared: readonly Declaration[]): Declaration[] {
  const entries = tuple.filter(({ text }) => !/^(?:δ|Δ|delta|λ)$|^\{.*(?:→|\([^()]*,)/s.test(text));
  const isSet = (entry: Token): boolean => entry.text === "∅" || inside(entry, "{") !== undefined;
  const as = (role: Declaration["role"], value: Token): Declaration => ({
    role,
    key: "",
    value,
    members: membersOf(value),
  });
  const known = (entry: Token): number =>
    membersOf(entry).filter(({ text }) => draft.find(text) !== undefined).length;
  const [first, second, ...later] = entries;
  if (!second) return [];
  const swapped = first.text === "Σ" || (isSet(first) && isSet(second) && known(second) > known(first));
  const [states, alphabet] = swapped ? [second, first] : [first, second];
  const found = [as("states", states), as("alphabet", alphabet)].filter(({ value }) => isSet(value));

  const named = (entry: Token): boolean => declared.some(({ key }) => nameIn(key) === nameIn(entry.text));
  const sets = tuple.length === 5 ? later.filter(isSet) : [];
  const bare = later.filter((entry) => !isSet(entry) && !named(entry));
  const start =
    bare.find((entry) => known(entry) > 0) ??
    (later.at(-1) !== sets[0] && !named(later[1] ?? first) ? sets[0] : undefined);
  const accepting = sets.findLast((set) => set !== start);
  return [
    ...found,
    ...(start ? [as("start", start)] : []),
    ...(accepting ? [as("accepting", accepting)] : []),
  ];
}
