import { REGEXES } from "../../../assets/messages/notation-regexes.ts";
import { phrase } from "../../reply/message.ts";
import type { Context } from "../format.ts";
import { part } from "../passage.ts";
import { beginsOperand, endsOperand, type Sign } from "./signs.ts";

/**
 * Settles the signs that books and programming languages use differently, and notes each choice that
 * could have gone the other way. No `plus` or `period` is left afterwards.
 */
export function inDialect(written: readonly Sign[], context: Context): Sign[] {
  const signs = withSets(written, context);
  const isBetweenOperands = (index: number): boolean =>
    endsOperand(signs[index - 1]) && beginsOperand(signs[index + 1]);
  const periodIsAny = signs.some(({ is }, index) => is === "period" && !isBetweenOperands(index));
  const operandFollows = (index: number): boolean =>
    beginsOperand(signs[index + 1]) || signs[index + 1]?.is === "period";
  const plusRepeats = signs.some(
    ({ is }, index) => is === "bar" || (is === "plus" && !operandFollows(index)),
  );
  // A keyboard has no ∪. A `U` stands for it when it is the only capital, and a `u` or `v` when it alone has spaces around it.
  const letters = signs.filter(({ is }) => is === "symbol");
  const isSpaced = (index: number): boolean =>
    index > 0 &&
    signs[index].at > signs[index - 1].at + signs[index - 1].text.length &&
    signs[index + 1]?.at > signs[index].at + 1;
  const isCup = (letter: string, telling: (index: number) => boolean): boolean =>
    signs.every(
      ({ text }, index) =>
        text !== letter || (isBetweenOperands(index) && signs[index + 1].text !== letter && telling(index)),
    );
  const onlyCapital = letters.every(({ text }) => !/[A-TV-Z]/.test(text));
  const cups = [
    isCup("U", (index) => onlyCapital || isSpaced(index)) && "U",
    ...["u", "v"].filter((letter) => isCup(letter, isSpaced)),
  ];

  return signs.map((sign, index): Sign => {
    if (sign.is === "plus") {
      if (operandFollows(index)) context.note(phrase(plusRepeats ? REGEXES.plusRepeats : REGEXES.plusUnites));
      return { ...sign, is: plusRepeats ? "raisedPlus" : "cup" };
    }
    if (sign.is === "period") {
      context.note(phrase(periodIsAny ? REGEXES.periodIsAny : REGEXES.periodJoins));
      return { ...sign, is: periodIsAny ? "sigma" : "dot" };
    }
    if (sign.is !== "symbol" || !cups.includes(sign.text)) return sign;
    context.note(phrase(REGEXES.letterUnites, { letter: sign.text }));
    return { ...sign, is: "cup" };
  });
}

/** `{0,1}` counts repetitions after a symbol or a bracket, unless it is starred or the text has other sets. */
function withSets(signs: readonly Sign[], context: Context): Sign[] {
  const isSet = (index: number): boolean => {
    const before = signs[index - 1];
    const follows =
      (endsOperand(before) || before?.is === "period") &&
      !["star", "raisedPlus", "count"].includes(before.is);
    return !follows || ["star", "raisedPlus", "power"].includes(signs[index + 1]?.is);
  };
  const hasSets = signs.some(
    ({ is, text }, index) => (is === "open" && text === "{") || (is === "count" && isSet(index)),
  );
  const hasDigits = signs.some(({ is, text }) => is === "symbol" && /\d/.test(text));
  return signs.flatMap((sign) => {
    if (sign.is === "power" && hasDigits && /\^ ?\d\d/.test(sign.text))
      context.note(phrase(REGEXES.longExponent, { power: sign.text }));
    if (sign.is !== "count") return sign;
    if (!hasSets) {
      if (hasDigits && /^[{}01, ]+$/.test(sign.text))
        context.note(phrase(REGEXES.counts, { braces: sign.text }));
      return sign;
    }
    const kinds: Readonly<Record<string, Sign["is"]>> = { "{": "open", "}": "close", ",": "comma" };
    return [...sign.text].flatMap((text, at): Sign[] =>
      text === " " ? [] : [{ ...part(sign, at, at + 1), is: kinds[text] ?? "symbol" }],
    );
  });
}
