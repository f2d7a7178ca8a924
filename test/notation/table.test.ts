import { describe, expect, test } from "vitest";
import { declarationsIn } from "../../src/notation/declarations.ts";
import { normalize } from "../../src/notation/normalize.ts";
import { Passage } from "../../src/notation/passage.ts";
import { readGrid } from "../../src/notation/table/grid.ts";
import { writeMachine, writeTable } from "../../src/notation/table/write.ts";
import { mistakeIn, read } from "../oracles/notation.ts";

/** What was read, as a one-line table. */
async function tableOf(text) {
  const { input } = await read(text);
  const table = input.kind === "machine" ? writeMachine(input.machine) : writeTable(input.nfa);
  return table.replace(/ +/g, " ").replace(/\n ?/g, "; ").replace(" δ ", "");
}

describe("a table", () => {
  test.each([
    "a b;->q0 q1 q0;*q1 q1 q0",
    "a b;\n->q0 q1 q0;\n*q1 q1 q0;",
    "a b\r=>q0 q1 q0\rq1* q1 q0",
    "a b ->q0 q1 q0 *q1 q1 q0",
    "a b; ->q0 q1 q0; *q1 q1 q0.",
    "a b\n--> q0 q1 q0\n<-- q1 q1 q0",
    "δ a b\n→q 0 q 1 q 0\n∗q 1 q 1 q 0",
    "a b / ->q0 q1 q0 / *q1 q1 q0",
    "a b, ->q0 q1 q0, *q1 q1 q0",
    '"a b; ->q0 q1 q0; *q1 q1 q0"',
    "a b\\n->q0 q1 q0\\n*q1 q1 q0",
    "a,b; ->q0,q1,q0; *q1,q1,q0",
    "a, b\n->q0: q1, q0\n*q1: q1, q0",
    "a\u00a0b\n–> q₀\u00a0q_1 q_{0}\n\\*q1 q\u200b1 q0",
    "table: a b; q0 q1 q0; q1 q1 q0; F = {q1}",
    "> a b\n> ->q0 q1 q0\n> *q1 q1 q0",
    "a b\nq0 q1 q0 start\nq1 q1 q0 final",
    "a b\nq0 q1 q0\nq1 q1 q0\nq1 is accepting",
    "   | a  b\n---+------\n->q0| q1 q0\n *q1| q1 q0",
    "┌─────┬────┬────┐\n│ δ │ a │ b │\n├─────┼────┼────┤\n│ →q0 │ q1 │ q0 │\n│ *q1 │ q1 │ q0 │\n└─────┴────┴────┘",
    "| δ | a | b | |---|---|---| | → q0 | q1 | q0 | | * q1 | q1 | q0 |",
    "| | State | a | b |\n|-|-|-|-|\n| → | q0 | q1 | q0 |\n| * | q1 | q1 | q0 |",
    "Current State | δ(q, a) | δ(q, b)\nq0 (start) | q1 | q0\nq1 (accept) | q1 | q0",
    "Sure! Here it is:\n\n| State | Input a | Input b | Meaning |\n|:-:|:-:|:-:|--|\n| → **q₀** | q₁ | q₀ | no a last |\n| **\\*q₁** | q₁ | q₀ | a last |\n\nHere, → marks the start.",
    "Blatt 3\nZustand \\ Eingabe\tEingabe\t\n\ta\tb\nq_0\tq_1\tq_0\nq_1\tq_1\tq_0\nAnfangszustand: q_0\nEndzustand: q_1",
    'sep=;\r\nSheet one;;;\r\n"";"a";"b";\r\n"->q0";"q1";"q0";\r\n;;;\r\n"*q1";"q1";"q0";\r\n',
    "Zustand,a,b,Endzustand?\nq0,q1,q0,nein\nq1,q1,q0,ja",
    "δ | q0 q1\na | q1 q1\nb | q0 q0\nStart: q0\nEnde: q1",
    "1. Q = {q0, q1},\n2. Σ = {a,b},\n3. δ is given by\n a b\nq0 q1 q0\nq1 q1 q0,\n4. q0 is the start state, and\n5. F = {q1}.",
    "\\[\\begin{array}{c|cc} & a & b \\\\ \\hline % head\n\\to q_0 & q_1 & q_0 \\\\\n{}^*q_1 & q_1 & q_0 \\end{array}\\]",
  ])("is read from %j", async (text) => {
    expect(await tableOf(text)).toBe("a b; ->q0 q1 q0; *q1 q1 q0");
  });

  test.each([
    ["a b\n->p p,q -\n*q / {p; q}", "a b; ->p {p,q} -; *q - {p,q}"],
    [',a,b\n->p,"p,q",\n*q,,"{p, q}"', "a b; ->p {p,q} -; *q - {p,q}"],
    ["a; ->{p} {q,p}; *[p,q] p,q", "a; ->{p} [p,q]; *[p,q] [p,q]"],
    ["a b; ->{p} ∅ -; ∅ ∅ ∅", "a b; ->{p} ∅ -; ∅ ∅ ∅"],
    [
      "a b; ->(p,x,1) (q,x,1) -; (q,x,1) - -; (r,x,1) - -",
      "a b; ->(p,x,1) (q,x,1) -; (q,x,1) - -; (r,x,1) - -",
    ],
    ["a b; ->p (p,q) φ; *q Φ -", "a b; ->p {p,q} -; *q - -"],
    ["+ - 0\n->s v v -\nv - - z\n*z - - -", "'+' '-' 0; ->s v v -; v - - z; *z - - -"],
    ["Mine:\n | a | b\n->a | | b\nb | | a, b", "a b; ->a - b; b - {a,b}"],
    ["0-2 a,b; ->*p p -", "0 1 2 a b; ->*p p p p - -"],
    ["Aufgabe 1\n0 1\n0 0 1\n*1 0 1", "0 1; ->0 0 1; *1 0 1"],
    ["coin push; start open start; *open open start", "coin push; ->start open start; *open open start"],
    ["a b; ->p q p; *q q p; unused p,q p,q", "a b; ->p q p; *q q p; unused {p,q} {p,q}"],
    ["a b; ->p p/0 q / 1; q q/- -", "a b; ->p p/0 q/1; q q/ε -"],
    ["a b; ->p p,0 q,1; q (q,1) p,0", "a b; ->p p/0 q/1; q q/1 p/0"],
    [
      "State | Next | | Output |\n | 0 | 1 | 0 | 1\nA | A | B | x | y\nB | B | A | y | x",
      "0 1; ->A A/x B/y; B B/y A/x",
    ],
    ["a; ->p/x q; q/y p", "a output; ->p q x; q p y"],
    ["a λ; ->p q 0; q p 1", "a output; ->p q 0; q p 1"],
    ["a λ; ->p q q; *q p -", "a ε; ->p q q; *q p -"],
  ])("%j is %j", async (text, table) => {
    expect(await tableOf(text)).toBe(table);
  });

  test.each([
    ["a; p q; *q q", "the first state, p, starts"],
    ["a; ->p p", "No state is marked as accepting"],
    ["a b; ->q0 q1 q2; *q1 q0 q1", "q2 has no row"],
    ["Homework\na; ->*p p", "Skipped as a title or remark: Homework"],
    ["a e; ->*p p p", "e is read as a symbol"],
    ["A b; ->*p p p", "A is a capital"],
    ["a b ab; ->*p p p p", "ab is read as one symbol"],
    ["x a b; ->*p p p", "x is read as the table's corner"],
    ["a; ->p q; *q q; final: p", "Both count"],
  ])("%j comes with the note %j", async (text, note) => {
    expect((await read(text)).notes.join("\n")).toContain(note);
  });

  test.each([
    ["a b\r\n→q₀ q₀ q₁\r\n∗q₁ \u200bQ₁ q₀", 3, 6, "Q₁", "Did you mean q1?"],
    ["a b; ->p p q; *q p q q", 1, 22, "q", "has 3 entries"],
    ["a b c; ->p p q; *q p q", 1, 10, "p", "asks for 3"],
    ["->p p q; *q p q", 1, 3, "p", "header with the symbols is missing"],
    ["a b; ->p {p,q q; *q p q", 1, 10, "{p,q q; *q p q", "never closed"],
    ["a a; ->*p p p", 1, 3, "a", "two columns"],
    ["a; ->{p} {p,q}; *{q} {q}", 1, 10, "{p,q}", "has no row"],
    ["a; ->q0 q0\nfinal: qo", 2, 8, "qo", "Did you mean q0?"],
    ["a b; p x y; *q q q; q q q", 1, 21, "q", "two rows"],
    ["a ε; ->p p/x p/y", 1, 14, "p/y", "move on ε"],
  ])("%j is refused at %i:%i", async (text, line, column, marked, said) => {
    const mistake = await mistakeIn(text);
    expect(mistake).toMatchObject({ line, column, marked });
    expect(`${mistake.reason} ${mistake.fix}`).toContain(said);
  });

  test("keeps the order, the names and the place of each cell in its grid", () => {
    const passage = normalize(Passage.of({ text: "b a\n*z₁ z₁ {z₀, z₉}\n->z₀ - z₁", option: "answer" }));
    const { columns, rows } = readGrid(declarationsIn(passage).rest, { note() {} });
    expect(columns.map(({ text }) => text)).toEqual(["b", "a"]);
    expect(rows.map(({ name }) => name.text)).toEqual(["z₁", "z₀"]);
    expect(passage.placeOf(rows[0].cells[1])).toMatchObject({ line: 2, column: 8, length: 8 });
  });

  test("of many rows on one line is read whole", async () => {
    const rows = Array.from({ length: 20_000 }, (_, row) => `q${row} q${(row + 7919) % 20_000}`);
    const { nfa } = (await read(`a; ${rows.join("; ")}`)).input;
    expect([nfa.size, nfa.nameOf(nfa.targets[19_999])]).toEqual([20_000, "q7918"]);
  });
});

