import { part, type Token } from "./passage.ts";

/** A state's name with the marks around it taken off. */
export interface Marked {
  readonly name: Token;
  readonly start: boolean;
  readonly accepting: boolean;
}

const START = /[→>↔]|start|init|anfang/i;
const ACCEPTING = /[*←↔]|final|accept|end|akzept/i;
const WORD = "(?:start|init|anfang|final|accept|end|akzept)[a-zä]*(?: state| zustand)?";
const REMARK = String.raw`\(${WORD}(?:(?:[,/&+ ]|and|und){1,5}${WORD})?\)`;
const BEFORE = new RegExp(String.raw`^(?:[→>*←↔][ ,]*|${REMARK} *|\([→*]\) *)*`, "i");
const AFTER = new RegExp(String.raw`(?: ?(?:\^?\*|${REMARK}|\(\*\))){0,2} ?:?$`, "i");

/** Reads `→q0`, `*→ q0`, `q1*`, `((q1))` and `q0 (start)`. The name is empty when there are only marks. */
export function marked(token: Token): Marked {
  if (/^\w*$/.test(token.text)) return { name: token, start: false, accepting: false };
  const [, lead, circled] = /^((?:[→>] ?)?\(\( ?)(\w+) ?\)\)$/.exec(token.text) ?? [];
  if (circled)
    return {
      name: part(token, lead.length, lead.length + circled.length),
      start: START.test(lead),
      accepting: true,
    };
  const before = BEFORE.exec(token.text)?.[0] ?? "";
  const after = AFTER.exec(token.text.slice(before.length))?.[0] ?? "";
  return {
    name: part(token, before.length, token.text.length - after.length),
    start: START.test(before + after),
    accepting: ACCEPTING.test(before + after),
  };
}
