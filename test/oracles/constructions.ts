import fc from "fast-check";
import { bruteAccepts, wordsUpTo } from "./automata.ts";

export const AB = ["a", "b"];

/** The words up to a length that pass a test, spelled out, shortest first. */
export function wordsWhere(test, length = 5, alphabet = AB): string[] {
  return wordsUpTo(alphabet, length)
    .filter((word) => test(word))
    .map((word) => word.join(""));
}

export function languageOf(nfa, length = 5): string[] {
  return wordsWhere((word) => bruteAccepts(nfa, word), length, nfa.alphabet);
}

function patternOf(regex): string {
  if (regex.type === "empty") return "[]";
  if (regex.type === "epsilon") return "";
  if (regex.type === "symbol") return regex.symbol;
  if (regex.parts) return `(?:${regex.parts.map(patternOf).join(regex.type === "union" ? "|" : "")})`;
  return `(?:${patternOf(regex.inner)})${{ star: "*", plus: "+", optional: "?" }[regex.type]}`;
}

/** What JavaScript's own engine matches. */
export function matchesOf(regex, length = 5): string[] {
  const pattern = new RegExp(`^${patternOf(regex)}$`);
  return wordsWhere((word) => pattern.test(word.join("")), length);
}

export function anyRegex(depth = 3) {
  const symbols = [...AB, ...AB, ...AB].map((symbol) => ({ type: "symbol", symbol }));
  const leaf = fc.constantFrom(...symbols, { type: "epsilon" }, { type: "empty" });
  if (depth === 0) return leaf;
  const inner = anyRegex(depth - 1);
  const parts = fc.array(inner, { minLength: 2, maxLength: 3 });
  return fc.oneof(
    leaf,
    fc.record({ type: fc.constant("union"), parts }),
    fc.record({ type: fc.constant("concat"), parts }),
    fc.record({ type: fc.constantFrom("star", "star", "plus", "optional"), inner }),
  );
}

/** A grammar from rules such as "S>aSb" and "S>". Capitals are nonterminals. */
export function grammarOf(...written) {
  const symbolsOf = (side) => [...side].map((name) => ({ name, terminal: !/[A-Z]/.test(name) }));
  const rules = written
    .map((rule) => rule.split(">").map(symbolsOf))
    .map(([left, right]) => ({ left, right }));
  const symbols = rules.flatMap(({ left, right }) => [...left, ...right]);
  const names = (terminal) => symbols.filter((s) => s.terminal === terminal).map((s) => s.name);
  const nonterminals = [...new Set(names(false))];
  return {
    alphabet: [...new Set([...AB, ...names(true)])].sort(),
    nonterminals,
    start: nonterminals[0],
    rules,
  };
}

export function anyGrammar(shape: "right" | "left" | "context-free" = "context-free") {
  const strings = (letters, maxLength) => fc.string({ unit: fc.constantFrom(...letters), maxLength });
  const right =
    shape === "context-free"
      ? strings("aabbSAB", 3)
      : fc.tuple(strings("ab", 2), strings("SAB", 1)).map(([w, n]) => (shape === "right" ? w + n : n + w));
  return fc
    .array(fc.tuple(fc.constantFrom(..."SAB"), right), { minLength: 2, maxLength: 7 })
    .map((rules) => grammarOf(...rules.map((rule) => rule.join(">"))));
}

/** The short words of a context-free grammar, as the least fixed point of its rules. */
export function generatedBy(grammar, length = 5): string[] {
  const words = new Map(grammar.nonterminals.map((name) => [name, new Set()]));
  const total = () => [...words.values()].reduce((sum, some) => sum + some.size, 0);
  for (let before = -1; before < total(); ) {
    before = total();
    for (const { left, right } of grammar.rules) {
      let made = [""];
      for (const { name, terminal } of right) {
        const tails = terminal ? [name] : [...words.get(name)];
        const longer = made.flatMap((head) => tails.map((tail) => head + tail));
        made = [...new Set(longer.filter((word) => word.length <= length))];
      }
      for (const word of made) words.get(left[0].name).add(word);
    }
  }
  return wordsWhere((word) => words.get(grammar.start).has(word.join("")), length, grammar.alphabet);
}

export function anyMachine(kind = fc.constantFrom("mealy", "moore"), maxSize = 4) {
  const exactly = (length, item) => fc.array(item, { minLength: length, maxLength: length });
  return fc
    .tuple(kind, fc.integer({ min: 1, max: maxSize }), fc.constantFrom(0, -1))
    .chain(([kind, size, min]) =>
      fc.record({
        kind: fc.constant(kind),
        alphabet: fc.constant(AB),
        size: fc.constant(size),
        nameOf: fc.constant((state) => `q${state}`),
        start: fc.nat(size - 1),
        next: exactly(2 * size, fc.integer({ min, max: size - 1 })).map((next) => Int32Array.from(next)),
        outputs: exactly(kind === "moore" ? size : 2 * size, fc.constantFrom("x", "x", "x", "y", "")),
      }),
    );
}

/** The output of each step, after the one before the first symbol, and then "stop" if a transition is missing. */
export function traceOf({ kind, alphabet, next, outputs, start }, word, from = start): string[] {
  const trace = [kind === "moore" ? outputs[from] : ""];
  let state = from;
  for (const symbol of word) {
    const cell = state * alphabet.length + alphabet.indexOf(symbol);
    state = next[cell];
    if (state < 0) return [...trace, "stop"];
    trace.push(outputs[kind === "moore" ? state : cell]);
  }
  return trace;
}

/** The short words of an automaton in a result. */
export function wordsOfJson({ alphabet, start, accepting, transitions }, length = 4): string[] {
  const after = (states, symbol) =>
    transitions.filter(([from, read]) => read === symbol && states.has(from)).map(([, , to]) => to);
  const closed = (some) => {
    const states = new Set(some);
    for (const state of states) for (const to of after(new Set([state]), "")) states.add(to);
    return states;
  };
  const ends = (word) => word.reduce((states, symbol) => closed(after(states, symbol)), closed(start));
  return wordsWhere((word) => accepting.some((state) => ends(word).has(state)), length, alphabet);
}
