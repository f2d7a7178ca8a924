import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const hasLatex = spawnSync("kpsewhich", ["tikz.sty"]).status === 0;

/** The errors that pdflatex finds in a document. */
export function latexErrors(document) {
  const cwd = mkdtempSync(join(tmpdir(), "nerode-tex-"));
  try {
    writeFileSync(join(cwd, "test.tex"), document);
    const { stdout, status } = spawnSync(
      "pdflatex",
      ["-interaction=nonstopmode", "-no-shell-escape", "test.tex"],
      { cwd },
    );
    return status === 0 ? [] : (String(stdout).match(/^!.*\n.*/gm) ?? [String(stdout)]);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
