import type { PageCommand } from "../wire.ts";

export interface Line {
  readonly command: PageCommand;
  readonly texts: Readonly<Record<string, string>>;
}

/** Reads `/equiv a: a* b: (aa)*` as Discord would. Text before any name belongs to the first option. */
export function readLine(line: string, commands: readonly PageCommand[]): Line | undefined {
  const command = commands.find(({ name }) => new RegExp(`^/${name}(\\s|$)`, "i").test(line));
  if (!command) return undefined;
  const unused = new Set(command.options.filter(({ kind }) => kind !== "file").map(({ name }) => name));
  const texts: Record<string, string> = {};
  let [current] = unused;
  for (const piece of line.slice(command.name.length + 1).split(/((?<=\s)\w+:)/)) {
    if (piece.endsWith(":") && unused.delete(piece.slice(0, -1))) current = piece.slice(0, -1);
    else if (current && (current in texts || piece.trim() !== "")) {
      unused.delete(current);
      texts[current] = (texts[current] ?? "") + piece;
    }
  }
  return {
    command,
    texts: Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, text.trim()])),
  };
}

/** The options typed as Discord types them. A value of the wrong kind stays text, for the chat to refuse. */
export function optionsOf({ command, texts }: Line): Record<string, string | number | boolean> {
  const given = command.options.filter(({ name }) => texts[name]);
  return Object.fromEntries(
    given.map(({ name, kind }) => {
      const text = texts[name];
      if (kind === "integer" && /^-?\d+$/.test(text)) return [name, Number(text)];
      return [name, kind === "flag" && /^(true|false)$/i.test(text) ? /true/i.test(text) : text];
    }),
  );
}
