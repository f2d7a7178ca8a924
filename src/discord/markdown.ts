import type { Span, Text } from "../reply/text.ts";

/** Discord drops a backslash before any punctuation, so escaping too much is harmless. */
const ANYWHERE = /[\\*_~|`[\]<@]|:(?=\/\/|[\w+-]+:)/g;
const AT_LINE_START = /^([ \t]*)(?:([#>+-])|(\d+)([.)]))/gm;

/** Discord's Markdown for a text. Nothing inside a span can act as markup, a link or a mention. */
export function markdown(text: Text): string {
  return merged(text).map(spanMarkdown).join("");
}

export function strongMarkdown(text: Text): string {
  return markdown(text.map((span) => ({ ...span, style: span.style ?? "strong" })));
}

export function smallPrint(text: Text): string {
  return `-# ${markdown(text.map((span) => ({ ...span, text: span.text.replace(/[\r\n]+/g, " ") })))}`;
}

export function codeBlock(text: string): string {
  return `\`\`\`\n${spacedBackticks(text)}\n\`\`\``;
}

function spanMarkdown({ text, style }: Span): string {
  if (style === "code") return text.includes("`") ? `\`\` ${spacedBackticks(text)} \`\`` : `\`${text}\``;
  if (style === "user" && /^\d+$/.test(text)) return `<@${text}>`;
  if (style === "time" && !Number.isNaN(Date.parse(text)))
    return `<t:${Math.floor(Date.parse(text) / 1000)}:F>`;
  const escaped = text.replace(ANYWHERE, "\\$&").replace(AT_LINE_START, "$1$3\\$2$4");
  return style === "strong" && text.trim() !== "" ? `**${escaped}**` : escaped;
}

/** Code has no escapes. A zero-width space keeps its backticks from closing it. */
function spacedBackticks(text: string): string {
  return text.replace(/`(?=`)/g, "`\u200b");
}

/** The closing mark of a span would run into the opening mark of a like one after it. */
function merged(text: Text): Span[] {
  const spans: Span[] = [];
  for (const span of text.filter((span) => span.text !== "")) {
    const last = spans.at(-1);
    const isAtomic = span.style === "user" || span.style === "time";
    if (!last || last.style !== span.style || isAtomic) spans.push(span);
    else spans[spans.length - 1] = { ...last, text: last.text + span.text };
  }
  return spans;
}
