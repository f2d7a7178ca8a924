export interface Span {
  readonly text: string;
  readonly style?: "code" | "strong";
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
