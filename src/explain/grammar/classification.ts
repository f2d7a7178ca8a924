import { CLASSIFY, FORMS, TYPES } from "../../../assets/messages/grammars.ts";
import { type Classification, formOf, linearSide } from "../../core/grammar/chomsky.ts";
import type { Grammar, Rule } from "../../core/grammar/grammar.ts";
import { phrase } from "../../reply/message.ts";
import { type Cell, PICTURE_LIMITS } from "../../reply/pictures.ts";
import { paragraph } from "../../reply/reply.ts";
import { clip, joinText, type Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import type { Step } from "../result.ts";
import { showRule } from "./rules.ts";

export function typeVerdict(
  grammar: Grammar,
  { type, breaking, deciding }: Classification,
  voice: Voice,
): Text {
  if (type === 3) return voice.say(TYPES[linearSide(grammar) ?? "right"]);
  return voice.say(TYPES[type], { rule: showRule((deciding ?? breaking) as Rule, grammar, voice) });
}

/** Each rule with its form, those at fault marked, and why they are. */
export function explainType(grammar: Grammar, classification: Classification, voice: Voice): Step {
  const { breaking, against, deciding } = classification;
  const reasons = paragraph(joinText(reasonsFor(grammar, classification, voice), " "));
  if (grammar.rules.length > PICTURE_LIMITS.rows) return [reasons];
  const rows = grammar.rules.map((rule): Cell[] => {
    const emphasis = [breaking, against, deciding].includes(rule) ? "wrong" : undefined;
    const form = voice.label(FORMS[formOf(rule)]);
    return [
      { text: showRule(rule, grammar, voice), literal: true, emphasis },
      { text: emphasis ? `${form} ✗` : form, emphasis },
    ];
  });
  const title = voice.label(CLASSIFY.rules);
  const alt = clip(
    `${title}: ${rows.map(([rule, form]) => `${rule.text} (${form.text})`).join(", ")}`,
    1_000,
  );
  return [{ type: "table", title, alt, rows }, reasons];
}

function reasonsFor(
  grammar: Grammar,
  { type, breaking, against, deciding }: Classification,
  voice: Voice,
): Text[] {
  const shown = (rule: Rule): string => showRule(rule, grammar, voice);
  if (breaking && deciding) {
    const length =
      type === 1 ? voice.say(CLASSIFY.monotone) : voice.say(CLASSIFY.shortens, { rule: shown(deciding) });
    return [voice.say(CLASSIFY.hasContext, { rule: shown(breaking) }), length];
  }
  const reasons = [
    voice.say(CLASSIFY.definition),
    voice.say(voice.conventions.epsilonRules ? CLASSIFY.epsilonAllowed : CLASSIFY.epsilonForbidden),
  ];
  const side = linearSide(grammar);
  if (breaking && against) {
    const [form, otherForm] = [breaking, against].map((rule) => phrase(FORMS[formOf(rule)]));
    reasons.push(
      voice.say(CLASSIFY.mixed, { rule: shown(breaking), form, other: shown(against), otherForm }),
    );
  } else if (breaking && side) reasons.push(voice.say(CLASSIFY.otherBooks, { form: phrase(FORMS[side]) }));
  return reasons;
}
