import { expect, test } from "vitest";
import { Voice } from "../../../src/reply/voice.ts";
import { exerciseOf } from "../../../src/solve/practice/topics.ts";
import { forgetUser, personalRows } from "../../../src/store/areas.ts";
import { openChat } from "../../harness/chat.ts";
import { DATABASES } from "../../harness/store.ts";

async function pose(database = "embedded") {
  const world = await openChat({ database });
  const [host, ann, ben] = ["100", "101", "102"].map((id) => world.user(id));
  const posed = await host.run("practice group", { topic: "classes", level: 1 });
  const recipe = await world.store.selectFrom("group_exercises").selectAll().executeTakeFirst();
  return { world, host, ann, ben, posed, recipe, exercise: await exerciseOf(recipe, new Voice()) };
}

test.each(DATABASES)(
  "answers are private and ungraded until the host reveals them (%s)",
  async (database) => {
    const { world, host, ann, ben, posed, recipe, exercise } = await pose(database);
    expect(posed.delivery).toBe("public");
    expect(posed.text).not.toContain(String(recipe.seed));
    await ann.press(posed, "Pick one", ["0"]);
    const receipts = [
      await ann.fill(posed, "Type the answer", { answer: exercise.modelAnswer }),
      await ben.press(posed, "Pick one", ["9"]),
    ];
    for (const { delivery, text } of receipts) {
      expect(delivery).toBe("private");
      expect(text).toContain("is in");
      expect(text).not.toMatch(/[✓✗]/);
    }
    expect(JSON.stringify((await personalRows(world.store, "102")).group_answers)).not.toContain("wrong");
    expect((await ann.press(posed, "Reveal")).isError).toBe(true);

    await world.restart();
    const revealed = await host.press(posed, "Reveal");
    expect(revealed.text).toMatch(/^Right answers: 1 of 2/);
    expect(revealed.text).toContain("✗ 1 × 10");
    expect(revealed.text).toContain("Right: 101");
    expect(revealed.text).not.toContain("102");
    expect((await ben.press(posed, "Pick one", ["2"])).text).toContain("revealed already");
  },
);

test("staff can reveal, and a deleted answer is not shown", async () => {
  const { world, ann, posed } = await pose();
  await ann.press(posed, "Pick one", ["0"]);
  await forgetUser(world.store, "101", world.now);
  expect((await world.user("7", { managesServer: true }).press(posed, "Reveal")).text).toMatch(
    /^Right answers: 0 of 0/,
  );
});
