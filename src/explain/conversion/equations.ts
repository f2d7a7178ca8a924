import { EQUATIONS } from "../../../assets/messages/constructions.ts";
import { type Nfa, statesOf } from "../../core/automata/nfa.ts";
import { ENTRY, type Equation, EXIT, type Solving } from "../../core/regex/equations.ts";
import { alternativesOf, type Term } from "../../core/regex/terms.ts";
import { writeRegex } from "../../notation/regex/write.ts";
import { type Block, paragraph } from "../../reply/reply.ts";
import { clip } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { listing, type Step } from "../result.ts";
import { subscript } from "../spelling.ts";

const LONGEST_LABEL = 28;

export function explainEquations(nfa: Nfa, { system, eliminations }: Solving, voice: Voice): Step[] {
  const { conventions } = voice;
  const numbers = statesOf(nfa).map((state) => Number(/\d{1,4}$/.exec(nfa.nameOf(state))?.[0]));
  const byName = !numbers.includes(Number.NaN) && new Set(numbers).size === nfa.size;
  const variable = (state: number): string =>
    state === ENTRY ? "L" : `X${subscript(byName ? numbers[state] : state)}`;
  const summand = ([target, term]: [number, Term]): string => {
    const text = writeRegex(term, conventions);
    if (target === EXIT) {
      return alternativesOf(term)
        .map((part) => writeRegex(part, conventions))
        .join(` ${conventions.union} `);
    }
    return (term.type === "epsilon" ? "" : term.type === "union" ? `(${text})` : text) + variable(target);
  };
  const written = (state: number, equation: Equation): string => {
    const terms = [...equation].sort(([p], [q]) => Number(p === EXIT) - Number(q === EXIT) || p - q);
    return `${variable(state)} = ${terms.map(summand).join(` ${conventions.union} `) || "∅"}`;
  };
  const lines = (equations: Iterable<[number, Equation]>): Block =>
    listing(Array.from(equations, (entry) => written(...entry)).join("\n"), "equations.txt");

  const legend = statesOf(nfa).map((state) => `${variable(state)}: ${nfa.nameOf(state)}`);
  const opening = [
    paragraph([...voice.say(EQUATIONS.intro), ...(byName ? [] : [{ text: ` (${legend.join(", ")})` }])]),
    lines(system),
    paragraph(voice.say(EQUATIONS.rule, { or: conventions.union })),
  ];
  const steps = eliminations.map(({ state, equation, solved, changed }): Step => {
    const shown = { equation: clip(written(state, equation), 300) };
    if (!equation.has(state)) return [paragraph(voice.say(EQUATIONS.substitute, shown)), lines(changed)];
    return [
      paragraph(voice.say(EQUATIONS.arden, shown)),
      lines([[state, solved]]),
      paragraph(voice.say(EQUATIONS.substituteIt)),
      lines(changed),
    ];
  });
  return [opening, ...steps];
}

/** The graph after each elimination, with its new arrows marked. Labels too long to draw are listed. */
export function explainElimination(nfa: Nfa, { system, eliminations }: Solving, voice: Voice): Step[] {
  const nameOf = (node: number): string =>
    node >= 0 ? nfa.nameOf(node) : voice.label(node === ENTRY ? EQUATIONS.entry : EQUATIONS.exit);
  const graph = new Map(system);
  const snapshot = (title: string, isNew: (from: number, to: number) => boolean): Block[] => {
    const nodes = [...graph.keys(), EXIT];
    const arrows = [...graph].flatMap(([from, equation]) =>
      Array.from(equation, ([to, term]) => ({ from, to, label: writeRegex(term, voice.conventions) })),
    );
    const listed = arrows.map(({ from, to, label }) => `${nameOf(from)} → ${nameOf(to)}: ${label}`);
    if (arrows.some(({ label }) => label.length > LONGEST_LABEL)) {
      return [paragraph([{ text: title, style: "strong" }]), listing(listed.join("\n"), "arrows.txt")];
    }
    const edges = arrows.map(({ from, to, label }) => ({
      from: nodes.indexOf(from),
      to: nodes.indexOf(to),
      label,
      emphasis: isNew(from, to) ? ("run" as const) : undefined,
    }));
    const alt = clip(voice.label(EQUATIONS.alt, { title, arrows: listed.join("; ") }), 1_000);
    const states = nodes.map((node) => ({
      label: nameOf(node),
      start: node === ENTRY,
      accepting: node === EXIT,
    }));
    return [{ type: "diagram", title, alt, nodes: states, edges }];
  };

  const extended = snapshot(voice.label(EQUATIONS.extended), (from, to) => from === ENTRY || to === EXIT);
  const steps = eliminations.map(({ state, solved, changed }) => {
    graph.delete(state);
    for (const [user, equation] of changed) graph.set(user, equation);
    const title = voice.label(EQUATIONS.without, { state: nameOf(state) });
    return snapshot(title, (from, to) => changed.has(from) && solved.has(to));
  });
  return [[paragraph(voice.say(EQUATIONS.elimination)), ...extended], ...steps];
}
