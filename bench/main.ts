import { availableParallelism, cpus } from "node:os";
import { CONTESTS, contestRow } from "./algorithms.ts";
import { gameRows } from "./games.ts";
import { MissingPeer, type Row } from "./measure.ts";
import { brics } from "./peers/brics.ts";
import { refa } from "./peers/refa.ts";
import { replyRow } from "./replies.ts";
import { scalingRows, WORKLOADS } from "./scaling.ts";

const GROUPS: Record<string, (() => Promise<Row[]>)[]> = {
  replies: [replyRow],
  games: [gameRows],
  algorithms: CONTESTS.flatMap((contest) => [
    () => contestRow(contest, "refa", refa),
    () => contestRow(contest, "dk.brics.automaton", brics),
  ]),
  scaling: WORKLOADS.map((workload) => () => scalingRows(workload)),
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS);
if (!chosen.every((group) => Object.hasOwn(GROUPS, group))) {
  console.error(`The groups are: ${Object.keys(GROUPS).join(", ")}`);
  process.exit(2);
}

console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}\n`);
console.log("| work | Nerode | compared with | ratio | at most |\n|---|--:|---|--:|--:|");
const faults = new Set<string>();
for (const measure of chosen.flatMap((group) => GROUPS[group])) {
  try {
    for (const { work, ours, peer, ratio, target } of await measure()) {
      console.log(`| ${work} | ${ours} | ${peer} | ${ratio.toPrecision(ratio < 10 ? 2 : 3)} | ${target} |`);
      if (!(ratio <= target)) faults.add(`Target missed: ${work} (${peer})`);
    }
  } catch (error) {
    if (!(error instanceof MissingPeer)) throw error;
    faults.add(error.message);
  }
}
for (const fault of faults) console.error(fault);
process.exitCode = faults.size > 0 ? 1 : 0;
