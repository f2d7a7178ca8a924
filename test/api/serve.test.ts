import { readdirSync } from "node:fs";
import { request } from "node:http";
import Ajv from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { listedCommands } from "../../src/command/registry.ts";
import { RemoteEngine } from "../../src/engine/remote.ts";
import { openChat } from "../harness/chat.ts";
import { nerode, service } from "../harness/process.ts";
import { scratchFolder } from "../harness/store.ts";

const THREE = "a b; ->p p q; *q r q; r r q";
const TOKEN = "0123456789abcdef";
const SERVE = ["serve", "--port", "0"];

async function post(url, body, headers = {}) {
  const response = await fetch(url, {
    method: "POST",
    headers,
    body: typeof body === "string" ? body : JSON.stringify(body),
  });
  return { status: response.status, ...(await response.json()) };
}

test("every example fits the OpenAPI document, and so does its answer", async () => {
  const cwd = scratchFolder();
  const { url } = await service(SERVE, { cwd });
  const { paths, components } = await (await fetch(`${url}/openapi.json`)).json();
  const ajv = new Ajv({ strict: false });
  const errorsOf = ({ content }, value) =>
    ajv.validate({ ...content["application/json"].schema, components }, value) ? null : ajv.errors;

  for (const { name, stateful, examples } of await listedCommands()) {
    const path = `/v1/${name.replace(" ", "/")}`;
    expect(path in paths, path).toBe(!stateful);
    if (stateful) continue;
    expect(examples?.length, name).toBeGreaterThan(0);
    for (const example of examples) {
      const { status, ...answer } = await post(url + path, example);
      expect(status, `${name} ${answer.error?.message}`).toBe(200);
      expect(errorsOf(paths[path].post.requestBody, example), name).toBeNull();
      expect(errorsOf(paths[path].post.responses[200], answer), name).toBeNull();
    }
  }
  expect(readdirSync(cwd)).toEqual([]);
});

test("an input may be a text, a file or an automaton, and bad requests get their status", async () => {
  const { url } = await service(SERVE);
  const minimize = (body) => post(`${url}/v1/minimize`, body);
  const { result, reply, notes } = await minimize({ input: THREE, locale: "de" });
  expect(reply.verdict).toContain("3 Zustände → 2");
  expect(notes[0]).toContain("DEA");
  expect(
    Buffer.from(reply.blocks.find(({ type }) => type === "image").base64, "base64").toString("latin1", 1, 4),
  ).toBe("PNG");

  const file = { name: "mine.txt", base64: Buffer.from(THREE).toString("base64") };
  expect(await minimize({ file, reply: false })).toEqual({ status: 200, result, notes: expect.any(Array) });
  expect(await post(`${url}/v1/equiv`, { a: result.automaton, b_file: file })).toMatchObject({
    result: { equivalent: true },
  });

  expect(await minimize({ input: "a b\n->q0 qO q1\n*q1 q0 q1" })).toMatchObject({
    status: 400,
    error: { code: "bad_input", line: 2, column: 6 },
  });
  for (const body of [
    "{",
    "[]",
    {},
    { input: 5 },
    { input: "a", methd: "pairs" },
    { input: "a", method: "x" },
    { input: "a", locale: "fr" },
    { input: "a", file },
  ]) {
    expect(await minimize(body), JSON.stringify(body)).toMatchObject({
      status: 400,
      error: { code: "bad_input" },
    });
  }
  expect(await minimize({ input: "(a|b)*a(a|b)^30" })).toMatchObject({
    status: 422,
    error: { code: "limit" },
  });
  expect(await minimize({ input: "a".repeat(4_000_001) })).toMatchObject({ status: 413 });
  expect(await post(`${url}/v1/assignment/export`, {})).toMatchObject({ status: 404 });
  expect(await (await fetch(`${url}/metrics`)).text()).toContain(
    'nerode_job_seconds_count{command="minimize",outcome="ok"} 2',
  );
});

test("a body past the cap is refused unread, and so is a request from a web page", async () => {
  const { url } = await service(SERVE);
  const statusOf = (headers) =>
    new Promise((resolve, reject) => {
      const sent = request(
        `${url}/v1/show`,
        { method: "POST", headers },
        ({ statusCode }) => resolve(statusCode) || sent.destroy(),
      );
      sent.on("error", reject).write("{");
    });
  expect(await statusOf({ "content-length": 1e9 })).toBe(413);
  expect(await statusOf({ host: "nerode.example" })).toBe(403);
  expect(await statusOf({ origin: "https://nerode.example" })).toBe(403);
});

test("serving beyond loopback needs a token, and a token is then asked for", async () => {
  const refused = await nerode([...SERVE, "--host", "0.0.0.0"]);
  expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining("needs API_TOKEN") });

  const { url, log } = await service(SERVE, { env: { API_TOKEN: TOKEN } });
  const show = (token) => post(`${url}/v1/show`, { input: "a" }, { authorization: `Bearer ${token}` });
  expect((await show("wrong")).status).toBe(401);
  expect((await show(TOKEN)).status).toBe(200);
  expect((await fetch(`${url}/healthz`)).status).toBe(200);
  expect(log()).not.toContain(TOKEN);
});

test("a chat computes through several servers, and goes on while one of them is left", async () => {
  const servers = await Promise.all([1, 2].map(() => service(SERVE, { env: { API_TOKEN: TOKEN } })));
  const engine = new RemoteEngine({ urls: servers.map(({ url }) => url), token: TOKEN });
  const ann = (await openChat({ engine })).user("1");
  const twice = async () => [
    await ann.run("minimize", { input: THREE }),
    await ann.run("minimize", { input: THREE }),
  ];

  for (const { text } of await twice()) expect(text).toContain("3 states → 2");
  for (const { url } of servers) {
    const metrics = await fetch(`${url}/metrics`, { headers: { authorization: `Bearer ${TOKEN}` } });
    expect(await metrics.text()).toContain('_count{command="minimize",outcome="ok"} 1');
  }
  servers[0].child.kill("SIGTERM");
  expect(await servers[0].exited).toEqual([0, null]);
  for (const { text } of await twice()) expect(text).toContain("3 states → 2");
  servers[1].child.kill("SIGKILL");
  await servers[1].exited;
  for (const { text } of await twice()) expect(text).toContain("cannot be reached");
});
