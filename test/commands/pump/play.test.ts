import { describe, expect, test } from "vitest";
import { expireOldRows, forgetUser, personalRows } from "../../../src/store/areas.ts";
import { DAY } from "../../../src/store/store.ts";
import { openChat } from "../../harness/chat.ts";
import { DATABASES } from "../../harness/store.ts";

const ANBN = "{a^n b^n | n >= 0}";

async function start(options, traits = {}, database = "embedded") {
  const world = await openChat({ database });
  const ann = world.user("1", traits);
  return { world, ann, opening: await ann.run("pump play", options) };
}

const typeWord = (player, message, word) => player.fill(message, "Type a word", { word });
const labelsOf = (message) => message.rows.flat().map((control) => control.label ?? control.placeholder);

test("she wins on aⁿbⁿ, sees the pumped word and the broken condition, and is told that it is no proof", async () => {
  const { ann, opening } = await start({ language: ANBN });
  const split = await typeWord(ann, opening, "a^n b^n");
  expect(split.delivery).toBe("replace");
  expect(split.blocks.some(({ type }) => type === "image")).toBe(true);
  const end = await ann.press(split, "i = 2");
  expect(end.text).toMatch(/^You win: for i = 2.* is not in L\. .*a\^n b\^n /);
  expect(end.text).toMatch(/i = 2: .*not in L/);
  expect(end.text).toContain("not yet a proof");
  expect(end.text).toMatch(/∀n Nerode.*\n∃z you.*\n∀uvw Nerode.*\n∃i you: i = 2/);
  expect((await ann.press(end, "Rematch")).text).toContain("choose a word");
});

test("a whole game needs no typing", async () => {
  const { ann, opening } = await start({ language: ANBN });
  const { choices } = opening.rows.flat().find(({ type }) => type === "select");
  const end = await ann.press(await ann.press(opening, "Or pick a word", [choices.at(-1)]), "Pick i", ["2"]);
  expect(end.text).toMatch(/^You win/);
});

test("a weak word meets the split that survives, and the bot names a better word", async () => {
  const { ann, opening } = await start({ language: "{a^n b^m | n > m}" });
  const end = await ann.press(await typeWord(ann, opening, "a^20 b"), "i = 0");
  expect(end.text).toMatch(/^Nerode wins/);
  expect(end.text).toContain("for every i. So the word was weak");
  expect(end.text).toContain("lost at the choice of z");
});

test("a wrong i loses a won position, and the bot names the right one", async () => {
  const { ann, opening } = await start({ language: "{a^n b^m | n > m}" });
  const end = await ann.press(await typeWord(ann, opening, "a^(n+1) b^n"), "i = 2");
  expect(end.text).toContain("lost at the choice of i: i = 0");
});

test("on a regular language the bot shows the loop", async () => {
  const { ann, opening } = await start({ language: "a b; ->p q p; *q p q" });
  const end = await ann.press(await typeWord(ann, opening, "aaab"), "i = 0");
  expect(end.text).toContain("The loop on v = aa");
  expect(end.text).toContain("No word could have won");
});

test("on a finite language the attacker has no move", async () => {
  expect((await start({ language: "ab|aab" })).opening.text).toMatch(/^Nerode wins: L has no word/);
});

test("a split that was only tried is not said to survive every i", async () => {
  const { ann, opening } = await start({ language: "S -> aSbS | ε" });
  const end = await ann.press(await typeWord(ann, opening, "(ab)^7"), "i = 2");
  expect(end.text).toContain("checked up to i =");
  expect(end.text).not.toContain("for every i");
});

test.each([
  ["a^9 b^8", "is not in L"],
  ["ab", "too short"],
  ["a^", "^"],
])("the illegal word %s is explained in private and can be retried", async (word, reason) => {
  const { ann, opening } = await start({ language: ANBN });
  const refusal = await typeWord(ann, opening, word);
  expect(refusal).toMatchObject({ isError: true, text: expect.stringContaining(reason) });
  expect((await ann.fill(refusal, "Edit", { word: "a^9 b^9" })).text).toContain("choose i");
});

test("only the player can move or take a hint", async () => {
  const { world, ann, opening } = await start({ language: ANBN });
  for (const label of ["Give up", "Hint"]) {
    expect((await world.user("2").press(opening, label)).text).toContain("someone else's game");
  }
  expect((await ann.press(opening, "Give up")).text).toMatch(/^Nerode wins: the attacker gave up/);
});

