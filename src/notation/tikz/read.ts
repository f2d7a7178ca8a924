import { DRAWINGS, TIKZ } from "../../../assets/messages/drawing-formats.ts";
import { phrase } from "../../reply/message.ts";
import { Draft } from "../draft.ts";
import type { Context, Format, Input } from "../format.ts";
import { lookAlike } from "../names.ts";
import { statesFrom } from "../outline.ts";
import { excerpt, type Passage, type Token, tokensOf } from "../passage.ts";
import { isCoordinate, parseTikz, type TikzLine, type TikzNode } from "./paths.ts";
import { Styles } from "./styles.ts";
import { textIn } from "./text.ts";

export const tikzFormat: Format = {
  name: TIKZ.name,
  prefixes: ["tikz"],
  verbatim: true,
  detect: ({ text }) => /\\begin ?\{tikzpicture\}|\\(?:node|path|draw) ?(?:[[(]|at\b)/.test(text),
  read: readTikz,
};

function readTikz(whole: Passage, context: Context): Input {
  const uncommented = whole.replace(/\\.|%[^\n]*/g, ([text]) => (text.startsWith("%") ? "" : text));
  const passage = pictureIn(uncommented);
  const styles = new Styles(uncommented.text);
  const { nodes, lines } = parseTikz(passage);
  const states = statesAmong(nodes, lines, styles);
  if (states.length === 0) {
    throw passage.refusal({ text: "", at: 0 }, phrase(TIKZ.noStates), phrase(TIKZ.declare, { id: "q0" }));
  }
  const draft = new Draft(passage, context);
  statesFrom(
    states.map((node, index) => textIn(node.text.text) || idOf(node.id) || `q${index}`),
    draft,
  );
  for (const [state, { options }] of states.entries()) {
    if (styles.has(options, /^initial(?: (?:left|right|above|below|by \w+))?$/)) draft.starts.add(state);
    if (
      styles.has(
        options,
        /^(?:accepting(?: (?:left|right|above|below|by \w+))?|final|double(?: distance ?=.*| ?=.*)?)$/,
      )
    ) {
      draft.accepting.add(state);
    }
  }
  const stateOf = new Map(states.map(({ id }, state) => [idOf(id), state]));
  const known = new Set(nodes.map(({ id }) => idOf(id)));
  const endOf = (point: Token | undefined): number | undefined => {
    const id = idOf(point);
    if (!point || isCoordinate(point) || known.has(id))
      return point && !isCoordinate(point) ? stateOf.get(id) : undefined;
    const meant = lookAlike(id, known);
    const fix = meant ? phrase(TIKZ.didYouMean, { id: meant }) : phrase(TIKZ.declare, { id: excerpt(id) });
    throw passage.refusal(point, phrase(TIKZ.unknownNode, { id: excerpt(id) }), fix);
  };
  for (const line of lines.flatMap((line) => inItsDirections(line, styles))) {
    const [from, to] = [endOf(line.from), endOf(line.to)];
    const label = labelOf(line);
    if (from !== undefined && to !== undefined) draft.edge(from, label, to);
    else if (!isMark(label)) throw passage.refusal(label, phrase(TIKZ.looseEnd), phrase(TIKZ.looseEndFix));
    else if (to !== undefined) draft.starts.add(to);
    else if (from !== undefined) draft.accepting.add(from);
  }
  return draft.finish();
}

function pictureIn(passage: Passage): Passage {
  const [first, second] = tokensOf({ text: passage.text, at: 0 }, /\\begin ?\{tikzpicture\}/g);
  if (second) throw passage.refusal(second, phrase(TIKZ.twoPictures), phrase(DRAWINGS.oneAtATime));
  const end = passage.text.search(/\\end ?\{tikzpicture\}/);
  return passage.slice(first?.at ?? 0, end < 0 ? undefined : end);
}

/** A node is a state when its style says so, or when a labelled line begins or ends at it. */
function statesAmong(nodes: readonly TikzNode[], lines: readonly TikzLine[], styles: Styles): TikzNode[] {
  const ends = new Set(
    lines.flatMap((line) => (isMark(labelOf(line)) ? [] : [idOf(line.from), idOf(line.to)])),
  );
  const isState = ({ id, options, text }: TikzNode): boolean =>
    styles.has(options, /^(?:state(?: with(?:out)? output)?|initial|accepting)$/) ||
    (id !== undefined && (text.text !== "" || options.length > 0) && ends.has(idOf(id))) ||
    (id !== undefined && textIn(text.text) !== "" && styles.has(options, /^circle$/));
  return nodes.filter(isState);
}

/** The node of `q0`, `q0.north` or `[xshift=1mm]q0.30`. */
function idOf(point: Token | undefined): string {
  return point?.text.replace(/^\s*\[[^\]]*\]|\..*/gs, "").trim() ?? "";
}

function labelOf({ from, labels, options }: TikzLine): Token {
  const quotes = options.flatMap(({ text, at }) => {
    const [, quoted] = /^"(.*)"/s.exec(text) ?? [];
    return quoted === undefined ? [] : { text: quoted, at: at + 1 };
  });
  const all = [...labels, ...quotes];
  const texts = all.map(({ text }) => textIn(text)).filter((text) => text !== "");
  return { text: texts.join("\n"), at: (all[0] ?? from).at };
}

function isMark(label: Token): boolean {
  return /^(?:start|init|anfang)?$/i.test(label.text);
}

function inItsDirections(line: TikzLine, styles: Styles): TikzLine[] {
  const tips =
    styles
      .expanded(line.options)
      .findLast((option) =>
        /^(?:<+|\{?(?:latex|stealth|to)\b[^-]*)?-(?:>+|\{?(?:latex|stealth|to)\b.*)?$/i.test(option),
      ) ?? "->";
  const reversed = { ...line, from: line.to ?? line.from, to: line.from };
  return tips.startsWith("-") ? [line] : tips.endsWith("-") ? [reversed] : [line, reversed];
}
