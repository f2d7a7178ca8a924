import type { PageCommand, PageOption } from "../wire.ts";
import { completion } from "./completion.ts";
import { element } from "./dom.ts";
import { labelled, VERBATIM } from "./fields.ts";
import { session, suggest } from "./session.ts";

/** A command's options as fields: the leading ones at once, the rest folded away. */
export function panelOf(command: PageCommand, cancel: () => void): HTMLElement[] {
  const { words } = session.setting;
  const isLeading = ({ needed, kind }: PageOption, at: number): boolean =>
    needed || kind === "source" || (at === 0 && kind !== "flag");
  const fields = (options: PageOption[]): HTMLElement[] => options.map((option) => fieldOf(command, option));
  const others = fields(command.options.filter((option, at) => !isLeading(option, at)));
  const more = element(
    "details",
    { hidden: others.length === 0 },
    element("summary", {}, words.moreOptions),
    ...others,
  );
  return [
    element("h2", {}, `/${command.name}`, element("small", {}, command.description)),
    element("div", { className: "fields" }, ...fields(command.options.filter(isLeading)), more),
    element(
      "div",
      { className: "row end" },
      element("button", { type: "button", onclick: cancel }, words.cancel),
      element("button", { className: "primary" }, words.send),
    ),
  ];
}

function fieldOf(command: PageCommand, option: PageOption): HTMLElement {
  const { name, description, kind, required, choices } = option;
  if (choices) {
    const entries = choices.map(({ label, value }) => new Option(label, value));
    return labelled(name, description, element("select", { name, required }, new Option("", ""), ...entries));
  }
  if (kind === "file") return labelled(name, description, element("input", { name, type: "file" }));
  const range =
    kind === "integer" ? { type: "number", min: String(option.min), max: String(option.max) } : {};
  const field =
    kind === "source"
      ? element("textarea", { name, rows: 2, ...VERBATIM })
      : element("input", { name, required, ...range, ...VERBATIM });
  if (!option.completes) return labelled(name, description, field);
  const find = (typed: string): ReturnType<typeof suggest> => suggest(command.name, name, typed);
  return labelled(
    name,
    description,
    field,
    completion(field, find, (value) => Object.assign(field, { value })),
  );
}
