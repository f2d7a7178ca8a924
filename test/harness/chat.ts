import pino from "pino";
import { onTestFinished } from "vitest";
import { createChat } from "../../src/chat/chat.ts";
import { parseId } from "../../src/chat/control-rows.ts";
import { execute } from "../../src/engine/execute.ts";
import { unstyled } from "../../src/reply/text.ts";
import { findMessage } from "../../src/store/messages.ts";
import { openStore } from "../../src/store/open.ts";
import { freshLocation } from "./store.ts";

const throughJson = (value) => JSON.parse(JSON.stringify(value));

/** Computes on the test's own thread, which needs no build. */
export const inlineEngine = {
  submit: async (job) => throughJson(await execute(throughJson(job))),
  close: async () => {},
};

/**
 * A chat on a fresh database, closed when the test ends. A fault of ours fails the test,
 * unless the test empties `faults` itself.
 */
export async function openChat({
  database = "embedded",
  engine = inlineEngine,
  rate = { burst: 1e6, perSecond: 1 },
} = {}) {
  const location = await freshLocation(database);
  const faults = [];
  const logged = [];
  const write = (line) => {
    logged.push(line);
    if (JSON.parse(line).msg === "fault") faults.push(JSON.parse(line).trace);
  };
  const world = {
    location,
    faults,
    logged,
    /** The chat's clock. Set it to travel in time. */
    now: Date.UTC(2027, 0, 11, 9),
    store: null,
    chat: null,
    async restart() {
      await world.store?.destroy();
      world.store = await openStore(location);
      world.chat = createChat({
        store: world.store,
        engine,
        rate,
        log: pino({}, { write }),
        clock: () => world.now,
      });
    },
    /** `user("1", {managesServer: true, locale: "de", guildId: null})` */
    user: (userId, traits = {}) =>
      actAs(world, {
        userId,
        userName: `user${userId}`,
        guildId: "500",
        locale: "en",
        managesServer: false,
        roleIds: [],
        ...traits,
      }),
  };
  await world.restart();
  onTestFinished(async () => {
    await world.store.destroy();
    if (faults.length > 0) throw new Error(`The chat logged a fault:\n${faults.join("\n")}`);
  });
  return world;
}

function textOf(message) {
  const blocks = message.blocks.map((block) =>
    block.type === "text" ? unstyled(block.text) : (block.alt ?? block.text),
  );
  return [unstyled(message.verdict), ...blocks, ...message.notes.map(unstyled)].join("\n");
}

function controlOf(message, label) {
  const nameOf = (control) => control.label ?? control.placeholder;
  const matches = (control) =>
    typeof label === "string" ? nameOf(control) === label : label.test(nameOf(control));
  const control = message.rows.flat().find(matches);
  if (!control)
    throw new Error(`No control ${label} among [${message.rows.flat().map(nameOf)}] under:\n${message.text}`);
  return control;
}

export function uploadOf(name, content) {
  return { name, bytes: async () => Buffer.from(content) };
}

/** Each action gives `{form}`, or the message with its `delivery` and all its words as `text`. */
function actAs(world, visitor) {
  async function send(event) {
    const plan = await world.chat.plan(event, visitor);
    if (plan.type === "form") return { form: plan.form };
    const message = await plan.answer();
    return { ...message, delivery: message.isError ? "private" : plan.delivery, text: textOf(message) };
  }
  const submit = ({ form }, fields = {}, uploads = {}) => {
    const prefilled = Object.fromEntries(form.fields.map(({ name, value }) => [name, value]));
    return send({ type: "form", id: form.id, fields: { ...prefilled, ...fields }, uploads });
  };
  async function press(message, label, values = undefined) {
    const { id, choices } = controlOf(message, label);
    if (!values) return send({ type: "press", id });
    const { messageId, slot } = parseId(id);
    const declared = (await findMessage(world.store, messageId)).reply.controls[slot.index].choices;
    const positionOf = (value) => declared.findIndex((choice) => choice.value === value);
    // A shown choice's own value is its position already.
    const shownValue = (value) => (choices.includes(value) ? value.value : String(positionOf(value)));
    return send({ type: "press", id, values: values.map(shownValue) });
  }
  return {
    visitor,
    send,
    run: (command, options = {}, uploads = {}) => send({ type: "command", command, options, uploads }),
    /** The control is found by its label or placeholder, a string or a pattern. `values` are a select's: as the command declared them, or shown choices. */
    press,
    submit,
    /** Presses a button that opens a form, and sends the form. */
    fill: async (message, label, fields) => submit(await press(message, label), fields),
    suggest: (command, option, typed = "") => world.chat.suggest(command, option, typed, visitor),
  };
}