describe.each(DATABASES)("in the %s database", (database) => {
  test("a game survives a restart, and two clicks at once make one move", async () => {
    const { world, ann, opening } = await start({ language: ANBN }, {}, database);
    const split = await typeWord(ann, opening, "a^n b^n");
    await world.restart();
    const [one, other] = await Promise.all([ann.press(split, "i = 0"), ann.press(split, "i = 2")]);
    expect(one.text).toMatch(/^You win/);
    expect(other.text).toBe(one.text);
    expect((await ann.press(opening, "Give up")).text).toBe(one.text);
  });

  test("a game is listed among her data, and goes on request or with age", async () => {
    const { world, ann } = await start({ language: ANBN }, {}, database);
    const games = async () => (await personalRows(world.store, "1")).games;
    expect(await games()).toMatchObject([{ language: ANBN, mode: "attack" }]);
    await forgetUser(world.store, "1", world.now);
    expect(await games()).toEqual([]);
    await ann.run("pump play", { language: ANBN });
    await expireOldRows(world.store, world.now + 29 * DAY);
    expect(await games()).toHaveLength(1);
    await expireOldRows(world.store, world.now + 31 * DAY);
    expect(await games()).toEqual([]);
  });
});

test("hints are private and give away more each time", async () => {
  const { ann, opening } = await start({ language: ANBN });
  const first = await ann.press(opening, "Hint");
  const second = await ann.press(first, "Tell me more");
  const third = await ann.press(second, "Tell me more");
  expect(first.delivery).toBe("private");
  expect(first.text).not.toContain("winning word");
  expect(second.text).toContain("winning word of length");
  const [, word] = /Every split of (.*) breaks/.exec(third.text);
  expect((await ann.press(await typeWord(ann, opening, word), "i = 0")).text).toMatch(/^You win/);
});

test("/pump check hands its position to a game", async () => {
  const ann = (await openChat()).user("1");
  const checked = await ann.run("pump check", { language: ANBN, n: 3, word: "a^3 b^3" });
  expect((await ann.press(checked, "Play this position")).text).toMatch(/choose i[\s\S]*n = 3/);
});

test("she defends a regular language with the right n, and loses with one too small", async () => {
  const { ann, opening } = await start({ language: "0001*", mode: "defend" });
  const won = await ann.fill(await ann.press(opening, "Pick n", ["4"]), "Type a split", { u: "000", v: "1" });
  expect(won.text).toMatch(/^You win/);
  const lost = await ann.press(
    await ann.press(await ann.press(won, "Rematch"), "Pick n", ["3"]),
    "Pick a split",
    ["0 1"],
  );
  expect(lost.text).toContain("lost at the choice of n. L is regular, and n = 4 holds");
});

test("an illegal n or split is explained", async () => {
  const { ann, opening } = await start({ language: ANBN, mode: "defend" });
  expect((await ann.fill(opening, "Another n", { n: "0" })).text).toContain("from 1 to 60");
  const word = await ann.fill(opening, "Another n", { n: "n = 2" });
  const split = async (u, v) => (await ann.fill(word, "Type a split", { u, v })).text;
  expect(await split("a", "")).toContain("must not be empty");
  expect(await split("", "b")).toContain("does not begin with");
  expect(await split("a^2", "a")).toMatch(/first n = 2 symbols|does not begin/);
  expect(await split("", "a")).toMatch(/^Nerode wins/);
});

test("a mystery looks the same for a regular language and for another, until it ends", async () => {
  const seen = async (language) => {
    const { ann, opening } = await start({ language, mode: "mystery" });
    const attack = await ann.press(opening, /I attack/);
    const blind = (message) => [message.text.replace(/\{.*\}/g, "L"), labelsOf(message)];
    return { before: [blind(opening), blind(attack)], end: (await ann.press(attack, "Give up")).text };
  };
  const [regular, other] = [await seen("{a^n a^m | n > m}"), await seen("{a^n b^m | n > m}")];
  expect(regular.before).toEqual(other.before);
  expect(regular.end).toContain("solved: L is regular");
  expect(other.end).toContain("solved: L is not regular");
});

test("autocomplete finds catalogue entries however they are spaced, and `random` draws one", async () => {
  const { ann, opening } = await start({ language: "zufall schwer", mode: "defend" }, { locale: "de" });
  expect(opening.text).toContain("Nenne eine Pumping-Zahl n");
  const values = (await ann.suggest("pump play", "language", "anbncn")).map(({ value }) => value);
  expect(values).toContain("{a^n b^n c^n | n >= 0}");
});
