import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { nerode, service } from "../harness/process.ts";
import { scratchFolder } from "../harness/store.ts";

test("the doctor passes a fresh installation", async () => {
  const { code, stdout } = await nerode(["doctor"]);
  expect(stdout.match(/^./gm)).toEqual(["✓", "✓", "✓", "✓"]);
  expect(code).toBe(0);
});

test("the doctor names a damaged database and a core that refuses the token, and still makes the other checks", async () => {
  const cwd = scratchFolder();
  const { url } = await service(["serve", "--port", "0"], { env: { API_TOKEN: "0123456789abcdef" } });
  writeFileSync(join(cwd, "nerode.db"), "not a database, but long enough to be taken for one");
  writeFileSync(join(cwd, ".env"), `DATA_DIR=.\nCORE_URL=${url}\n`);
  const { code, stdout, stderr } = await nerode(["doctor"], { cwd });
  expect(stdout).toMatch(
    /✗ Cannot open the database.*\n✓ The bundled fonts.*\n✗ The server at CORE_URL fails/,
  );
  expect(stderr).toContain("HTTP 401");
  expect(code).toBe(1);
});
