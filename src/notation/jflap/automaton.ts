import { JFLAP } from "../../../assets/messages/drawing-formats.ts";
import { acceptingStates, statesOf, transitionsOf } from "../../core/automata/nfa.ts";
import { thompson } from "../../core/regex/thompson.ts";
import { phrase } from "../../reply/message.ts";
import { Draft } from "../draft.ts";
import type { Context, Input } from "../format.ts";
import { rangeIn } from "../label.ts";
import { isEpsilon } from "../names.ts";
import { excerpt, type Passage } from "../passage.ts";
import { readExpression } from "./expression.ts";
import { child, children, type Element, requiredChild } from "./xml.ts";

type Type = "fa" | "mealy" | "moore";

/** Version 4 has no `<automaton>` element and no names for states. */
export async function readAutomaton(
  root: Element,
  type: Type,
  passage: Passage,
  context: Context,
): Promise<Input> {
  const automaton = child(root, "automaton") ?? root;
  const draft = new Draft(passage, context);
  const states = new Map<string, number>();
  for (const element of children(automaton, "state")) {
    const id = element.attributes.id?.trim();
    if (id === undefined || states.has(id)) {
      const reason =
        id === undefined
          ? phrase(JFLAP.lacks, { name: "state", part: "id" })
          : phrase(JFLAP.sameId, { id: excerpt(id) });
      throw passage.refusal(element.token, reason, phrase(JFLAP.saveAgain));
    }
    const state = draft.newState(element.attributes.name?.trim() || `q${id}`);
    states.set(id, state);
    if (child(element, "initial")) draft.starts.add(state);
    if (child(element, "final")) draft.accepting.add(state);
    if (type === "moore") draft.outputs.set(state, child(element, "output")?.text ?? "");
  }
  const labels = new LabelReader(draft, passage, context);
  for (const transition of children(automaton, "transition")) {
    const [from, to] = ["from", "to"].map((end) => {
      const { text, token } = requiredChild(transition, end, passage);
      const state = states.get(text.trim());
      if (state !== undefined) return state;
      throw passage.refusal(token, phrase(JFLAP.unknownId, { id: excerpt(text) }), phrase(JFLAP.saveAgain));
    });
    const read = child(transition, "read") ?? { ...transition, text: "" };
    if (type === "fa") await labels.connect(from, read, to);
    else {
      const output = type === "mealy" ? (child(transition, "transout")?.text ?? "") : undefined;
      for (const symbol of labels.choicesIn(read))
        draft.move({ from, symbol, to, output, token: read.token });
    }
  }
  return draft.finish();
}

/** Reads labels as JFLAP does, except where students rarely mean that. */
class LabelReader {
  private added = 0;
  private readonly noted = new Set<string>();

  constructor(
    private readonly draft: Draft,
    private readonly passage: Passage,
    private readonly context: Context,
  ) {}

  async connect(from: number, read: Element, to: number): Promise<void> {
    if (isWhole(read)) return this.draft.move({ from, symbol: read.text, to });
    if (/^\s*[∅øØ]\s*$|[^\s,]\s*\*|[^\s,]\s*[+|]\s*[^\s,]|\([^,]+\)/.test(read.text))
      return this.splice(from, read, to);
    for (const word of this.choicesIn(read)) {
      const [last = "", ...before] = [...word].reverse();
      if (before.length > 0) this.noteOnce("sequence", word);
      let state = from;
      for (const symbol of before.reverse()) {
        const next = this.freshState();
        this.draft.move({ from: state, symbol, to: next });
        state = next;
      }
      this.draft.move({ from: state, symbol: last, to });
    }
  }

  choicesIn(read: Element): string[] {
    if (isWhole(read) || read.text === "") return [read.text];
    const label = read.text.trim();
    const pieces = label.split(",").map((piece) => piece.trim());
    const isList = pieces.length > 1 && !pieces.includes("");
    if (isList) this.noteOnce("list", label);
    return (isList ? pieces : [label]).flatMap((piece) => {
      if (piece !== "" && !isEpsilon(piece)) return rangeIn(/^\[(.-.)\]$/.exec(piece)?.[1] ?? "") ?? piece;
      this.noteOnce("epsilon", piece || "␣");
      return "";
    });
  }

  /** Puts the automaton of an expression between two states. */
  private async splice(from: number, read: Element, to: number): Promise<void> {
    const input = await readExpression(read, this.passage, { note: this.context.note });
    if (input.kind !== "regex") throw new Error("An expression was read as something else");
    this.noteOnce("expression", read.text);
    const nfa = thompson(input.regex, input.alphabet);
    const inner = statesOf(nfa).map(() => this.freshState());
    for (const start of nfa.starts) this.draft.move({ from, symbol: "", to: inner[start] });
    for (const end of acceptingStates(nfa)) this.draft.move({ from: inner[end], symbol: "", to });
    for (const [p, symbol, q] of transitionsOf(nfa)) {
      this.draft.move({ from: inner[p], symbol: nfa.alphabet[symbol] ?? "", to: inner[q] });
    }
  }

  private freshState(): number {
    return this.draft.newState(`t${++this.added}`);
  }

  private noteOnce(kind: "list" | "epsilon" | "sequence" | "expression", label: string): void {
    if (!this.noted.has(kind)) this.context.note(phrase(JFLAP[kind], { label: excerpt(label) }));
    this.noted.add(kind);
  }
}

/** Our own files mark a label that is one symbol however it looks. JFLAP ignores the mark. */
function isWhole(read: Element): boolean {
  return read.attributes.symbol === "whole";
}
