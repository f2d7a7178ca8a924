import type { Setting } from "../wire.ts";
import { openPanel, setUpComposer } from "./composer.ts";
import { hideOthersMessages } from "./conversation.ts";
import { byId, element } from "./dom.ts";
import { session, speak } from "./session.ts";

const users = byId<HTMLSelectElement>("user");
const locales = byId<HTMLSelectElement>("locale");

/** Elements name their words in `data-text` and `data-label`. */
async function translate(locale: string): Promise<void> {
  await speak(locale);
  const { words, commands } = session.setting;
  const word = (key = ""): string => words[key as keyof Setting["words"]];
  document.documentElement.lang = locales.value = locale;
  for (const node of document.querySelectorAll<HTMLElement>("[data-text]"))
    node.textContent = word(node.dataset.text);
  for (const node of document.querySelectorAll<HTMLElement>("[data-label]")) {
    node.ariaLabel = word(node.dataset.label);
    if (node instanceof HTMLButtonElement) node.title = node.ariaLabel;
  }
  byId<HTMLTextAreaElement>("prompt").placeholder = words.prompt;
  users.replaceChildren(...session.setting.users.map(({ label, value }) => new Option(label, value)));
  users.value = session.user;
  byId("menu").replaceChildren(
    ...commands.map(({ name, description }) =>
      element(
        "button",
        { className: name === "help" ? "primary" : "", title: description, onclick: () => openPanel(name) },
        `/${name}`,
      ),
    ),
  );
}

locales.onchange = () => translate(locales.value);
users.onchange = () => {
  session.user = users.value;
  hideOthersMessages();
};
await translate(session.locale);
setUpComposer();
