import { DRAFT, FORMAT_NAMES, READING } from "../../../assets/messages/notation.ts";
import { LISTS } from "../../../assets/messages/notation-tables.ts";
import { phrase } from "../../reply/message.ts";
import type { Refusal } from "../../reply/refusal.ts";
import { declare, namesDeclared } from "../declare.ts";
import { Draft } from "../draft.ts";
import type { Context, Format, Input } from "../format.ts";
import { movesIn, outputIn, symbolsIn, withOutput } from "../label.ts";
import { marked } from "../marks.ts";
import { lookAlike, nameIn } from "../names.ts";
import { excerpt, type Token } from "../passage.ts";
import { isRemark, skip } from "../remarks.ts";
import { keyOf, targetAndOutput, targetsIn } from "../table/rows.ts";
import { isList, type List, listIn } from "./scan.ts";

export const listFormat: Format = {
  name: FORMAT_NAMES.list,
  prefixes: ["list", "liste"],
  detect: isList,
  read: (passage, context) => new ListReader(listIn(passage), context).read(),
};

/** Looking for slips compares each new name with all others. Beyond this many states, nobody typed the list. */
const MOST_TYPED_STATES = 300;

class ListReader {
  private readonly draft: Draft;
  private readonly states = new Map<string, number>();
  private readonly announced: ReadonlySet<string>;
  /** What `λ(p, a) = x` says, by state and symbol. */
  private readonly written = new Map<string, string>();

  constructor(
    private readonly list: List,
    private readonly context: Context,
  ) {
    this.draft = new Draft(list.rest, context);
    this.announced = namesDeclared(list);
  }

  /** Sources come first, since only they show whether a target `{p,q}` is a set or one state. */
  read(): Input {
    const { list, draft, context } = this;
    for (const line of list.others) {
      if (!isRemark(line.text)) throw this.unreadable(line);
      skip(line.text, context);
    }
    if (list.symbolsLast) context.note(phrase(LISTS.symbolsLast));
    const sources = list.statements.map(({ from, label, output }) => {
      const state = this.stateOf(...withOutput(from));
      if (output && !label) draft.outputs.set(state, outputIn(output.text));
      if (output && label)
        for (const symbol of symbolsIn(label)) this.written.set(`${state} ${symbol}`, outputIn(output.text));
      return state;
    });
    // In `δ(p,a) = δ(p,b) = q`, transitions wait for their target.
    const waiting: { from: number; label: Token }[] = [];
    for (const [index, { label, to, output }] of list.statements.entries()) {
      if (label && (to || !output)) waiting.push({ from: sources[index], label });
      if (to) for (const { from, label } of waiting.splice(0)) this.addMoves(from, label, to);
    }
    if (waiting.length > 0) throw this.unreadable(waiting[0].label);
    this.noteTwins();
    declare(draft, list, context);
    return draft.finish();
  }

  private addMoves(from: number, label: Token, to: Token): void {
    const { draft } = this;
    const isState = (key: string): boolean => this.states.has(key);
    const [cell, output] = targetAndOutput(to, isState, to.text.startsWith("("));
    if (
      label.text.includes(",") &&
      /^\{?\(.*,/.test(to.text) &&
      !targetsIn(to, isState).every((name) => isState(keyOf(name)))
    ) {
      throw this.list.rest.refusal(
        label,
        phrase(DRAFT.stack, { label: excerpt(label.text) }),
        phrase(DRAFT.stackFix),
      );
    }
    const isMoore = draft.outputs.size > 0;
    for (const { symbol } of movesIn(label)) if (symbol !== "" && symbol !== "Σ") draft.symbols.add(symbol);
    for (const name of targetsIn(cell, isState)) {
      this.checkSpelling(name);
      const target = this.stateOf(name, isMoore ? output : undefined);
      if (this.written.size === 0 && (isMoore || output === undefined)) draft.edge(from, label, target);
      else {
        for (const symbol of symbolsIn(label)) {
          draft.move({
            from,
            symbol,
            to: target,
            output: this.written.get(`${from} ${symbol}`) ?? output,
            token: label,
          });
        }
      }
    }
  }

  private stateOf(token: Token, output?: string): number {
    const { draft, states } = this;
    const { name, start, accepting } = marked(token);
    const state = states.get(keyOf(name)) ?? draft.state(name.text);
    states.set(keyOf(name), state);
    if (start) draft.starts.add(state);
    if (accepting) draft.accepting.add(state);
    if (output === undefined) return state;
    if ((draft.outputs.get(state) ?? output) !== output) {
      throw this.list.rest.refusal(
        name,
        phrase(LISTS.twoOutputs, { name: excerpt(name.text) }),
        phrase(LISTS.twoOutputsFix),
      );
    }
    draft.outputs.set(state, output);
    return state;
  }

  private checkSpelling(target: Token): void {
    const key = keyOf(target);
    const isVouchedFor =
      this.states.has(key) || this.announced.has(key) || marked(target).name.text !== target.text;
    const meant =
      isVouchedFor || this.states.size > MOST_TYPED_STATES
        ? undefined
        : lookAlike(nameIn(target.text), this.draft.names);
    if (meant === undefined) return;
    throw this.list.rest.refusal(
      target,
      phrase(LISTS.onlyTarget, { name: excerpt(target.text) }),
      phrase(READING.didYouMean, { name: meant }),
    );
  }

  /** A phone capitalizes the first word of a line, which makes two states of `z1` and `Z1`. */
  private noteTwins(): void {
    const byLowerCase = new Map<string, string>();
    for (const name of this.draft.names) {
      const twin = byLowerCase.get(name.toLowerCase());
      if (twin !== undefined) this.context.note(phrase(LISTS.twins, { name, twin }));
      byLowerCase.set(name.toLowerCase(), name);
    }
  }

  private unreadable(token: Token): Refusal {
    return this.list.rest.refusal(
      token,
      phrase(LISTS.unreadable, { text: excerpt(token.text) }),
      phrase(LISTS.unreadableFix),
    );
  }
}
