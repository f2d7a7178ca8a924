import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "../harness/store.ts";

const MAIN = fileURLToPath(new URL("../../dist/src/cli/main.js", import.meta.url));

test("under `npm start`, the service stops in order when npm's shell is ended", async () => {
  const shell = spawn("sh", ["-c", '"$0" "$1" start & echo $!; wait', process.execPath, MAIN], {
    cwd: scratchFolder(),
    env: { PORT: "0", npm_lifecycle_event: "start" },
  });
  let output = "";
  for (const stream of [shell.stdout, shell.stderr]) stream.on("data", (text) => (output += text));
  onTestFinished(() => {
    if (!shell.stdout.closed) process.kill(Number.parseInt(output, 10), "SIGKILL");
  });
  await expect.poll(() => output, { timeout: 60_000 }).toContain("playground is at");
  shell.kill("SIGTERM");
  await once(shell, "close");
  expect(output).toContain('"msg":"stopping"');
});
