import { expect, test } from "vitest";
import { openChat } from "../../harness/chat.ts";

const language = "{a^n b^m | n > m}";

async function duel(options = {}) {
  const world = await openChat();
  const [ann, ben, eve] = ["101", "102", "103"].map((id) => world.user(id));
  return { ann, ben, eve, opening: await ann.run("pump duel", { language, ...options }) };
}

test("two people take turns, and the referee names the move at which the game was lost", async () => {
  const { ann, ben, eve, opening } = await duel({ opponent: "102" });
  expect((await ann.press(opening, "Pick n", ["3"])).text).toContain("other player's move");
  expect((await eve.press(opening, "Pick n", ["3"])).text).toContain("someone else's game");
  const named = await ben.press(opening, "Pick n", ["3"]);
  expect((await ben.press(named, "Hint")).isError).toBe(true);
  const word = await ann.fill(named, "Type a word", { word: "a^5 b^3" });
  const end = await ann.press(await ben.press(word, "Pick a split", ["0 2"]), "i = 0");
  expect(end.text).toMatch(/^101 wins/);
  expect(end.text).toContain("lost at the split. With u = ε, v = a,");
  expect(end.text).toMatch(/∀uvw 102: .* ← lost here/);

  expect((await eve.press(end, "Rematch")).isError).toBe(true);
  expect((await ben.press(end, "Rematch")).text).toMatch(/^101, your move: name/);
  expect((await ann.press(end, "Rematch")).text).toMatch(/^101, your move: name/);
});

test("an open seat goes to whoever moves first, even if two try at once", async () => {
  const { ann, ben, eve, opening } = await duel();
  expect((await ann.press(opening, "Pick n", ["3"])).isError).toBe(true);
  const tries = await Promise.all([ben, eve].map((player) => player.press(opening, "Pick n", ["3"])));
  expect(tries.filter(({ isError }) => isError)).toHaveLength(1);
});

test("nobody duels herself", async () => {
  expect((await duel({ opponent: "101" })).opening.text).toContain("two people");
});
