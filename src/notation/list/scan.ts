import { type Declarations, declaration, declarationsIn } from "../declarations.ts";
import { WORDS } from "../keywords.ts";
import { movesIn, withOutput } from "../label.ts";
import { marked } from "../marks.ts";
import { isNothing } from "../names.ts";
import { blanks, groupOf, type Passage, type Token } from "../passage.ts";
import { isRemark } from "../remarks.ts";
import { isCorner, namesStates } from "../table/header.ts";
import { keyOf } from "../table/rows.ts";
import { type Statement, statementsIn } from "./statements.ts";

export interface List extends Declarations {
  readonly statements: readonly Statement[];
  /** The lines that are neither a statement nor a declaration. */
  readonly others: readonly Token[];
  /** Whether `p q a` was taken for `p a q`. */
  readonly symbolsLast: boolean;
}

const READS = "(?:symbol|input|eingabe|read|label|zeichen|mit)";
const TO = "(?:to|nach|target|next|folgezustand)(?: state)?";
const HEADER = new RegExp(
  String.raw`^\W{0,9}(?:from|von|source|(?:current )?state|zustand)(?:\W{1,40}${READS}\W{1,40}${TO}|(?<symbolsLast>\W{1,40}${TO}\W{1,40}${READS}))(?<output>\W{1,40}(?:output|ausgabe))?[^\w\n]*$`,
  "gim",
);
/** In a list, `final q1 q2` needs no colon, unless a state is called `final`. */
const BARE_DECLARATION = new RegExp(
  String.raw`(?<=^|[;,])[ \t]{0,9}(?:(${WORDS.start}) ([^\s;,→=-]+)(?=[ \t]*(?:$|[;,]))|(${WORDS.accepting}) ([^;\n→=:]+)$|(?<=^)(${WORDS.start}|${WORDS.accepting})[,;\t]([^\s;,→=]+)[,;\t ]*$)`,
  "dgimu",
);

export function listIn(passage: Passage): List {
  const { declared, tuple, rest } = declarationsIn(passage);
  const bare = [...declared];
  const body = rest
    .replace(/"|^sep=.$/gm, ([sign]) => blanks(sign))
    .replace(HEADER, ([header]) => blanks(header))
    .replace(BARE_DECLARATION, (match) => {
      const group = match[1] ? 1 : match[3] ? 3 : 5;
      if (rest.text.indexOf(match[group]) !== rest.text.lastIndexOf(match[group])) return match[0];
      bare.push(declaration(match[group], groupOf(match, group + 1)));
      return blanks(match[0]);
    });
  const [header] = rest.text.matchAll(HEADER);
  const found = [...statementsIn(body, header?.groups?.output !== undefined)];
  const written = found.filter((one) => "from" in one);
  const symbolsLast = header ? header.groups?.symbolsLast !== undefined : hasSymbolsLast(written);
  const statements = written.map((one) =>
    symbolsLast && one.bare && one.to ? { ...one, label: one.to, to: one.label } : one,
  );
  return {
    declared: bare,
    tuple,
    rest,
    statements,
    symbolsLast,
    others: found.filter((one) => "text" in one),
  };
}

/** In `p q a`, states stand in the middle and none at the end. A digit may be both a state and a symbol. */
function hasSymbolsLast(statements: readonly Statement[]): boolean {
  const moves = statements.filter(({ to }) => to);
  const sources = new Set(moves.map(({ from }) => stateIn(from)));
  return (
    moves.every(({ bare, to }) => bare && !sources.has(stateIn(to))) &&
    moves.some(({ label }) => sources.has(stateIn(label)) && !/^\d$/.test(stateIn(label)))
  );
}

function stateIn(token?: Token): string {
  return token ? keyOf(marked(withOutput(token)[0]).name) : "";
}

/** Judged by the first lines: most of them must be transitions. */
export function isList(passage: Passage): boolean {
  const cut = passage.text.indexOf("\n", 5000);
  const { statements, others, declared } = listIn(passage.slice(0, cut < 0 ? 20_000 : Math.min(cut, 20_000)));
  const moves = statements.filter(({ label }) => label);
  const strange = others.filter(({ text }) => !isRemark(text));
  if (strange.some(({ text }) => /^δ ?\([^()]*\) ?=|^\w+ ?-\w\S*→/.test(text))) return true;
  const isTableRow = ({ text }: Token): boolean => /^(?:δ[\s,|]+[^\s=]|[→*>][^→=]+[\s,|][^→=]+$)/.test(text);
  const isHeader = ({ bare, from, label, to }: Statement): boolean =>
    bare && (isCorner(from.text) || namesStates(label?.text) || namesStates(to?.text));
  if (others.some(isTableRow) || moves.slice(0, 1).some(isHeader)) return false;
  if (moves.some(({ bare }) => !bare)) return moves.length > strange.length || /δ ?\(/.test(passage.text);
  const isAlone = moves.length === 1 && declared.length === 0 && !passage.text.includes("→");
  return (
    moves.length > 0 &&
    !isAlone &&
    strange.length * 3 <= moves.length &&
    others.length * 2 <= moves.length + 1 &&
    areTriples(moves, others.length)
  );
}

/** `p a q` might be a table's row. It is one if its middle is a state too, unless no line can be the header. */
function areTriples(moves: readonly Statement[], otherLines: number): boolean {
  if (moves.some(({ label }) => isNothing(label?.text ?? ""))) return false;
  const names = new Set(moves.flatMap(({ from, to }) => [stateIn(from), stateIn(to)]));
  const lacksHeader =
    otherLines === 0 && moves.slice(1).some(({ from }) => stateIn(from) === stateIn(moves[0].from));
  const isSingle = moves.every(({ label }) => !label?.text.includes(","));
  return (
    (lacksHeader && isSingle) ||
    moves.every(
      ({ label }) => label && movesIn(label).every(({ symbol }) => !names.has(symbol) && !isNothing(symbol)),
    )
  );
}