describe("a list of transitions", () => {
  test.each([
    "δ(q0, a) = δ(q1,a) = q1, δ(q0, b) = q0, δ(q1,b) = q0. Startzustand ist q0, Endzustände sind q1",
    "M = ({q0,q1}, {a,b}, δ, q0, {q1}) mit\nδ(q0,a) = q1   δ(q0,b) = q0\nδ(q1,a) = {q1}   δ(q1,b) = q0",
    "A = ({a,b}, {q0,q1}, {(q0,a,q1),(q0,b,q0),(q1,a,q1),(q1,b,q0)}, q0, {q1})",
    "δ: Q × Σ → Q\nΔ = {(q0,a,q1), (q0,b,q0), (q1,a,q1), (q1,b,q0)}; s = q0; F = {q1}",
    "- **Start state:** \\( q_0 \\)\n- **Accept states:** \\( F = \\{q_1\\} \\)\n- **Transitions:**\n  - \\( \\delta(q_0, a) = q_1 \\)\n  - d(q0,b)=q0\n  - (q1, a) -> q1\n  - q1,b->q0",
    "q0 --a--> q1 –a–> q1 -(b)-> q0 \\xrightarrow{b} q0; *q1",
    "q0 -a-> q1, q0 -b-> q0, q1 -a-> q1, q1 -b-> q0, start q0, final q1",
    "q0 -> q1 : a\nq0 -> q0 on b\nq1 -> q1 [a]\nFrom q1 on b go to q0\nq1 ist Endzustand",
    "q0: a -> q1, b -> q0\nq1: a -> q1, b -> q0\nF = {q1}",
    "from,symbol,to\nq0,a,q1\nq0,b,q0\nq1,a,q1\nq1,b,q0\nfinal: q1",
    "q0 a q1; q0 b q0; q1 a q1; q1 b q0; accept: q1",
    "S = {q0, q1}, E = {a, b}, F = {q1}\nq0 a → q1\nq0 b → q0\nq1 a → q1\nq1 b → q0",
  ])("is read from %j", async (text) => {
    expect(await tableOf(text)).toBe("a b; ->q0 q1 q0; *q1 q1 q0");
  });

  test.each([
    ["0 0 1\n0 1 0\n1 0 1\nfinal: 1", "0 1; ->0 1 0; *1 1 -"],
    ["δ(p,a) = p, q\nδ(p,b) = ∅\nδ(q,ε) = {p}", "a b ε; ->p {p,q} - -; q - - p"],
    ["F = {q1, ..., q3}; Q = {q0, …, q3}; δ(q0,a) = q1", "a; ->q0 q1; *q1 -; *q2 -; *q3 -"],
    ["Σ = {a, b}; p -Σ-> q; *q", "a b; ->p q q; *q - -"],
    ["p -coin/-> q; q -push/ticket-> p", "coin push; ->p q/ε -; q - p/ticket"],
    ["δ(p,a)=(q,x); δ(q,a)=(p,y)", "a; ->p q/x; q p/y"],
    ["States: p, q (start), r (accept)\nq -a-> r (the last one)", "a; ->q r; *r -; p -"],
    ["Zustand Eingabe Folgezustand Ausgabe\np a q x\np b p y", "a b; ->p q/x p/y; q - -"],
    ["δ(p,a)=p; λ(p,a)=x", "a; ->p p/x"],
    ["δ(p,a)=q; δ(q,a)=p; λ(p)=0; λ(q)=1", "a output; ->p q 0; q p 1"],
    ["p/0 -a-> q/1", "a output; ->p q 0; q - 1"],
  ])("%j is %j", async (text, table) => {
    expect(await tableOf(text)).toBe(table);
  });

  test.each([
    ["δ(q0,a)=q1\nδ(q0,b) q1", "δ(q0,b) q1", "is not one"],
    ["q0 -a-> q1; q1 -b-> qO", "qO", "Did you mean q0?"],
    ["δ(p,a) = q für alle a", "für alle a", "is not one"],
    ["δ(q0,a,Z) = (q0,AZ)", "a,Z", "pushdown"],
    ["p -a/x-> p; p -a/y-> p", "a/y", "deterministic"],
    ["p/0 -a-> p/1", "p", "two different outputs"],
  ])("%j is refused at %j", async (text, marked, said) => {
    const mistake = await mistakeIn(text);
    expect(mistake.marked).toBe(marked);
    expect(`${mistake.reason} ${mistake.fix}`).toContain(said);
  });

  test("says when two names differ only in case", async () => {
    expect((await read("δ(z0,a) = Z1; δ(z1,a) = z0; F = {Z1}")).notes).toContain(
      "z1 and Z1 are read as two different states.",
    );
  });
});

