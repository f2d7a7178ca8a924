import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type Nfa, transitionsOf } from "../../src/core/automata/nfa.ts";
import type { Contestant } from "../contest.ts";
import { MissingPeer } from "../measure.ts";

const JAR = process.env.BRICS_JAR ?? "/usr/share/java/automaton.jar";
const DRIVER = fileURLToPath(new URL("Brics.java", import.meta.url));

/** One JVM runs all trials of a task, so it warms up as Node does. */
export const brics: Contestant = async (task, operands) => {
  if (!existsSync(JAR) || spawnSync("javac", ["-version"]).status !== 0) {
    throw new MissingPeer(
      "dk.brics.automaton is missing: apt install libautomaton-java default-jdk-headless (or set BRICS_JAR)",
    );
  }
  const input = [operands.length, ...operands.flat().map(asNumbers)].join("\n");
  const output = execFileSync("java", ["-cp", JAR, DRIVER, task], { input, encoding: "utf8" });
  return output
    .trim()
    .split("\n")
    .map((line) => {
      const [ms, answer] = line.split(" ").map(Number);
      return { ms, answer };
    });
};

function asNumbers(nfa: Nfa): string {
  const transitions = transitionsOf(nfa);
  return [nfa.size, ...nfa.accepting, nfa.starts[0], transitions.length, ...transitions.flat()].join(" ");
}
