import type { ChatMessage, ShownControl } from "../../chat/protocol.ts";
import type { DrawnBlock } from "../../reply/reply.ts";
import type { Span, Text } from "../../reply/text.ts";
import { element } from "./dom.ts";
import { session, userName } from "./session.ts";

type Press = (id: string, values?: string[]) => void;

export function contentOf({ verdict, blocks, notes, rows }: ChatMessage, press: Press): HTMLElement[] {
  return [
    prose(verdict, "verdict"),
    ...blocks.map(blockOf),
    ...notes.map((note) => prose(note, "note")),
    ...rows.map((row) =>
      element("div", { className: "row" }, ...row.flatMap((one) => controlOf(one, press))),
    ),
  ];
}

function prose(text: Text, className = ""): HTMLElement {
  return element("p", { className }, ...text.map(spanOf));
}

function spanOf({ text, style }: Span): Node | string {
  if (style === "user") return element("span", { className: "mention" }, `@${userName(text)}`);
  if (style !== "time") return style ? element(style, {}, text) : text;
  const shown = new Date(text).toLocaleString(session.locale, { dateStyle: "full", timeStyle: "short" });
  return element("time", { dateTime: text }, shown);
}

function blockOf(block: DrawnBlock): HTMLElement {
  if (block.type === "text") return prose(block.text);
  if (block.type === "code") return element("pre", { tabIndex: 0 }, block.text);
  if (block.type === "file") {
    const href = URL.createObjectURL(new Blob([block.text], { type: "application/octet-stream" }));
    return element("a", { className: "file", href, download: block.name }, block.name);
  }
  const bytes = Uint8Array.from(atob(block.base64), (byte) => byte.charCodeAt(0));
  const src = URL.createObjectURL(new Blob([bytes], { type: "image/png" }));
  // Pictures have pixels to spare, for sharp screens.
  const image = element("img", { src, alt: block.alt, width: block.width * 0.6, height: block.height * 0.6 });
  return element("a", { className: "picture", href: src, target: "_blank" }, image);
}

function controlOf(control: ShownControl, press: Press): HTMLElement[] {
  if (control.type === "button") {
    const { id, label, style = "", disabled = false } = control;
    return [element("button", { className: style, disabled, onclick: () => press(id) }, label)];
  }
  const { id, placeholder, choices, many } = control;
  const texts = choices.map(({ label, description }) => (description ? `${label} – ${description}` : label));
  if (!many) {
    const options = choices.map(({ value }, at) => new Option(texts[at], value));
    const select = element("select", { ariaLabel: placeholder }, new Option(placeholder, ""), ...options);
    select.onchange = () => {
      if (select.selectedIndex > 0) press(id, [select.value]);
      select.selectedIndex = 0;
    };
    return [select];
  }
  const boxes = choices.map(({ value }) => element("input", { type: "checkbox", value }));
  const ticked = (): string[] => boxes.filter((box) => box.checked).map((box) => box.value);
  const done = element(
    "button",
    { disabled: true, onclick: () => press(id, ticked()) },
    session.setting.words.send,
  );
  const labels = boxes.map((box, at) => element("label", {}, box, texts[at]));
  const group = element("fieldset", {}, element("legend", {}, placeholder), ...labels, done);
  group.onchange = () => done.toggleAttribute("disabled", ticked().length === 0);
  return [group];
}
