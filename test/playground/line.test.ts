import { expect, test } from "vitest";
import { optionsOf, readLine } from "../../src/playground/page/line.ts";

const command = (name, kinds) => ({
  name,
  options: Object.entries(kinds).map(([name, kind]) => ({ name, kind })),
});
const COMMANDS = [
  command("equiv", { a: "source", b: "source", a_file: "file", private: "flag" }),
  command("pump check", { language: "source", n: "integer" }),
  command("privacy", {}),
];

test.each([
  ["/equiv a:a* b: (aa)*", { a: "a*", b: "(aa)*" }],
  ["/equiv b:b a:a private:True", { a: "a", b: "b", private: true }],
  ["/Equiv a b\n->p p q\nstart: p b:a", { a: "a b\n->p p q\nstart: p", b: "a" }],
  ["/equiv a:regex: a+b", { a: "regex: a+b" }],
  ["/pump check {a^n: n > 0} n:3", { language: "{a^n: n > 0}", n: 3 }],
  ["/pump check n:three", { n: "three" }],
  ["/privacy", {}],
])("the line %j has the options %j", (line, options) => {
  expect(optionsOf(readLine(line, COMMANDS))).toEqual(options);
});

test("the start of a command's name is no command", () => {
  for (const line of ["/equi", "/equivalent", "/pump"]) expect(readLine(line, COMMANDS)).toBeUndefined();
});
