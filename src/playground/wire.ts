import type { PAGE } from "../../assets/messages/playground.ts";
import type { ChatMessage, Form } from "../chat/protocol.ts";
import type { MenuOption } from "../command/menu.ts";
import type { Choice } from "../reply/controls.ts";

/** What the server tells the page. */

export interface PageOption extends Omit<MenuOption, "description" | "choices"> {
  readonly description: string;
  readonly choices?: readonly Choice[];
}

export interface PageCommand {
  readonly name: string;
  readonly description: string;
  readonly options: readonly PageOption[];
}

export interface Setting {
  readonly words: Readonly<Record<keyof typeof PAGE, string>>;
  readonly commands: readonly PageCommand[];
  readonly users: readonly Choice[];
  readonly maxUploadBytes: number;
}

export type Answer =
  | { readonly type: "form"; readonly form: Form }
  | {
      readonly type: "message";
      readonly delivery: "public" | "private" | "replace";
      readonly message: ChatMessage;
    };
