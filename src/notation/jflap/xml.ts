import { SaxesParser } from "saxes";
import { JFLAP } from "../../../assets/messages/drawing-formats.ts";
import { checkLimit } from "../../core/limits.ts";
import { phrase } from "../../reply/message.ts";
import type { Passage, Token } from "../passage.ts";

export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: Element[];
  text: string;
  /** The opening tag's name in the source. */
  readonly token: Token;
}

/** The root element. Only XML's five entities and numbered characters are known. */
export function parseXml(passage: Passage): Element {
  const parser = new SaxesParser();
  const document: Element = { name: "", attributes: {}, children: [], text: "", token: { text: "", at: 0 } };
  const open = [document];
  const addText = (text: string): void => {
    open[open.length - 1].text += text;
  };
  parser.on("error", () => {
    const here = { text: " ", at: Math.max(0, Math.min(parser.position, passage.text.length) - 1) };
    throw passage.refusal(here, phrase(JFLAP.broken), phrase(JFLAP.saveAgain));
  });
  parser.on("doctype", (doctype) => {
    const token = { text: "<!ENTITY", at: passage.text.indexOf("<!ENTITY") };
    if (doctype.includes(token.text))
      throw passage.refusal(token, phrase(JFLAP.doctype), phrase(JFLAP.saveAgain));
  });
  parser.on("opentag", ({ name, attributes }) => {
    const token = { text: `<${name}`, at: passage.text.lastIndexOf("<", parser.position - 1) };
    const element = { name, attributes, children: [], text: "", token };
    open[open.length - 1].children.push(element);
    checkLimit("nesting", open.push(element));
  });
  parser.on("closetag", () => open.pop());
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.write(passage.text).close();
  return document.children[0];
}

export function child(element: Element, name: string): Element | undefined {
  return element.children.find((child) => child.name === name);
}

export function children(element: Element, name: string): Element[] {
  return element.children.filter((child) => child.name === name);
}

export function requiredChild(element: Element, name: string, passage: Passage): Element {
  const found = child(element, name);
  if (found) return found;
  const reason = phrase(JFLAP.lacks, { name: element.name, part: `<${name}>` });
  throw passage.refusal(element.token, reason, phrase(JFLAP.saveAgain));
}
