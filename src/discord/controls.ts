import {
  type APIActionRowComponent,
  type APIComponentInMessageActionRow,
  ButtonStyle,
  ComponentType,
} from "discord.js";
import type { ShownControl } from "../chat/protocol.ts";
import { clip } from "../reply/text.ts";
import { label } from "./label.ts";

export type Row = APIActionRowComponent<APIComponentInMessageActionRow>;

const STYLES = { primary: ButtonStyle.Primary, danger: ButtonStyle.Danger } as const;

export function rowsOf(rows: readonly (readonly ShownControl[])[]): Row[] {
  return rows
    .map((row) => row.filter((control) => control.type === "button" || control.choices.length > 0))
    .filter((row) => row.length > 0)
    .map((row) => ({ type: ComponentType.ActionRow, components: row.map(componentOf) }));
}

function componentOf(control: ShownControl): APIComponentInMessageActionRow {
  if (control.type === "button") {
    return {
      type: ComponentType.Button,
      custom_id: control.id,
      label: label(control.label, 80),
      style: control.style ? STYLES[control.style] : ButtonStyle.Secondary,
      disabled: control.disabled,
    };
  }
  const options = control.choices.slice(0, 25).map((choice) => ({
    label: label(choice.label, 100),
    value: choice.value,
    ...(choice.description && { description: clip(choice.description, 100) }),
  }));
  return {
    type: ComponentType.StringSelect,
    custom_id: control.id,
    placeholder: clip(control.placeholder, 150),
    options,
    max_values: control.many ? options.length : 1,
  };
}
