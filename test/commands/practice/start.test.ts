import { expect, test } from "vitest";
import { TASKS } from "../../../assets/messages/check.ts";
import { TOPICS } from "../../../src/core/exercises/progress.ts";
import { Voice } from "../../../src/reply/voice.ts";
import { readLanguage } from "../../../src/solve/language.ts";
import { instanceOf } from "../../../src/solve/practice/instances.ts";
import { exerciseOf } from "../../../src/solve/practice/topics.ts";
import { forgetUser, personalRows } from "../../../src/store/areas.ts";
import { openChat } from "../../harness/chat.ts";

const voice = new Voice();
const RECIPES = TOPICS.flatMap((topic) => [1, 2, 3].map((level) => ({ topic, level })));

const positions = (step, choices) => choices.map((choice) => String(step.choices.indexOf(choice)));
const wrongChoice = (step) => step.choices.find((choice) => !step.right.includes(choice));

async function start(recipe) {
  const world = await openChat();
  const ann = world.user("1");
  return {
    world,
    ann,
    opening: await ann.run("practice start", recipe),
    exercise: await exerciseOf(recipe, voice),
  };
}

test.each(RECIPES)(
  "$topic at level $level has answerable steps, and its own solution passes",
  async (recipe) => {
    const tasks = new Set();
    for (const seed of [1, 2, 3]) {
      const exercise = await exerciseOf({ ...recipe, seed }, voice);
      for (const step of [...exercise.steps, exercise.quiz]) {
        expect(new Set(step.choices).size).toBe(step.choices.length);
        expect(step.choices.length).toBeLessThanOrEqual(25);
        expect(step.choices).toEqual(expect.arrayContaining(step.right));
        expect(step.right.length === 1 || (step.many && step.right.length > 1)).toBe(true);
        expect(step.because([wrongChoice(step)])).not.toEqual([]);
      }
      const { result } = await exercise.grade({ text: exercise.modelAnswer, option: "answer" }, 0, {
        voice,
        note() {},
      });
      expect(result.correct).toBe(true);
      tasks.add(JSON.stringify([exercise.task, exercise.given]));
      expect(JSON.stringify(await exerciseOf({ ...recipe, seed }, voice))).toBe(JSON.stringify(exercise));
    }
    expect(tasks.size).toBeGreaterThan(1);
  },
);

test("guided mode answers each step at once, survives a restart, and counts a double click once", async () => {
  const { world, ann, opening, exercise } = await start({ topic: "subset", level: 1, seed: 5 });
  const [first, ...rest] = exercise.steps;
  const asked = await ann.press(opening, "Step by step");
  const slip = () => ann.press(asked, /^Pick/, positions(first, [wrongChoice(first)]));
  let [message] = (await Promise.all([slip(), slip()])).filter(({ text }) => text.startsWith("✗"));
  expect(message.text).toMatch(/The answer is[\s\S]*δ\(q0, a\) =[\s\S]*Step 2 of/);
  await world.restart();
  for (const step of rest) {
    message = await ann.press(message, /^Pick/, positions(step, step.right));
    expect(message.text).toMatch(/^✓ Right/);
  }
  expect(message.text).toContain("Done, with 1 mistake.");
  expect((await ann.run("practice progress")).text).toContain("Subset construction: 1 of 1 solved");
});

test("a wrong typed answer is faulted as /check does, and can be tried again", async () => {
  const { ann, opening, exercise } = await start({ topic: "dfa", level: 1, seed: 5 });
  const wrong = await ann.fill(opening, "Type the answer", { answer: "a b; ->*p p p" });
  expect(wrong.text).toMatch(/^✗/);
  expect((await ann.press(wrong, "Try again")).form.fields[0].value).toBe("a b; ->*p p p");
  expect((await ann.fill(wrong, "Try again", { answer: "a b; ->p p" })).isError).toBe(true);
  expect((await ann.fill(wrong, "Try again", { answer: exercise.modelAnswer })).text).toContain(
    "with 1 mistake",
  );
});

test("a pumping word is checked for every n", async () => {
  const { ann, opening, exercise } = await start({ topic: "pumping", level: 1, seed: 5 });
  const constant = await ann.fill(opening, "Type the answer", {
    answer: exercise.modelAnswer.replaceAll("n", "(3)"),
  });
  expect(constant.text).not.toContain("Done");
  expect((await ann.fill(constant, "Try again", { answer: exercise.modelAnswer })).text).toContain(
    "with 1 mistake",
  );
});

test("words and classes are graded by what they are, not by how the model spells them", async () => {
  const isCorrect = async (topic, change) => {
    const { grade, modelAnswer } = await exerciseOf({ topic, level: 1, seed: 5 }, voice);
    const text = change(modelAnswer.split(", ")).join("\n");
    return (await grade({ text, option: "answer" }, 0, { voice, note() {} })).result.correct;
  };
  expect(await isCorrect("words", (words) => words.reverse())).toBe(false);
  expect(await isCorrect("words", ([inside]) => [inside, "ccc"])).toBe(false);
  expect(await isCorrect("classes", (words) => words.reverse())).toBe(true);
  expect(await isCorrect("classes", (words) => words.slice(1))).toBe(false);
  expect(await isCorrect("classes", (words) => [...words, "abab"])).toBe(false);
});

test("her progress picks the level and the topic of the next exercise, and can be deleted", async () => {
  const recipe = { topic: "words", level: 1, seed: 5 };
  const { world, ann, opening, exercise } = await start(recipe);
  const solved = (message) => ann.fill(message, "Type the answer", { answer: exercise.modelAnswer });
  await solved(opening);
  const second = await solved(await ann.run("practice start", recipe));
  expect(second.text).toContain("reached level 2");
  expect((await ann.press(second, "More of this topic")).text).toContain("outside L, level 2");
  world.now++;
  const next = await ann.press(second, "Next exercise");
  expect(next.text).toContain("description, level 1");
  const missed = await ann.press(next, "Show the solution");
  expect((await ann.press(missed, "Next exercise")).text).toContain("description, level 1");
  await forgetUser(world.store, "1", world.now);
  expect((await personalRows(world.store, "1")).worksheets).toEqual([]);
});

test.each([...Object.keys(TASKS), "pumping"])(
  "the instances of the task %s differ by seed and read back",
  async (task) => {
    const instances = [1, 2, 3].map((seed) => instanceOf(task, seed, seed, voice));
    expect(new Set(instances.map(({ input }) => input)).size).toBe(3);
    for (const { input } of instances) {
      expect(
        (await readLanguage({ text: input, option: "input" }, { voice, note() {} })).language.alphabet,
      ).not.toEqual([]);
    }
  },
);
