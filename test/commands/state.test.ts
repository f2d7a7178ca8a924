import { expect, test } from "vitest";
import { EXAMPLES } from "../../assets/examples.ts";
import { refusalOf, solve } from "../harness/solve.ts";

const input = EXAMPLES["seven-states"].text;
const areEquivalent = async (a, b) => (await solve("equiv", { a, b })).result.equivalent;

test("K(z), L(z) and Lᵏ(z) are the words to, from and shortly after a state", async () => {
  const { result } = await solve("state", { input, state: "z1", k: 2 });
  expect(await areEquivalent(result.reaching, "a*b")).toBe(true);
  expect(await areEquivalent(result.accepted, "b(a|b)*|(a|b)*bb(a|b)*")).toBe(true);
  expect(result.upToK).toEqual(["b", "ba", "bb"]);
});

test("two states part at the length of their shortest separating word, or never", async () => {
  const apart = await solve("state", { input, state: "z0", other: "z4" });
  expect(apart.result.separatedBy).toBe("b");
  expect(apart.text).toContain("they are 0-equivalent and part at k = 1");
  expect((await solve("state", { input, state: "z0", other: "z3" })).result.separatedBy).toBe("");
  const together = await solve("state", { input, state: "z1", other: "z4" });
  expect(together.result.separatedBy).toBeNull();
  expect(together.verdict).toContain("z1 and z4 are equivalent");
});

test("the states of an NFA have languages too, and an unreachable state has no words that reach it", async () => {
  const { result } = await solve("state", {
    input: "a b; ->p {p,q} p; q - r; *r - -; u r -",
    state: "u",
    other: "q",
  });
  expect(result).toEqual({ reaching: "∅", accepted: "a", separatedBy: "a" });
});

test("a state is found however its name is typed, and a slip gets a suggestion", async () => {
  for (const state of ["z₁", " z_1", "z_{1}"]) {
    expect((await solve("state", { input, state })).verdict).toContain("state z1");
  }
  const subsets = "a; ->{p} {p,q}; *{p,q} {p,q}";
  expect((await solve("state", { input: subsets, state: "{q, p}" })).result.accepted).toBe("a*");
  expect((await refusalOf("state", { input, state: "zO" })).text).toContain("Did you mean z0?");
  const unknown = await refusalOf("state", { input, state: "z0", other: "nine" });
  expect(unknown).toMatchObject({ option: "other", text: expect.stringContaining("The states are z0, z1") });
});

test("too many words up to k are refused with the limit", async () => {
  expect(await refusalOf("state", { input, state: "z3", k: 40 })).toMatchObject({
    code: "limit",
    option: "k",
  });
});
