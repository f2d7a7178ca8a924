// Fails when a file imports from a folder that docs/architecture.md does not allow it.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";

const WORDS = ["reply", "assets"];
const THEORY = ["core", "notation", ...WORDS];
const SOLVING = [...THEORY, "explain", "render", "command", "solve"];
const FRONT_END = ["core", "command", "engine", ...WORDS];

/** What each folder may import besides itself. */
const ALLOWED: Readonly<Record<string, readonly string[]>> = {
  core: [],
  reply: [],
  assets: ["reply"],
  notation: THEORY,
  explain: THEORY,
  render: WORDS,
  store: ["core", "reply"],
  command: [...THEORY, "store", "chat"],
  solve: SOLVING,
  library: SOLVING,
  tutor: [...SOLVING, "store", "engine", "commands"],
  commands: [...SOLVING, "store", "tutor"],
  engine: ["core", "command", "render", ...WORDS],
  chat: [...FRONT_END, "notation", "store", "tutor"],
  discord: [...FRONT_END, "chat"],
  playground: [...FRONT_END, "chat", "service"],
  api: [...FRONT_END, "notation", "service"],
  cli: [...FRONT_END, "api", "render", "service"],
  service: [...FRONT_END, "api", "chat", "discord", "playground", "render", "store"],
};

function folderOf(path: string): string {
  const [top, second] = path.split("/");
  return top === "src" ? second : top;
}

function breaches(path: string): string[] {
  const folder = folderOf(path);
  if (!ALLOWED[folder]) return [`${path} is in a folder without a rule`];
  return ts
    .preProcessFile(readFileSync(path, "utf8"))
    .importedFiles.map(({ fileName }) => fileName)
    .filter((target) => {
      // The core does no I/O.
      if (!target.startsWith(".")) return folder === "core" && target.startsWith("node:");
      const other = folderOf(posix.join(posix.dirname(path), target));
      return other !== folder && !ALLOWED[folder].includes(other);
    })
    .map((target) => `${path} may not import ${target}`);
}

const paths = ["src", "commands", "assets"]
  .flatMap((top) =>
    readdirSync(top, { recursive: true, encoding: "utf8" }).map(
      (path) => `${top}/${path.replaceAll("\\", "/")}`,
    ),
  )
  .filter((path) => path.endsWith(".ts"));
const found = paths.flatMap(breaches);
console.log([...found, `${paths.length} files, ${found.length} forbidden imports`].join("\n"));
process.exitCode = found.length > 0 ? 1 : 0;
