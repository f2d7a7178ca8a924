export interface Span {
  readonly text: string;
  /** The text of a `time` is an ISO instant, and that of a `user` is a user id. Front ends show them their way. */
  readonly style?: "code" | "strong" | "time" | "user";
}

/** Prose with no markup inside. Each front end escapes every span, so users' text stays text. */
export type Text = readonly Span[];

export function plain(text: string): Text {
  return [{ text }];
}

export function code(text: string): Text {
  return [{ text, style: "code" }];
}

export function joinText(parts: readonly Text[], separator: string): Text {
  return parts.flatMap((part, index) => (index === 0 ? part : [{ text: separator }, ...part]));
}

export function unstyled(text: Text): string {
  return text.map((span) => span.text).join("");
}

export function instant(milliseconds: number): Text {
  return [{ text: new Date(milliseconds).toISOString(), style: "time" }];
}

export function member(userId: string): Text {
  return [{ text: userId, style: "user" }];
}

/** At most `length` UTF-16 units, ending in … when cut. A surrogate pair is never torn. */
export function clip(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}
