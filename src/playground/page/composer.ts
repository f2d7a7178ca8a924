import type { Choice } from "../../reply/controls.ts";
import { completion } from "./completion.ts";
import { converse } from "./conversation.ts";
import { byId } from "./dom.ts";
import { entriesOf } from "./fields.ts";
import { type Line, optionsOf, readLine } from "./line.ts";
import { panelOf } from "./panel.ts";
import { type EncodedFile, encoded, session } from "./session.ts";

const bar = byId<HTMLFormElement>("bar");
const prompt = byId<HTMLTextAreaElement>("prompt");
const picker = byId<HTMLInputElement>("picker");
const panel = byId<HTMLFormElement>("panel");

export function setUpComposer(): void {
  bar.prepend(completion(prompt, matchingCommands, openPanel));
  bar.onsubmit = (event) => {
    event.preventDefault();
    sendPrompt([]);
  };
  picker.onchange = () => sendPrompt([...(picker.files ?? [])]);
  byId("attach").onclick = () => picker.click();
  byId("slash").onclick = () => {
    prompt.value ||= "/";
    prompt.focus();
    prompt.click();
  };
  byId("composer").onkeydown = (event) => {
    if (event.key === "Escape") closePanel();
    const { target } = event;
    // A phone's keyboard has no Shift+Enter, so there Enter breaks the line.
    const sends =
      event.key === "Enter" && !event.shiftKey && !event.isComposing && matchMedia("(hover)").matches;
    if (!sends || !(target instanceof HTMLTextAreaElement)) return;
    event.preventDefault();
    target.form?.requestSubmit();
  };
}

export function openPanel(name: string): void {
  const command = session.setting.commands.find((command) => command.name === name);
  if (!command) return;
  if (prompt.value.startsWith("/")) prompt.value = "";
  panel.replaceChildren(...panelOf(command, closePanel));
  [bar.hidden, panel.hidden] = [true, false];
  panel.querySelector<HTMLElement>(".fields > .field > [name], .primary")?.focus();
  panel.onsubmit = async (event) => {
    event.preventDefault();
    closePanel();
    const { texts, uploads } = await entriesOf(panel);
    if (!(await call({ command, texts }, uploads))) [bar.hidden, panel.hidden] = [true, false];
  };
}

function closePanel(): void {
  [bar.hidden, panel.hidden] = [false, true];
  if (matchMedia("(hover)").matches) prompt.focus();
}

function matchingCommands(typed: string): Choice[] {
  if (!typed.startsWith("/")) return [];
  const part = typed.slice(1).trimEnd().toLowerCase();
  return session.setting.commands
    .filter(({ name }) => name.includes(part))
    .sort((a, b) => Number(b.name.startsWith(part)) - Number(a.name.startsWith(part)))
    .map(({ name, description }) => ({ label: `/${name}`, value: name, description }));
}

/** Text that is no command is checked, as a message is in Discord by a right-click. */
async function sendPrompt(files: File[]): Promise<void> {
  const typed = prompt.value;
  const line = readLine(typed.trim(), session.setting.commands);
  if (typed.startsWith("/") && !line) {
    const [match] = matchingCommands(typed);
    if (match) openPanel(match.value);
    else byId("status").textContent = session.setting.words.unknownCommand;
    return;
  }
  if (typed.trim() === "" && files.length === 0) return;
  bar.reset();
  prompt.dispatchEvent(new Event("input"));
  const uploads = await Promise.all(files.map(encoded));
  const twins = line?.command.options.filter(({ kind }) => kind === "file") ?? [];
  const answered = line
    ? call(
        line,
        Object.fromEntries(twins.slice(0, uploads.length).map(({ name }, at) => [name, uploads[at]])),
      )
    : converse(
        { type: "message", content: typed, uploads },
        { echo: [typed, ...files.map(({ name }) => name)].join(" ") },
      );
  if (!(await answered)) prompt.value ||= typed;
}

function call(line: Line, uploads: Record<string, EncodedFile>): Promise<boolean> {
  const { name: command } = line.command;
  const options = optionsOf(line);
  // As in Discord, the others in the channel see which command was used, but not its options.
  return converse({ type: "command", command, options, uploads }, { echo: `/${command}` });
}
