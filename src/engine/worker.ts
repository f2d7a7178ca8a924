import { workerData } from "piscina";
import { allCommands } from "../command/registry.ts";
import { DEFAULT_CONVENTIONS } from "../reply/conventions.ts";
import { execute } from "./execute.ts";

// Loads the commands, Graphviz and the fonts before the first student has to wait for them.
if (workerData?.warmUp) {
  await allCommands();
  const audience = { locale: "en", conventions: DEFAULT_CONVENTIONS } as const;
  await execute({
    type: "run",
    command: "minimize",
    options: { input: "(a|b)*a" },
    depth: "first-page",
    ...audience,
  });
}

export default execute;
