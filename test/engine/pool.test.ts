import { expect, onTestFinished, test } from "vitest";
import { WorkerPool } from "../../src/engine/pool.ts";
import { DEFAULT_CONVENTIONS } from "../../src/reply/conventions.ts";
import { unstyled } from "../../src/reply/text.ts";

function faultyPool(options = {}) {
  const workerFile = new URL("./faulty-worker.js", import.meta.url);
  const pool = new WorkerPool({ workers: 2, heapMegabytes: 32, workerFile, ...options });
  onTestFinished(() => pool.close());
  const submit = (command, client = "ann") =>
    pool.submit(
      { type: "run", command, options: {}, depth: "result", locale: "de", conventions: DEFAULT_CONVENTIONS },
      client,
    );
  return { pool, submit };
}

test("a worker that hangs is stopped at the deadline and replaced", async () => {
  const { submit } = faultyPool({ deadlineSeconds: 3 });
  const outcomes = await Promise.all([submit("hang", "ann"), submit("hang", "bob")]);
  expect(outcomes.map(({ code }) => code)).toEqual(["timeout", "timeout"]);
  expect(unstyled(outcomes[0].reason)).toBe("Das dauert länger als die erlaubten 3 Sekunden.");
  expect(await submit("fine")).toMatchObject({ ok: true });
});

test.each([
  ["exit", "internal"],
  ["throw", "internal"],
  ["hoard", "limit"],
])("a worker that dies (%s) fails its own job only, and is replaced", async (command, code) => {
  const { submit } = faultyPool();
  for (let round = 0; round < 3; round++) {
    const [failed, other] = await Promise.all([submit(command, "ann"), submit("slow", "bob")]);
    expect(failed).toMatchObject({ ok: false, code });
    expect(JSON.stringify(failed)).not.toContain("student");
    expect(other).toMatchObject({ ok: true, result: "slow" });
  }
});

test("a user whose jobs hang does not hold up another", async () => {
  const { submit } = faultyPool({ deadlineSeconds: 3 });
  const hung = [submit("hang"), submit("fine")];
  expect(await Promise.race([...hung, submit("slow", "bob")])).toMatchObject({ result: "slow" });
});

test("a full queue says busy, and a flood says too many", async () => {
  const { submit } = faultyPool({ waiting: 2, waitingPerClient: 1 });
  const outcomes = await Promise.all([..."aaabcd"].map((client) => submit("slow", client)));
  expect(outcomes.map(({ code }) => code ?? "ok")).toEqual(["ok", "ok", "rate_limited", "ok", "ok", "busy"]);
});

test("closing finishes the jobs in hand and takes no more", async () => {
  const { pool, submit } = faultyPool();
  const inHand = [submit("slow"), submit("slow")];
  const closed = pool.close();
  expect(await submit("fine")).toMatchObject({ code: "busy" });
  await closed;
  expect((await Promise.all(inHand)).map(({ ok }) => ok)).toEqual([true, true]);
});
