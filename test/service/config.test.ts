import { readFileSync } from "node:fs";
import { parseEnv } from "node:util";
import { expect, test } from "vitest";
import { parseConfig, SETTINGS } from "../../src/service/config.ts";
import { withoutSecrets } from "../../src/service/log.ts";

const example = parseEnv(readFileSync(new URL("../../.env.example", import.meta.url), "utf8"));

test(".env.example has every setting, each with its default", () => {
  expect(Object.keys(example).sort()).toEqual(Object.keys(SETTINGS).sort());
  expect(parseConfig(example)).toEqual(parseConfig({}));
});

test("each bad setting is named with what it must be, and its value is not repeated", () => {
  const parse = () => parseConfig({ PORT: "eighty", DATABASE_URL: "mysql://me:hunter2@db/x" });
  expect(parse).toThrow(
    new Error(
      "DATABASE_URL must be an address that starts with postgres://. See .env.example.\n" +
        "PORT must be a port number from 0 to 65535. See .env.example.",
    ),
  );
});

test("CORE_URL may list several servers", () => {
  expect(parseConfig({ CORE_URL: "http://127.0.0.1:1/, http://127.0.0.1:2" }).CORE_URL).toEqual([
    "http://127.0.0.1:1",
    "http://127.0.0.1:2",
  ]);
});

test("tokens and the database's password are taken out of any text", () => {
  const config = parseConfig({
    DISCORD_TOKEN: "abc.def",
    API_TOKEN: "0123456789abcdef",
    DATABASE_URL: "postgres://me:hunter2@db/x",
  });
  expect(withoutSecrets("abc.def 0123456789abcdef hunter2 rest", config)).toBe(
    "[secret] [secret] [secret] rest",
  );
});
