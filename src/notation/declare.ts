import { READING } from "../../assets/messages/notation.ts";
import { DECLARED } from "../../assets/messages/notation-tables.ts";
import { phrase } from "../reply/message.ts";
import { type Declaration, type Declarations, listsMoves, membersOf } from "./declarations.ts";
import type { Draft } from "./draft.ts";
import type { Context } from "./format.ts";
import type { Role } from "./keywords.ts";
import { symbolsIn } from "./label.ts";
import { marked } from "./marks.ts";
import { lookAlike, nameIn } from "./names.ts";
import { excerpt, type Passage, type Token } from "./passage.ts";
import { inside } from "./split.ts";
import { keyOf } from "./table/rows.ts";

/** Marks the start and accepting states of a draft, and adds the states and symbols that only a declaration names. */
export function declare(draft: Draft, declarations: Declarations, context: Context): void {
  const declared = resolved(draft, declarations);
  const all = (role: Role): Token[] => declared.flatMap((one) => (one.role === role ? one.members : []));

  const listed = listStates(all("states"), draft);
  const strayState = draft.names.find((_, state) => listed.size > 0 && !listed.has(state));
  if (strayState !== undefined) context.note(phrase(DECLARED.strayState, { name: strayState }));
  const symbols = new Set(all("alphabet").flatMap(symbolsIn));
  const straySymbol = [...draft.symbols].find((symbol) => symbols.size > 0 && !symbols.has(symbol));
  if (straySymbol !== undefined) context.note(phrase(DECLARED.straySymbol, { symbol: straySymbol }));
  for (const symbol of symbols) if (symbol !== "") draft.symbols.add(symbol);

  for (const { role, value, members } of declared) {
    if (role !== "start" && role !== "accepting") continue;
    const isOneName =
      draft.find(value.text) !== undefined && members.some(({ text }) => draft.find(text) === undefined);
    const states = (isOneName ? [value] : members).map((name) => stateOf(name, draft, declarations.rest));
    const marks = role === "start" ? draft.starts : draft.accepting;
    if (marks.size > 0 && states.some((state) => !marks.has(state)))
      context.note(phrase(DECLARED.added, { names: excerpt(value.text) }));
    for (const state of states) marks.add(state);
  }
}

/** The keys of all names that a declaration mentions. Such a name is no slip of the pen. */
export function namesDeclared({ declared, tuple }: Declarations): Set<string> {
  return new Set([...declared.flatMap(({ members }) => members), ...tuple.flatMap(membersOf)].map(keyOf));
}

/** The list of states may carry marks, as in `q0 (start), q1, *q2`. */
function listStates(members: readonly Token[], draft: Draft): Set<number> {
  const listed = new Set<number>();
  let state = 0;
  for (const { name, start, accepting } of members.map(marked)) {
    if (name.text !== "") state = draft.state(name.text);
    listed.add(state);
    if (start) draft.starts.add(state);
    if (accepting) draft.accepting.add(state);
  }
  return listed;
}

function stateOf(name: Token, draft: Draft, passage: Passage): number {
  const state = draft.find(name.text);
  if (state !== undefined) return state;
  const meant = lookAlike(nameIn(name.text), draft.names);
  const fix = meant === undefined ? phrase(DECLARED.unknownFix) : phrase(READING.didYouMean, { name: meant });
  throw passage.refusal(name, phrase(DECLARED.unknown, { name: excerpt(name.text) }), fix);
}

/** Books differ in their letters: S is the start or all states, and E the accepting states or the alphabet. */
function resolved(draft: Draft, { declared, tuple }: Declarations): Declaration[] {
  const all = [...declared, ...inTuple(draft, tuple, declared)];
  const startsElsewhere =
    draft.starts.size > 0 || all.some(({ role, key }) => role === "start" && key !== "S");
  const listsStates = all.some(({ role }) => role === "states");
  return all.map((declaration) => {
    const { key, members } = declaration;
    const isEveryState = members.length >= draft.names.length && !listsStates;
    if (key === "S" && members.length > 1 && (startsElsewhere || isEveryState))
      return { ...declaration, role: "states" };
    const areSymbols =
      members.length > 0 &&
      members.every(({ text }) => draft.symbols.has(text) && draft.find(text) === undefined);
    if ((key === "E" || key === "I") && areSymbols) return { ...declaration, role: "alphabet" };
    return declaration;
  });
}

/** The first two entries are the states and Σ, in either order. The start and F follow, with δ anywhere. */
function inTuple(draft: Draft, tuple: readonly Token[], declared: readonly Declaration[]): Declaration[] {
  const [first, second, ...later] = tuple.filter(
    (entry) => !/^(?:δ|Δ|delta|λ)$/.test(entry.text) && !listsMoves(entry),
  );
  if (!second) return [];
  const isSet = (entry: Token): boolean => entry.text === "∅" || inside(entry, "{") !== undefined;
  const known = (entry: Token): number =>
    membersOf(entry).filter(({ text }) => draft.find(text) !== undefined).length;
  const isDeclared = (entry: Token): boolean =>
    declared.some(({ key }) => nameIn(key) === nameIn(entry.text));
  const swapped = first.text === "Σ" || (isSet(first) && isSet(second) && known(second) > known(first));
  const [states, alphabet] = swapped ? [second, first] : [first, second];

  // Only an acceptor has two later entries. A machine has its output alphabet among them, and no F.
  const isAcceptor = later.length === 2;
  const named = later.find((entry) => !isSet(entry) && !isDeclared(entry) && known(entry) > 0);
  const start =
    named ??
    (isAcceptor && isSet(later[0]) && (isSet(later[1]) || /^[FE]$/.test(later[1].text))
      ? later[0]
      : undefined);
  const accepting = isAcceptor ? later.find((entry) => entry !== start && isSet(entry)) : undefined;
  const entries = {
    states: isSet(states) && states,
    alphabet: isSet(alphabet) && alphabet,
    start,
    accepting,
  };
  return Object.entries(entries).flatMap(([role, value]) =>
    value ? { role: role as Role, key: "", value, members: membersOf(value) } : [],
  );
}
