import { expect, test } from "vitest";
import { nextTopic, standingIn, TOPICS } from "../../../src/core/exercises/progress.ts";

/** "+2" is an exercise of level 2 that was solved, "-2" one that was missed. */
const history = (text, topic = "subset") =>
  text.split(" ").map(([sign, level]) => ({ topic, level: Number(level), solved: sign === "+" }));

test.each([
  ["+1", 1],
  ["+1 +1", 2],
  ["+1 -1 +1", 1],
  ["+1 +1 +1 +1", 2],
  ["+1 +1 -3 -3", 2],
  ["+1 +1 -2 -2", 1],
  ["+3 +3 +3 +3 +3 +3", 3],
  ["-1 -1", 1],
])("after %s she is at level %i", (text, level) => {
  expect(standingIn("subset", history(text)).level).toBe(level);
});

test("a missed topic comes once more, but not a third time", () => {
  expect(nextTopic(history("-1"))).toBe("subset");
  expect(nextTopic(history("-1 -1"))).not.toBe("subset");
});

test("someone who solves everything meets every topic before any comes again", () => {
  const attempts = [];
  for (const _ of TOPICS) attempts.push(...history("+1", nextTopic(attempts)));
  expect(attempts.map(({ topic }) => topic)).toEqual(TOPICS);
});
