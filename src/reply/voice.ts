import { type Conventions, type CourseLetters, DEFAULT_CONVENTIONS, lettersOf } from "./conventions.ts";
import type { Argument, ArgumentsOf, Locale, Message, Phrase } from "./message.ts";
import { plain, type Span, type Text, unstyled } from "./text.ts";

const MARKUP = /(`|\*\*|\{\$\w+\}|\{[A-Za-z]+(?:\|[^|{}]*\|[^|{}]*)?\})/;

/** Speaks messages in the reader's language and the course's notation. */
export class Voice {
  readonly letters: CourseLetters;

  constructor(
    readonly locale: Locale = "en",
    readonly conventions: Conventions = DEFAULT_CONVENTIONS,
  ) {
    this.letters = lettersOf(conventions);
  }

  say<Template extends string>(message: Message<Template>, ...[args]: ArgumentsOf<Template>): Text {
    return this.tell({ message, args: args ?? {} });
  }

  /** For places without styles: labels, alt text and pictures. */
  label<Template extends string>(message: Message<Template>, ...args: ArgumentsOf<Template>): string {
    return unstyled(this.say(message, ...args));
  }

  tell({ message, args }: Phrase): Text {
    const spans: Span[] = [];
    let inCode = false;
    let inStrong = false;
    for (const [index, piece] of message[this.locale].split(MARKUP).entries()) {
      if (piece === "`") inCode = !inCode;
      else if (piece === "**" && !inCode) inStrong = !inStrong;
      else {
        const isPlaceholder = index % 2 === 1 && piece.startsWith("{");
        for (const { text, style } of isPlaceholder ? this.fill(piece.slice(1, -1), args) : plain(piece)) {
          append(spans, text, inCode ? "code" : (style ?? (inStrong ? "strong" : undefined)));
        }
      }
    }
    return spans;
  }

  /** "a, b and c". */
  list(items: readonly Text[]): Text {
    const format = new Intl.ListFormat(this.locale === "en" ? "en-GB" : this.locale);
    const parts = format.formatToParts(items.map((_, index) => String(index)));
    return parts.flatMap(({ type, value }) => (type === "element" ? items[Number(value)] : plain(value)));
  }

  private fill(placeholder: string, args: Readonly<Record<string, Argument>>): Text {
    const [name, one, many] = placeholder.split("|");
    const value: Argument | undefined = name.startsWith("$")
      ? this.letters[name.slice(1) as keyof CourseLetters]
      : args[name];
    if (value === undefined) throw new Error(`A message lacks its argument {${name}}`);
    if (one !== undefined) return plain(value === 1 ? one : many);
    if (typeof value === "string") return plain(value);
    if (typeof value === "number") return plain(this.number(value));
    return "message" in value ? this.tell(value) : value;
  }

  private number(value: number): string {
    const isShortInteger = Number.isInteger(value) && Math.abs(value) < 10_000;
    return isShortInteger ? String(value) : value.toLocaleString(this.locale);
  }
}

function append(spans: Span[], text: string, style: Span["style"]): void {
  if (text === "") return;
  const last = spans.at(-1);
  if (last && last.style === style) spans[spans.length - 1] = { ...last, text: last.text + text };
  else spans.push(style ? { text, style } : { text });
}