test.each([
  "q0 q1 a\nq0 q0 b\nq1 q1 a\nq1 q0 b\nfinal: q1",
  "from,to,symbol\nq0,q1,a\nq0,q0,b\nq1,q1,a\nq1,q0,b\naccepting,q1,",
  "q0 (start): on a go to q1, on b go to q0\nq1 (final): on a go to q1, on b go to q0",
  "b\ta\tδ\nq0\tq1\t->q0\nq0\tq1\t*q1",
  "accepting,state,a,b\nno,q0,q1,q0\nyes,q1,q1,q0",
  "a b\n->q0 q1 q0\n((q1)) q1 q0",
  "||a b; ->q0 q1 q0; *q1 q1 q0||",
  String.raw`\begin{align*} \delta(q_0,a) &= q_1 & \delta(q_0,b) &= q_0 \\ \delta(q_1,a) &= q_1 & \delta(q_1,b) &= q_0 \end{align*} F = \{q_1\}`,
])("%j is the automaton for the words that end in a", async (text) => {
  expect(await tableOf(text)).toBe("a b; ->q0 q1 q0; *q1 q1 q0");
});

test("a first row without a mark is not taken for the header", async () => {
  await expect(read("q0 q1 q0\n*q1 q1 q0")).rejects.toThrow("header with the symbols is missing");
});
