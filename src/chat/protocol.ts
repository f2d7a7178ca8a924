import type { Call, Choice } from "../reply/controls.ts";
import type { Locale } from "../reply/message.ts";
import type { DrawnReply } from "../reply/reply.ts";

/** What passes between a chat front end (Discord, the playground) and the chat. */

export interface Visitor {
  readonly userId: string;
  readonly userName: string;
  /** Null outside a server. */
  readonly guildId: string | null;
  readonly locale: Locale;
  /** Whether the member has Manage Server. */
  readonly managesServer: boolean;
  readonly roleIds: readonly string[];
}

/** A file that the front end fetches only when asked, so that it can acknowledge first. */
export interface Upload {
  readonly name: string;
  /** Rejects with a `Refusal` when the file is too large or cannot be fetched. */
  bytes(): Promise<Uint8Array>;
}

type Uploads = Readonly<Record<string, Upload>>;

export type ChatEvent =
  /** `uploads` is keyed by file twin. `options` may hold `private`. */
  | ({ readonly type: "command"; readonly uploads?: Uploads } & Call)
  | { readonly type: "press"; readonly id: string; readonly values?: readonly string[] }
  | {
      readonly type: "form";
      readonly id: string;
      readonly fields: Readonly<Record<string, string>>;
      readonly uploads?: Uploads;
    }
  /** Right-click on a message, then "Check automaton". */
  | { readonly type: "message"; readonly content: string; readonly uploads: readonly Upload[] };

export type ShownControl =
  | {
      readonly type: "button";
      readonly id: string;
      readonly label: string;
      readonly style?: "primary" | "danger";
      readonly disabled?: boolean;
    }
  | {
      readonly type: "select";
      readonly id: string;
      readonly placeholder: string;
      readonly choices: readonly Choice[];
      readonly many?: boolean;
    };

export interface ChatMessage extends DrawnReply {
  /** At most five rows, each with up to five buttons or one select. */
  readonly rows: readonly (readonly ShownControl[])[];
  /** An error is always a new, private message, whatever was planned. */
  readonly isError: boolean;
}

export interface FormField {
  readonly name: string;
  readonly label: string;
  readonly hint: string;
  readonly value: string;
  readonly multiline: boolean;
  readonly required: boolean;
  /** For a source: the key in `uploads` under which a file may come instead. */
  readonly fileTwin?: string;
}

export interface Form {
  readonly id: string;
  readonly title: string;
  readonly fields: readonly FormField[];
}

/** How an event will be answered. It is known before any computation, as Discord's acknowledgement needs. */
export type Plan =
  | { readonly type: "form"; readonly form: Form }
  | {
      readonly type: "message";
      /** `replace` edits the message whose control was pressed. */
      readonly delivery: "public" | "private" | "replace";
      /** Does the work. Never rejects. */
      answer(): Promise<ChatMessage>;
    };

export interface Chat {
  /** Costs a database look-up at most. Never rejects. */
  plan(event: ChatEvent, visitor: Visitor): Promise<Plan>;
  /** Autocomplete: at most 25 entries, with labels and values of at most 100 characters. */
  suggest(command: string, option: string, typed: string, visitor: Visitor): Promise<readonly Choice[]>;
}
