import { FORMAT_NAMES, READING } from "../../../assets/messages/notation.ts";
import { LISTS } from "../../../assets/messages/notation-tables.ts";
import { phrase } from "../../reply/message.ts";
import { type Declarations, declarationsIn } from "../declarations.ts";
import { declare } from "../declare.ts";
import { Draft } from "../draft.ts";
import type { Context, Format, Input } from "../format.ts";
import { movesIn, outputIn, symbolsIn, withOutput } from "../label.ts";
import { marked } from "../marks.ts";
import { isNothing, lookAlike, nameIn } from "../names.ts";
import { excerpt, type Passage, type Token } from "../passage.ts";
import { isRemark, skip } from "../remarks.ts";
import { inside, items } from "../split.ts";
import { isCorner } from "../table/header.ts";
import { keyOf, targetsIn } from "../table/rows.ts";
import { type Statement, statementsIn } from "./statements.ts";

export const listFormat: Format = {
  name: FORMAT_NAMES.list,
  prefixes: ["list", "liste"],
  detect: isList,
  read: readList,
};

const HEADER =
  /^(?:from|von|source|(?:current )?state|zustand)\W+(?:symbol|input|eingabe|read|label|zeichen|mit)\W+(?:to|nach|target|next|folgezustand)(?: state)?\W*$/i;

function parsed(passage: Passage): Declarations & { statements: Statement[]; others: Token[] } {
  const declarations = declarationsIn(passage);
  const blank = ([text]: readonly string[]): string => " ".repeat(text.length);
  const body = declarations.rest
    .replace(/"|^sep=.$/gm, blank)
    .replace(/[^\n]+/g, ([line]) => (HEADER.test(line.replace(/^\W+/, "")) ? blank([line]) : line));
  const { text, at } = { text: body.text.trim(), at: body.text.search(/\S/) };
  const set = inside({ text, at }, "{");
  const all = [...statementsIn(set ? body.overwritten(" ".repeat(set.at) + set.text) : body)];
  return {
    ...declarations,
    statements: all.filter((one) => "from" in one),
    others: all.filter((one) => "text" in one),
  };
}

function isList(passage: Passage): boolean {
  const cut = passage.text.indexOf("\n", 5000);
  const { statements, others, declared, tuple } = parsed(
    passage.slice(0, cut < 0 ? 20_000 : Math.min(cut, 20_000)),
  );
  const moves = statements.filter(({ label }) => label);
  const strange = others.filter(({ text }) => !isRemark(text));
  if (moves.some(({ bare }) => !bare))
    return moves.length >= strange.length + (/[δ,-]/.test(passage.text) ? 0 : 1);
  if (moves.length === 0) return strange.some(({ text }) => /^δ ?\([^()]*\) ?=|^\S+ ?-\S+→/.test(text));
  if (
    strange.length * 3 > moves.length ||
    (moves.length === 1 && declared.length + tuple.length === 0 && !/→/.test(passage.text))
  )
    return false;

  // `p a q` is a row of a table if its middle is a state too, unless no line can be the header.
  const key = (token?: Token): string => (token ? keyOf(marked(token).name) : "");
  const names = new Set(moves.flatMap(({ from, to }) => [key(from), key(to)]));
  if (isCorner(moves[0].from.text) || moves.some(({ label }) => isNothing(label?.text ?? ""))) return false;
  const recurs = moves.slice(1).some(({ from }) => key(from) === key(moves[0].from));
  return moves.every(({ label }) => !names.has(key(withOutput(label ?? moves[0].from)[0])))
    ? others.length === 0 || recurs || moves.every(({ label }) => !label?.text.includes("/"))
    : recurs && others.length === 0;
}

function readList(passage: Passage, context: Context): Input {
  const list = parsed(passage);
  for (const line of list.others) {
    if (!isRemark(line.text))
      throw passage.refusal(
        line,
        phrase(LISTS.unreadable, { text: excerpt(line.text) }),
        phrase(LISTS.unreadableFix),
      );
    skip(line.text, context);
  }
  const draft = new Draft(passage, context);
  const states = new Map<string, number>();
  const stateOf = (token: Token): number => {
    const { name, start, accepting } = marked(token);
    const state = states.get(keyOf(name)) ?? draft.state(name.text);
    states.set(keyOf(name), state);
    if (start) draft.starts.add(state);
    if (accepting) draft.accepting.add(state);
    return state;
  };
  const sources = list.statements.map(({ from, label, output }) => {
    const [name, written] = withOutput(from);
    const state = stateOf(name);
    const moore = output && !label ? outputIn(output.text) : written;
    if (moore !== undefined) draft.outputs.set(state, moore);
    return state;
  });
  const isMoore = draft.outputs.size > 0;
  const mealy = new Map<string, string>();
  for (const [index, { label, output }] of list.statements.entries()) {
    if (label && output)
      for (const symbol of symbolsIn(label)) mealy.set(`${sources[index]} ${symbol}`, outputIn(output.text));
  }

  const declared = new Set(list.declared.flatMap(({ members }) => members.map(keyOf)));
  const known = draft.names.slice(0, 1000);
  const targetOf = (name: Token): number => {
    const isNew =
      !states.has(keyOf(name)) &&
      !declared.has(keyOf(name)) &&
      list.tuple.length === 0 &&
      draft.names.length < 1000;
    const meant =
      isNew && marked(name).name.text === name.text ? lookAlike(nameIn(name.text), known) : undefined;
    if (meant === undefined) return stateOf(name);
    throw passage.refusal(
      name,
      phrase(LISTS.onlyTarget, { name: excerpt(name.text) }),
      phrase(READING.didYouMean, { name: meant }),
    );
  };
  for (const [index, { label, output }] of list.statements.entries()) {
    if (!label || output) continue;
    // In `δ(p,a) = δ(p,b) = q` the target comes later.
    let next = index;
    while (next + 1 < list.statements.length && next < index + 300 && !list.statements[next].to) next++;
    const { to } = list.statements[next];
    if (!to)
      throw passage.refusal(
        label,
        phrase(LISTS.unreadable, { text: excerpt(label.text) }),
        phrase(LISTS.unreadableFix),
      );
    const [cell, written] = targetAndOutput(to, (key) => states.has(key));
    const from = sources[index];
    for (const { symbol } of movesIn(label)) if (symbol !== "" && symbol !== "Σ") draft.symbols.add(symbol);
    for (const name of targetsIn(cell, (key) => states.has(key))) {
      const target = targetOf(name);
      if (written !== undefined && isMoore) draft.outputs.set(target, written);
      if ((written === undefined || isMoore) && mealy.size === 0) draft.edge(from, label, target);
      else
        for (const symbol of symbolsIn(label))
          draft.move({
            from,
            symbol,
            to: target,
            output: mealy.get(`${from} ${symbol}`) ?? written,
            token: label,
          });
    }
  }
  declare(draft, list, context);
  return draft.finish();
}

/** `q/x`, or `(q, x)` where q is a state and the pair is none. */
function targetAndOutput(to: Token, isState: (key: string) => boolean): [Token, string?] {
  const pair = isState(keyOf(to)) ? [] : items(inside(to, "(") ?? { text: "", at: 0 }, ",");
  return pair.length === 2 && isState(keyOf(pair[0])) ? [pair[0], outputIn(pair[1].text)] : withOutput(to);
}
