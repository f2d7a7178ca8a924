import {
  type APILabelComponent,
  type APIModalInteractionResponseCallbackData,
  ComponentType,
  TextInputStyle,
} from "discord.js";
import { FRONT_END } from "../../assets/messages/front-ends.ts";
import type { Form, FormField } from "../chat/protocol.ts";
import { clip } from "../reply/text.ts";
import type { Voice } from "../reply/voice.ts";
import { label } from "./label.ts";

const MAX_COMPONENTS = 5;

/** Each source gets a file upload under it, while there is room. */
export function modalOf({ id, title, fields }: Form, voice: Voice): APIModalInteractionResponseCallbackData {
  const withUpload = fields.filter((field) => field.fileTwin).slice(0, MAX_COMPONENTS - fields.length);
  const components = fields.flatMap((field) =>
    field.fileTwin && withUpload.includes(field)
      ? [textInput({ ...field, required: false }), fileUpload(field.fileTwin, voice)]
      : [textInput(field)],
  );
  return { custom_id: id, title: label(title, 45), components };
}

function textInput({ name, hint, value, multiline, required, ...field }: FormField): APILabelComponent {
  return {
    type: ComponentType.Label,
    label: label(field.label, 45),
    ...(hint && hint !== field.label && { description: clip(hint, 100) }),
    component: {
      type: ComponentType.TextInput,
      custom_id: name,
      style: multiline || value.includes("\n") ? TextInputStyle.Paragraph : TextInputStyle.Short,
      required,
      ...(value && { value }),
    },
  };
}

function fileUpload(name: string, voice: Voice): APILabelComponent {
  return {
    type: ComponentType.Label,
    label: voice.label(FRONT_END.fileField),
    description: voice.label(FRONT_END.fileFieldHint),
    component: { type: ComponentType.FileUpload, custom_id: name, required: false, max_values: 1 },
  };
}
