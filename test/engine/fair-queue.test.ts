import fc from "fast-check";
import { expect, test } from "vitest";
import { FairQueue } from "../../src/engine/fair-queue.ts";

const settle = () => new Promise((resolve) => setImmediate(resolve));

function watched(limits) {
  const queue = new FairQueue({ waiting: 100, waitingPerClient: 100, ...limits });
  const started = [];
  const running = [];
  const add = (client) =>
    queue.run(client, () => {
      started.push(client);
      return new Promise((finish) => running.push({ client, finish }));
    });
  const finish = async (at = 0) => {
    await settle();
    running.splice(at, 1)[0].finish();
    await settle();
  };
  return { queue, started, running, add, finish };
}

test("clients take turns, however many tasks one of them has sent", async () => {
  const { started, add, finish } = watched({ slots: 1 });
  for (const client of "aaaabbc") add(client);
  for (let task = 0; task < 7; task++) await finish();
  expect(started.join("")).toBe("abcabaa");
});

test("one client never takes the last slot, so another's task starts at once", async () => {
  const { started, add } = watched({ slots: 3 });
  for (const client of "aaaaab") add(client);
  await settle();
  expect(started.join("")).toBe("aab");
});

test("a full line is that client's fault, and a full queue is nobody's", () => {
  const { queue, add } = watched({ slots: 1, waiting: 3, waitingPerClient: 2 });
  for (const client of "aaa") add(client);
  expect([queue.refusal("a"), queue.refusal("b")]).toEqual(["rate_limited", undefined]);
  add("b");
  expect(queue.refusal("c")).toBe("busy");
});

test("every task runs exactly once, and never more than the slots at a time", async () => {
  const clients = fc.array(fc.constantFrom(..."abc"), { maxLength: 12 });
  await fc.assert(
    fc.asyncProperty(clients, fc.integer({ min: 1, max: 4 }), fc.nat(), async (sent, slots, pick) => {
      const { started, running, add, finish } = watched({ slots });
      for (const client of sent) add(client);
      await settle();
      while (running.length > 0) {
        expect(running.length).toBeLessThanOrEqual(slots);
        await finish(pick % running.length);
      }
      expect(started.toSorted()).toEqual(sent.toSorted());
    }),
  );
});
