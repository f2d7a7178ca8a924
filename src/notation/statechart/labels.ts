import { CHART_SYNTAX } from "../../../assets/messages/notation-statecharts.ts";
import type { Action, Guard } from "../../core/statecharts/chart.ts";
import { phrase } from "../../reply/message.ts";
import { withoutHtml } from "../entities.ts";
import { isEpsilon } from "../names.ts";
import { normalizeText } from "../normalize.ts";
import { excerpt, type Passage, part, type Token, trimmed } from "../passage.ts";
import { items, split } from "../split.ts";
import { parseExpression } from "./expression.ts";

/** `event, event [guard] / action; action`, where every part may be missing. */
interface Trigger {
  readonly events: readonly string[];
  readonly guard?: Guard;
  readonly actions: readonly Action[];
}

const ASSIGNMENT = /^([\p{L}_][\p{L}\p{N}_]*) ?(?:(\+\+|--)$|([:+*-]?)=(?!=)(.+))/u;

/** A label's text, without HTML and with `\n` for its line breaks. */
export function textOf(label: string): string {
  return normalizeText(withoutHtml(label.replace(/\\n/g, "\n"))).trim();
}

export class LabelReader {
  constructor(
    private readonly passage: Passage,
    private readonly ids: ReadonlyMap<string, number>,
  ) {}

  /** A label has several triggers when it is like `a/x, b/y`. */
  triggersIn(written: Token): Trigger[] {
    const label = { ...written, text: withoutHtml(written.text.replace(/\\n/g, "\n")) };
    const pieces = items(label, ",;\n");
    const isList = pieces.length > 1 && pieces.every((piece) => /^[^/=]+\/./.test(piece.text));
    return (isList ? pieces : [label]).map((piece) => this.triggerIn(piece));
  }

  actionsIn(list: Token): Action[] {
    return items(list, ",;\n")
      .filter(({ text }) => !isEpsilon(text))
      .map(({ text }) => {
        const [, variable, counts, sign, value] = ASSIGNMENT.exec(text) ?? [];
        if (variable === undefined) return { text };
        const operator = counts?.[0] ?? sign.replace(":", "");
        const right = operator ? `${variable} ${operator} (${value ?? 1})` : value;
        const parsed = parseExpression({ text: right, at: 0 }, (name) => this.ids.get(name));
        return "reason" in parsed ? { text } : { text, assigns: { variable, value: parsed } };
      });
  }

  private triggerIn(label: Token): Trigger {
    const [cause, effect] = split(label, "/");
    const actions = effect ? this.actionsIn(part(label, effect.at - label.at)) : [];
    const opening = cause.text.indexOf("[");
    const events = items(opening < 0 ? cause : part(cause, 0, opening), ",|\n")
      .filter(({ text }) => !isEpsilon(text))
      .map(({ text }) => eventNamed(text));
    return { events, guard: opening < 0 ? undefined : this.guardIn(part(cause, opening)), actions };
  }

  guardIn(bracketed: Token): Guard {
    if (!bracketed.text.endsWith("]")) {
      throw this.passage.refusal(bracketed, phrase(CHART_SYNTAX.openGuard), phrase(CHART_SYNTAX.labelFix));
    }
    const inner = trimmed(part(bracketed, 1, -1));
    if (/^(?:else|otherwise|sonst)$/i.test(inner.text)) return { text: inner.text };
    const condition = parseExpression(inner, (name) => this.ids.get(name));
    if (!("reason" in condition)) return { text: inner.text, condition };
    const reason = phrase(condition.reason, { text: excerpt(condition.token.text) });
    throw this.passage.refusal(condition.token, reason, phrase(CHART_SYNTAX.guardFix));
  }
}

/** Spaces part the events of a run, so a name has `_` in their place. */
function eventNamed(text: string): string {
  return text.replace(/\(\)$/, "").trim().replace(/\s+/g, "_");
}
