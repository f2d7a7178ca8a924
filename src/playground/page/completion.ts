import type { Choice } from "../../reply/controls.ts";
import { element, freshId } from "./dom.ts";
import { session } from "./session.ts";

type Field = HTMLInputElement | HTMLTextAreaElement;

/** Gives a field a list of suggestions for mouse, touch and keyboard. The caller places the list. */
export function completion(
  field: Field,
  find: (typed: string) => readonly Choice[] | Promise<readonly Choice[]>,
  pick: (value: string) => void,
): HTMLElement {
  const list = element("div", { id: freshId(), className: "completions", role: "listbox", hidden: true });
  let choices: readonly Choice[] = [];
  let active = -1;
  let latest = 0;

  function show(found: readonly Choice[]): void {
    latest++;
    choices = found;
    list.ariaLabel = session.setting.words.suggestions;
    list.replaceChildren(...found.map(entry));
    list.hidden = found.length === 0;
    field.ariaExpanded = String(!list.hidden);
    activate(-1);
  }

  function entry(choice: Choice): HTMLElement {
    const description = element("small", {}, choice.description ?? "");
    return element(
      "div",
      { id: freshId(), role: "option", onclick: () => take(choice) },
      choice.label,
      description,
    );
  }

  function activate(index: number): void {
    active = index;
    for (const [at, option] of [...list.children].entries()) option.ariaSelected = String(at === index);
    list.children[index]?.scrollIntoView({ block: "nearest" });
    field.setAttribute("aria-activedescendant", list.children[index]?.id ?? "");
  }

  function take({ value }: Choice): void {
    show([]);
    pick(value);
  }

  async function refresh(): Promise<void> {
    const asked = ++latest;
    const found = await find(field.value);
    if (asked === latest) show(found);
  }

  function steer(event: KeyboardEvent): void {
    if (list.hidden) return;
    if (event.key === "ArrowDown") activate((active + 1) % choices.length);
    else if (event.key === "ArrowUp") activate((Math.max(active, 0) + choices.length - 1) % choices.length);
    else if (event.key === "Enter" && active >= 0) take(choices[active]);
    else if (event.key === "Escape") show([]);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  Object.assign(field, { role: "combobox", ariaExpanded: "false", ariaAutoComplete: "list" });
  field.setAttribute("aria-controls", list.id);
  field.oninput = field.onclick = refresh;
  field.onblur = () => show([]);
  field.onkeydown = steer;
  // The field must keep the focus, or the list would be gone before the click lands.
  list.onmousedown = (event) => event.preventDefault();
  return list;
}
