import { DRAFT } from "../../assets/messages/notation.ts";
import { buildNfa, EPSILON, type Nfa } from "../core/automata/nfa.ts";
import { checkLimit } from "../core/limits.ts";
import { type Machine, NO_TARGET } from "../core/machines/machine.ts";
import { type Alphabet, alphabetOf } from "../core/word.ts";
import { phrase } from "../reply/message.ts";
import type { Context, Input } from "./format.ts";
import { movesIn } from "./label.ts";
import { nameIn } from "./names.ts";
import { excerpt, type Passage, type Token } from "./passage.ts";

interface Move {
  readonly from: number;
  /** "" is ε. */
  readonly symbol: string;
  readonly to: number;
  /** What a Mealy machine writes. */
  readonly output?: string;
  /** Where the move is written, for errors. */
  readonly token?: Token;
}

const BEGINNING: Token = { text: "", at: 0 };

/** Collects what a format finds, and makes an automaton of it, or a machine if there are outputs. */
export class Draft {
  readonly names: string[] = [];
  readonly starts = new Set<number>();
  readonly accepting = new Set<number>();
  /** Symbols of Σ. Those of moves are added as they come. */
  readonly symbols = new Set<string>();
  /** What each state of a Moore machine writes. */
  readonly outputs = new Map<number, string>();
  private readonly indices = new Map<string, number>();
  private readonly primes = new Map<string, number>();
  private readonly moves: Move[] = [];
  private readonly onAnySymbol: Move[] = [];

  constructor(
    private readonly passage: Passage,
    private readonly context: Context,
  ) {}

  /** The state of this name, made on first use. `q0`, `q_0` and `q₀` are one state. */
  state(name: string): number {
    const plain = nameIn(name);
    return this.indices.get(plain) ?? this.newState(plain);
  }

  find(name: string): number | undefined {
    return this.indices.get(nameIn(name));
  }

  /** For formats that tell states apart by an id: a name that is taken gets a prime or a number. */
  newState(name: string): number {
    checkLimit("states", this.names.length + 1);
    let free = name;
    while (this.indices.has(free)) {
      const count = (this.primes.get(name) ?? 0) + 1;
      this.primes.set(name, count);
      free = count === 1 ? `${name}'` : `${name}'${count}`;
    }
    this.indices.set(free, this.names.length);
    return this.names.push(free) - 1;
  }

  move(move: Move): void {
    checkLimit("transitions", this.moves.push(move));
    if (move.symbol !== "") checkLimit("symbols", this.symbols.add(move.symbol).size);
  }

  /** An edge with a normalized label such as `a,b`, `ε`, `0-9`, `Σ`, `'+'` or `a/x`. */
  edge(from: number, label: Token, to: number): void {
    if (/^[^']*→/.test(label.text)) {
      throw this.passage.refusal(
        label,
        phrase(DRAFT.stack, { label: excerpt(label.text) }),
        phrase(DRAFT.stackFix),
      );
    }
    const moves = movesIn(label);
    if (moves.length === 0) {
      const ends = { from: this.names[from], to: this.names[to] };
      throw this.passage.refusal(label, phrase(DRAFT.noLabel, ends), phrase(DRAFT.noLabelFix));
    }
    for (const { symbol, output } of moves) {
      const move = { from, symbol, to, output, token: label };
      if (symbol === "Σ" && !label.text.includes("'")) this.onAnySymbol.push(move);
      else this.move(move);
    }
  }

  finish(): Extract<Input, { kind: "automaton" | "machine" }> {
    const { names, context, passage } = this;
    if (names.length === 0)
      throw passage.refusal(BEGINNING, phrase(DRAFT.noStates), phrase(DRAFT.noStatesFix));
    const alphabet = alphabetOf(this.symbols, context.alphabet ?? []);
    for (const move of this.onAnySymbol) {
      if (alphabet.length === 0)
        throw passage.refusal(move.token ?? BEGINNING, phrase(DRAFT.noSigma), phrase(DRAFT.noSigmaFix));
      for (const symbol of alphabet) this.move({ ...move, symbol });
    }
    if (this.starts.size === 0) {
      this.starts.add(0);
      context.note(phrase(DRAFT.firstStarts, { state: names[0] }));
    }
    const compound = alphabet.find(
      (long) => long.length > 1 && [...long].every((short) => this.symbols.has(short)),
    );
    if (compound) context.note(phrase(DRAFT.oneSymbol, { symbol: compound }));
    const writes = this.outputs.size > 0 || this.moves.some((move) => move.output !== undefined);
    return writes
      ? { kind: "machine", machine: this.machine(alphabet) }
      : { kind: "automaton", nfa: this.nfa(alphabet) };
  }

  private nfa(alphabet: Alphabet): Nfa {
    const { names, starts, accepting } = this;
    const indices = new Map(alphabet.map((symbol, index) => [symbol, index]));
    if (accepting.size === 0) this.context.note(phrase(DRAFT.noneAccepts));
    return buildNfa({
      alphabet,
      size: names.length,
      nameOf: (state) => names[state],
      starts,
      accepting,
      transitions: this.moves.map(({ from, symbol, to }) => [from, indices.get(symbol) ?? EPSILON, to]),
    });
  }

  private machine(alphabet: Alphabet): Machine {
    const { names, passage } = this;
    const kind = this.outputs.size > 0 ? "moore" : "mealy";
    checkLimit("transitions", names.length * alphabet.length);
    if (this.starts.size > 1)
      throw passage.refusal(BEGINNING, phrase(DRAFT.manyStarts), phrase(DRAFT.manyStartsFix));
    if (this.accepting.size > 0) this.context.note(phrase(DRAFT.acceptingIgnored));
    const next = new Int32Array(names.length * alphabet.length).fill(NO_TARGET);
    const written = new Array<string>(next.length).fill("");
    for (const { from, symbol, to, output, token = BEGINNING } of this.moves) {
      const where = { state: names[from], symbol };
      if (symbol === "")
        throw passage.refusal(token, phrase(DRAFT.silentMove, where), phrase(DRAFT.oneMoveFix));
      if (kind === "moore" && output)
        throw passage.refusal(token, phrase(DRAFT.bothOutputs), phrase(DRAFT.bothOutputsFix));
      const cell = from * alphabet.length + alphabet.indexOf(symbol);
      if (next[cell] !== NO_TARGET && (next[cell] !== to || written[cell] !== (output ?? ""))) {
        throw passage.refusal(token, phrase(DRAFT.twoMoves, where), phrase(DRAFT.oneMoveFix));
      }
      next[cell] = to;
      written[cell] = output ?? "";
    }
    const outputs = kind === "mealy" ? written : names.map((_, state) => this.outputs.get(state) ?? "");
    const [start] = this.starts;
    return { kind, alphabet, size: names.length, nameOf: (state) => names[state], start, next, outputs };
  }
}
