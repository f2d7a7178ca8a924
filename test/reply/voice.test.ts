import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { DEFAULT_CONVENTIONS } from "../../src/reply/conventions.ts";
import { phrase } from "../../src/reply/message.ts";
import { clip } from "../../src/reply/text.ts";
import { Voice } from "../../src/reply/voice.ts";

const count = { en: "**{n} {n|state|states}** in `{name}`", de: "**{n} {n|Zustand|Zustände}** in `{name}`" };

test("a message takes its plural, its digits and its styles from the reader's language", () => {
  expect(new Voice("de").say(count, { n: 20000, name: "A" })).toEqual([
    { text: "20.000 Zustände", style: "strong" },
    { text: " in " },
    { text: "A", style: "code" },
  ]);
  expect(new Voice("en").label(count, { n: 1, name: "A" })).toBe("1 state in A");
});

test("an argument is never searched for markup or placeholders", () => {
  const name = "`**{n}{$eps}";
  expect(new Voice().say({ en: "See {name}", de: "" }, { name })).toEqual([{ text: `See ${name}` }]);
});

test("the course's letters and nested phrases are filled in, and set braces stay", () => {
  const voice = new Voice("en", { ...DEFAULT_CONVENTIONS, pumping: "xyz", epsilon: "λ" });
  const message = { en: "{$z} = {$u}{$v}{$w} ≠ {$eps} in {a, b}: {why}", de: "" };
  expect(voice.label(message, { why: phrase(count, { n: 2, name: "B" }) })).toBe(
    "w = xyz ≠ λ in {a, b}: 2 states in B",
  );
});

test("clipping never tears a character in two", () => {
  expect(clip("a𝔸b", 3)).toBe("a…");
  expect(clip("abc", 3)).toBe("abc");
});

function* messagesIn(value, path) {
  if (typeof value !== "object" || value === null) return;
  if ("en" in value || "de" in value) yield [path, value];
  else for (const [key, inner] of Object.entries(value)) yield* messagesIn(inner, `${path}.${key}`);
}

test("every message has both languages, with the same arguments and closed markup", async () => {
  const folder = new URL("../../assets/", import.meta.url);
  const argumentsOf = (text) =>
    [
      ...new Set([...text.matchAll(/\{([A-Za-z]+)(?:\|[^|{}]*\|[^|{}]*)?\}/g)].map((match) => match[1])),
    ].sort();
  let seen = 0;
  for (const file of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ts"))) {
    for (const [path, { en, de }] of messagesIn({ ...(await import(new URL(file, folder).href)) }, file)) {
      seen++;
      expect(en && de, path).toBeTruthy();
      expect(argumentsOf(de), path).toEqual(argumentsOf(en));
      for (const text of [en, de]) {
        expect(text.split("`").length % 2, path).toBe(1);
        expect(text.replace(/`[^`]*`/g, "").split("**").length % 2, path).toBe(1);
      }
    }
  }
  expect(seen).toBeGreaterThan(100);
});
