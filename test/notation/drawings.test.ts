import fc from "fast-check";
import { expect, test } from "vitest";
import { LimitError } from "../../src/core/limits.ts";
import { runMachine } from "../../src/core/machines/run.ts";
import { readSource } from "../../src/notation/read.ts";
import { Refusal } from "../../src/reply/refusal.ts";
import { Voice } from "../../src/reply/voice.ts";
import { regularOf } from "../../src/solve/regular.ts";
import { bruteAccepts, wordsUpTo } from "../oracles/automata.ts";

const read = (text) => readSource({ text, option: "input" });
const jflap = (type, body) => `<?xml version="1.0"?>\n<structure><type>${type}</type>\n${body}</structure>`;
const edge = (from, to, label, more = "") =>
  `<transition><from>${from}</from><to>${to}</to><read>${label}</read>${more}</transition>`;
const twoStates = (...edges) =>
  jflap("fa", `<state id="0"><initial/></state><state id="1"><final/></state>\n${edges.join("\n")}`);
const rule = (left, right) => `<production><left>${left}</left><right>${right}</right></production>`;

const LANGUAGES = [
  ["JFLAP 4 with a word as a label", twoStates(edge(0, 1, "ab"), edge(1, 0, "")), "(ab)+"],
  ["a JFLAP range", twoStates(edge(0, 1, "[0-2]")), "[012]"],
  ["a JFLAP list with λ", twoStates(edge(0, 1, "a, bb, λ")), "a|bb|"],
  [
    "JFLAP operators as symbols",
    twoStates(edge(0, 1, "+"), edge(1, 1, "*"), edge(1, 0, ",")),
    "\\+\\**(,\\+\\**)*",
  ],
  ["JFLAP edges with expressions", twoStates(edge(0, 1, "a + aa*b"), edge(1, 1, "ø")), "a|a+b"],
  ["a JFLAP expression", jflap("re", "<expression>(a+!)b*+c</expression>"), "a?b*|c"],
  ["a JFLAP grammar", jflap("grammar", rule("S", "aS|bA") + rule("A", "") + rule("A", "c")), "a*bc?"],
  [
    "DOT as in the Graphviz gallery",
    `digraph fsm {\n rankdir=LR; // comment\n node [shape = doublecircle]; q_1;\n node [shape = circle];\n "" [shape=none]\n "" -> q_0\n q_0 -> q_1 [ label = "a, b" ];\n q_1 -> q_0 [label=<&epsilon;>]\n}`,
    "[ab]+",
  ],
  [
    "DOT typed on a phone",
    "```dot\ndigraph { start —> p; p -> q [label=“a\\nb”]; q [peripheries=2] }\n```",
    "a|b",
  ],
  [
    "DOT with subgraphs, ids and a reversed edge",
    'digraph { subgraph cluster_0 { 1 [label="end" shape=doublecircle] } i [style=invis]; i -> 0; 0 -> {0 1} [label=a]; 0 -> 1 [dir=back label="\\lambda"]; 1 -> 1 [style=invis] }',
    "a+",
  ],
  [
    "TikZ as in its manual",
    String.raw`\documentclass{article}\begin{document}
\begin{tikzpicture}[shorten >=1pt,node distance=2cm,on grid,auto]
  \node[state,initial,initial text=] (q_0) {$q_0$}; % \node[state] (x) {};
  \node[state,initial text={}] (q_1) [above right=of q_0] {$q_1$};
  \node[state,accepting](q_2) [below right=of q_1] {$q_2$};
  \path[->]
  (q_0) edge node {0} (q_1) edge [bend right] node [swap] {$\varepsilon$} (q_2)
  (q_1) edge node {\texttt{1}} (q_2)
        edge [loop above] node {$0$, $2$} ();
\end{tikzpicture}\end{document}`,
    "(0[02]*1)?",
  ],
  [
    "TikZ with own styles, `to`, anchors and quotes",
    String.raw`\tikzset{z/.style={circle,draw}, ende/.style={z,double}}
\node (b) at (2,0) [ende] {B}; \node[z] (a) at (0,0) {A};
\draw[->] (-1,0) -- (a.west);
\draw[->] (a) to[out=30,in=150] node[above]{a} (b) -- (a) node[midway]{b};
\draw[<-] (b) .. controls (1,1) and (2,2) .. node{c} (a);
\path (b) edge["d"', loop right] (b);`,
    "[ac]d*(b[ac]d*)*",
  ],
  [
    "a flat Mermaid diagram",
    "```mermaid\nstateDiagram-v2\n  direction LR\n  [*] --> q0\n  q0 --> q1: a,b\n  q1 --> q0\n  q1 --> [*]\n  note right of q1\n    a --> b\n  end note\n```",
    "[ab]+",
  ],
  [
    "Mermaid pasted into one line",
    "stateDiagram-v2 [*] --> p p --> p : a p --> q : b class q accepting",
    "a*b",
  ],
  ["Mermaid with semicolons", "stateDiagram; [*]-->p; p-->q:a; q-->[*]:b", "ab"],
  [
    "flat PlantUML",
    '@startuml\nhide empty description\nstate "far away" as p\n[*] -> p\np -right-> q : 0\nq -[#red]-> q : 1\nq --> [*]\n@enduml',
    "01*",
  ],
  [
    "a Mermaid flowchart",
    'graph LR\n  s(( )) --> q0((q0))\n  q0 -- a --> q1(((q1))) -->|"b, c"| q0\n  style s fill:none',
    "a([bc]a)*",
  ],
  ["a flowchart in one line", "graph LR; p-->|a|q; classDef final stroke-width:4px; class q final", "a"],
];

