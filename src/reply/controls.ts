/** Options as a user or a script gives them. They must survive JSON. */
export type RawOptions = Readonly<Record<string, unknown>>;

export interface Call {
  /** A command's name, such as "pump check". */
  readonly command: string;
  readonly options: RawOptions;
}

/**
 * A control calls a command. The call stays in the database and users see only a random id,
 * so its options can be neither read nor forged. Anyone who sees a control can press it:
 * the command checks who did.
 */
interface Calling {
  readonly call: Call;
  /** Whether the answer replaces the message that holds the control. By default it is a new message. */
  readonly replaces?: boolean;
}

export interface Button extends Calling {
  readonly type: "button";
  readonly label: string;
  readonly style?: "primary" | "danger";
  /** Text options (at most five) to ask for in a form first, filled in from the call's. */
  readonly asks?: readonly string[];
}

export interface Choice {
  readonly label: string;
  readonly value: string;
  readonly description?: string;
}

/** The chosen value becomes the call's `option`: a string, or a list of strings when `many`. */
export interface Select extends Calling {
  readonly type: "select";
  readonly placeholder: string;
  readonly option: string;
  /** At most 25. */
  readonly choices: readonly Choice[];
  readonly many?: boolean;
}

export type Control = Button | Select;
