import { element, freshId } from "./dom.ts";
import { type EncodedFile, encoded } from "./session.ts";

/** Notation is not prose: a phone must not correct or capitalize it. */
export const VERBATIM = { spellcheck: false, autocapitalize: "off", autocomplete: "off" } as const;

export function labelled(
  label: string,
  hint: string,
  control: HTMLElement,
  ...below: HTMLElement[]
): HTMLElement {
  const description = element("small", { id: freshId() }, hint);
  control.id = freshId();
  control.setAttribute("aria-describedby", description.id);
  const heading = element("label", { htmlFor: control.id }, label);
  return element("div", { className: "field" }, heading, description, control, ...below);
}

/** A form's texts and files, each by its field's name. */
export async function entriesOf(
  form: HTMLFormElement,
): Promise<{ texts: Record<string, string>; uploads: Record<string, EncodedFile> }> {
  const texts: Record<string, string> = {};
  const uploads: Record<string, EncodedFile> = {};
  for (const [name, value] of new FormData(form)) {
    if (typeof value === "string") texts[name] = value;
    else if (value.name !== "") uploads[name] = await encoded(value);
  }
  return { texts, uploads };
}