test.each(LANGUAGES)("%s is read as its language", async (_, text, pattern) => {
  const nfa = await regularOf((await read(text)).input, { voice: new Voice(), note() {} });
  const words = wordsUpTo([...new Set([...nfa.alphabet, ...pattern.replace(/\W/g, "")])], 4);
  const expected = words.filter((word) => new RegExp(`^(?:${pattern})$`).test(word.join("")));
  expect(words.filter((word) => bruteAccepts(nfa, word))).toEqual(expected);
});

test.each([
  [
    jflap(
      "mealy",
      `<automaton><state id="0" name="p"><initial/></state>${edge(0, 0, "a", "<transout>x</transout>")}</automaton>`,
    ),
    "xx",
  ],
  [
    jflap(
      "moore",
      `<automaton><state id="0"><initial/><output>x</output></state>${edge(0, 0, "a", "<transout>x</transout>")}</automaton>`,
    ),
    "xxx",
  ],
  ['digraph { node [shape=record]; p [label="{p|x}"]; p -> p [label=a] }', "xxx"],
  [
    String.raw`\node[state with output, initial] (p) {$p$ \nodepart{lower} $x$}; \path (p) edge node {a} ();`,
    "xxx",
  ],
  ["stateDiagram-v2\n[*] --> p\np --> p : a / x", "xx"],
])("%s is read as a machine", async (text, output) => {
  const { input } = await read(text);
  expect(runMachine(input.machine, ["a", "a"]).output.join("")).toBe(output);
});

const MISTAKES = [
  [jflap("pda", ""), "pushdown automaton", 2],
  [jflap("turingbb", ""), "Turing machine", 2],
  [twoStates(edge(0, 7, "a")), "No state has the id", 4],
  [twoStates(edge(0, 1, "a")).slice(0, -20), "not well-formed", 4],
  [twoStates(edge(0, 1, "&x;")), "not well-formed", 4],
  ['<?xml version="1.0"?>\n<!DOCTYPE s [<!ENTITY x "aaaa">]><structure>&x;</structure>', "entities", 2],
  ["digraph {\n p -> q [label=a]\n q -> p [label=a,b]\n}", "Graphviz cannot read", 3],
  ["digraph {\n p -> q [label=a]\n q -> p\n}", "has no symbol", 3],
  ["digraph {\n 0a -> q [label=a] }", "in two", 2],
  ["digraph { p }\ndigraph { q }", "second graph", 2],
  ["graph { p -- q }", "no direction", 1],
  ["\\node[state] (q0) {0};\n\\path (q0) edge node {a} (qO);", "No node is named", 2],
  ["\\node[state] (p) {0};\n\\path (p) edge node {a (p);", "never closed", 2],
  ["\\node[state] (p) {0};\n\\foreach \\i in {1,2} {}", "do not run TeX", 2],
  ["\\node[state] (p) {0};\n\\path (p) edge node {$a, Z \\to AZ$} (p);", "pushdown", 2],
  ["\\draw (2,2) circle (3);\n\\draw (2,2) node {$q_0$};", "no named nodes", 1],
  ["stateDiagram-v2\n[*] --> p\np to q : a", "cannot read this part", 3],
  ["graph LR\np -->|a| q\nq --- p", "cannot read this part", 3],
];

test.each(MISTAKES)("%j is refused with its cause and line", async (text, cause, line) => {
  const refusal = await read(text).catch((error) => error);
  expect(refusal.message).toContain(cause);
  expect(refusal.details.place.line).toBe(line);
  expect(refusal.details.fix).toBeDefined();
});

test("a damaged drawing is read or refused at a place, and never crashes", async () => {
  const samples = [...LANGUAGES.map(([, text]) => text), ...MISTAKES.map(([text]) => text)];
  const cut = fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom("", ..."{}[]()<>\"'\\;:/\n-*0ε", "[*]", "-->"));
  const survives = fc.asyncProperty(
    fc.constantFrom(...samples),
    fc.array(cut, { maxLength: 3 }),
    async (sample, cuts) => {
      const text = cuts.reduce(
        (text, [at, length, by]) =>
          text.slice(0, at % text.length) + by + text.slice((at % text.length) + length),
        sample,
      );
      await read(text).catch((error) => {
        if (!(error instanceof LimitError || (error instanceof Refusal && error.details.place))) throw error;
      });
    },
  );
  await fc.assert(survives, { numRuns: 300 });
});
