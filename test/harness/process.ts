import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { scratchFolder } from "./store.ts";

const MAIN = fileURLToPath(new URL("../../dist/src/cli/main.js", import.meta.url));

/** An empty folder and a bare environment, so that no real token or `.env` is picked up. */
function surroundings({ env = {}, cwd = scratchFolder() }) {
  return { cwd, env: { PATH: process.env.PATH, ...env } };
}

/** Runs the built command line to its end. */
export function nerode(args, { stdin = "", ...where } = {}): Promise<{ code; stdout; stderr }> {
  return new Promise((resolve) => {
    const child = execFile(
      process.execPath,
      [MAIN, ...args],
      { ...surroundings(where), maxBuffer: 1e8 },
      (_error, stdout, stderr) => resolve({ code: child.exitCode, stdout, stderr }),
    );
    child.stdin.on("error", () => {}).end(stdin);
  });
}

/** Starts a service of the built command line, and gives the address that it prints. */
export async function service(args, where = {}) {
  const child = spawn(process.execPath, [MAIN, ...args], surroundings(where));
  const exited = once(child, "exit");
  onTestFinished(() => child.kill("SIGKILL") && exited);
  let log = "";
  child.stderr.on("data", (chunk) => {
    log += chunk;
  });
  const [line] = await Promise.race([
    once(child.stdout, "data"),
    exited.then(() => Promise.reject(new Error(log))),
  ]);
  return { url: String(line).match(/http\S+/)[0], child, exited, log: () => log };
}
