import { readFileSync } from "node:fs";
import Ajv from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { expect, test } from "vitest";
import { message, openDiscord, openScripted } from "../discord/stage.ts";
import { COMMANDS, tour } from "../discord/tour.ts";

const document = JSON.parse(
  readFileSync(new URL("../../../shared/discord/openapi.json", import.meta.url), "utf8"),
);
const ajv = addFormats(new Ajv({ strict: false, formats: { snowflake: true, nonce: true } }));
ajv.addSchema(document, "discord");

function validate(method, route, body) {
  const path = ["paths", route, method.toLowerCase(), "requestBody", "content", "application/json", "schema"];
  const pointer = path.map((step) => encodeURIComponent(step.replaceAll("/", "~1"))).join("/");
  if (!ajv.validate(`discord#/${pointer}`, body)) throw new Error(`${method} ${route}: ${ajv.errorsText()}`);
}

test("Discord's OpenAPI document rejects a body that breaks it", () => {
  const route = "/webhooks/{webhook_id}/{webhook_token}/messages/@original";
  expect(() => validate("PATCH", route, { components: [{ type: 10, content: "" }] })).toThrow("fewer than 1");
});

test.each(COMMANDS.map((command) => [command.name, command]))(
  "every payload of /%s is valid by Discord's OpenAPI document",
  (_, command) => tour(command, "de", validate),
);

test("so are the deferrals, edits and follow-ups of slow work", async () => {
  const methods = new Set();
  const inspect = (method, route, body) => {
    methods.add(`${method} ${route.split("/")[1]}`);
    validate(method, route, body);
  };
  const { script, student } = await openScripted({ discord: await openDiscord({ inspect }) });
  const first = await student.command("echo");
  const blocks = [{ type: "file", name: "a.txt", text: "a*" }];
  for (const delivery of ["public", "private", "replace"]) {
    for (const isError of [false, true]) {
      script.slowly(delivery, message("late", { blocks, isError }));
      await student.press(first, "Next");
    }
  }
  expect(methods).toEqual(
    new Set(["PUT applications", "POST interactions", "PATCH webhooks", "POST webhooks"]),
  );
});
