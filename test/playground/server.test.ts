import { once } from "node:events";
import { request } from "node:http";
import pino from "pino";
import { expect, onTestFinished, test } from "vitest";
import { MAX_UPLOAD_BYTES } from "../../src/chat/upload-limit.ts";
import { startPlayground } from "../../src/playground/server.ts";
import { openChat } from "../harness/chat.ts";

const HELP = { user: "1", locale: "en", event: { type: "command", command: "help", options: {} } };

async function open() {
  const { chat } = await openChat();
  const { url, close } = await startPlayground({ chat, port: 0, log: pino({ enabled: false }) });
  onTestFinished(close);
  // `fetch` would not let a test set Host.
  const ask = async (path, headers = {}, body = undefined) => {
    const sent = request(url, { path, headers, method: body ? "POST" : "GET", agent: false });
    const [response] = await once(sent.end(body && JSON.stringify(body)), "response");
    const text = Buffer.concat(await response.toArray()).toString();
    return { status: response.statusCode, headers: response.headers, text };
  };
  return { url, ask, port: new URL(url).port };
}

test("the playground listens on loopback and answers its own page under either name", async () => {
  const { url, ask, port } = await open();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+/);
  expect((await ask("/")).headers["content-security-policy"]).toContain("default-src 'self'");
  const local = { Host: `localhost:${port}`, Origin: `http://localhost:${port}` };
  expect(await ask("/api/event", local, HELP)).toMatchObject({ status: 200 });
});

test("a foreign Host or Origin is rejected", async () => {
  const { ask, port } = await open();
  for (const headers of [
    { Host: `example.org:${port}` },
    { Host: `example.org:${port}`, Origin: `http://example.org:${port}` },
    { Host: "localhost.example.org" },
    { Origin: "https://example.org" },
    { Origin: "http://127.0.0.1:1" },
    { Origin: "null" },
  ]) {
    const statuses = [(await ask("/", headers)).status, (await ask("/api/event", headers, HELP)).status];
    expect(statuses, JSON.stringify(headers)).toEqual([403, 403]);
  }
});

test("only the page's own files are served", async () => {
  const { ask } = await open();
  expect((await ask("/page.css")).status).toBe(200);
  for (const path of ["/../server.js", "/..%2Fserver.js", "/package.json", "/missing.js"]) {
    expect((await ask(path)).status, path).toBe(404);
  }
});

test("a malformed event or an unknown user is a bad request", async () => {
  const { ask } = await open();
  expect((await ask("/api/event", {}, { ...HELP, user: "9" })).status).toBe(400);
  expect((await ask("/api/event", {}, { ...HELP, event: { type: "press" } })).status).toBe(400);
});

test("an upload past the limit gets the same refusal as in Discord", async () => {
  const { ask } = await open();
  const file = { name: "big.txt", base64: Buffer.alloc(MAX_UPLOAD_BYTES + 1).toString("base64") };
  const event = { type: "command", command: "saved add", options: { name: "a" }, uploads: { file } };
  const { text } = await ask("/api/event", {}, { ...HELP, event });
  expect(JSON.parse(text)).toMatchObject({ delivery: "private", message: { isError: true } });
  expect(text).toContain("larger than the limit of 4 MB");
});
