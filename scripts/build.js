// Compiles the source to dist/. Plain JavaScript, since it runs before anything is compiled.
import { execFileSync } from "node:child_process";
import { chmodSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");

// Commands are found by listing their folder, so the output of a deleted file must not linger.
rmSync("dist", { recursive: true, force: true });
for (const project of ["tsconfig.build.json", "tsconfig.library.json"]) {
  execFileSync(process.execPath, [tsc, "-p", project], { stdio: "inherit" });
}
chmodSync("dist/src/cli/main.js", 0o755);
writeFileSync("dist/.built", "");
