import { CharSet, DFA, type FABuilder, NFA } from "refa";
import { acceptingStates, type Nfa, statesOf, transitionsOf } from "../../src/core/automata/nfa.ts";
import type { Contestant, Task } from "../contest.ts";
import { type Trial, timed } from "../measure.ts";

export const refa: Contestant = async (task, operands) => {
  const trials: Trial[] = [];
  for (const automata of operands) trials.push(await timed(prepare(task, automata)));
  return trials;
};

function prepare(task: Task, automata: readonly Nfa[]): () => number {
  const options = { maxCharacter: automata[0].alphabet.length - 1 };
  if (task === "determinize") {
    const nfa = NFA.fromBuilder(filled(new NFA.Builder(NFA.nodeFactory), automata[0]), options);
    return () => DFA.fromFA(nfa, DFA.nodeFactory).countNodes();
  }
  const dfas = automata.map((dfa) => DFA.fromBuilder(filled(new DFA.Builder(DFA.nodeFactory), dfa), options));
  return () => {
    for (const dfa of dfas) dfa.minimize();
    return task === "minimize" ? dfas[0].countNodes() : Number(dfas[0].structurallyEqual(dfas[1]));
  };
}

function filled<Node, Builder>(builder: Builder & FABuilder<Node, CharSet>, nfa: Nfa): Builder {
  const none = CharSet.empty(nfa.alphabet.length - 1);
  const labels = nfa.alphabet.map((_, symbol) => none.union([{ min: symbol, max: symbol }]));
  const nodes = statesOf(nfa).map((state) =>
    state === nfa.starts[0] ? builder.initial : builder.createNode(),
  );
  for (const state of acceptingStates(nfa)) builder.makeFinal(nodes[state]);
  for (const [from, symbol, to] of transitionsOf(nfa))
    builder.linkNodes(nodes[from], nodes[to], labels[symbol]);
  return builder;
}
