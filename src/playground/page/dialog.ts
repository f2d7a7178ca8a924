import type { Form, FormField } from "../../chat/protocol.ts";
import type { PageEvent } from "../server.ts";
import { byId, element } from "./dom.ts";
import { entriesOf, labelled, VERBATIM } from "./fields.ts";
import { session } from "./session.ts";

export function openForm({ id, title, fields }: Form, submit: (event: PageEvent) => void): void {
  const { words } = session.setting;
  const dialog = byId<HTMLDialogElement>("dialog");
  const form = element(
    "form",
    {},
    element("h2", { id: "dialog-title" }, title),
    ...fields.flatMap(fieldsOf),
    element(
      "div",
      { className: "row end" },
      element("button", { type: "button", onclick: () => dialog.close() }, words.cancel),
      element("button", { className: "primary" }, words.send),
    ),
  );
  form.onsubmit = async (event) => {
    event.preventDefault();
    dialog.close();
    const { texts, uploads } = await entriesOf(form);
    submit({ type: "form", id, fields: texts, uploads });
  };
  dialog.replaceChildren(form);
  dialog.showModal();
}

function fieldsOf({ name, label, hint, value, multiline, required, fileTwin }: FormField): HTMLElement[] {
  const common = { name, value, required: required && !fileTwin, ...VERBATIM };
  const control =
    multiline || value.includes("\n")
      ? element("textarea", { ...common, rows: 7 })
      : element("input", common);
  const text = labelled(label, hint, control);
  if (!fileTwin) return [text];
  return [
    text,
    labelled(session.setting.words.orFile, "", element("input", { type: "file", name: fileTwin })),
  ];
}
