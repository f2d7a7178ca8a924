import { CHART_SYNTAX } from "../../../assets/messages/notation-statecharts.ts";
import { checkLimit } from "../../core/limits.ts";
import { ancestry, ROOT, type StateKind } from "../../core/statecharts/chart.ts";
import { phrase } from "../../reply/message.ts";
import { excerpt, type Passage, part, type Token, trimmed } from "../passage.ts";
import { ARROW, END, ID } from "./lines.ts";

export interface Vertex {
  name: string;
  kind: StateKind;
  parent?: number;
  /** Which of its parent's regions it is in. */
  region: number;
  /** How many regions it has. */
  regions: number;
  /** Whether the text said where it belongs, and did not merely mention it. */
  isPlaced: boolean;
  accepting: boolean;
  readonly descriptions: Token[];
  /** Where it is opened, or else first mentioned. */
  token: Token;
}

export interface Arrow {
  readonly from: number;
  readonly to: number;
  readonly label: Token;
  readonly token: Token;
}

/** A state diagram as it is written, before its labels are read. Vertex 0 is the diagram itself. */
export interface StateDiagram {
  readonly vertices: readonly Vertex[];
  readonly arrows: readonly Arrow[];
  readonly ids: ReadonlyMap<string, number>;
}

const TRANSITION = new RegExp(`^(${END}) ?(${ARROW}) ?(${END}) ?(?::(.*))?$`, "du");
const DECLARATION = new RegExp(
  `^(state )?(?:"([^"]*)" as )?(${ID}|"[^"]+")(?: as (?:"([^"]*)"|(${ID})))?(?::::(\\w+))? ?(?:<< ?([\\w*]+) ?>>|\\[\\[(\\w+)\\]\\])? ?(?:#\\S+)? ?(?:(\\{) ?(\\})?|:(.*))?$`,
  "du",
);
const CLASS = /^class (.+) (\w+)$/;
export const ACCEPTING = /^(?:accept\w*|final\w*(?: state)?|end(?:zustand|state)?|akzeptierend|double\w*)$/i;
const STEREOTYPES = new Map<string, StateKind>([
  ["choice", "choice"],
  ["history", "history"],
  ["history*", "deep-history"],
  ["end", "final"],
]);

/** Ids are global. Mermaid puts a state where it is first mentioned inside another, PlantUML where first at all. */
export function parseDiagram(
  passage: Passage,
  statements: readonly Token[],
  isMermaid: boolean,
): StateDiagram {
  const reader = new DiagramReader(passage, isMermaid);
  for (const statement of statements) reader.read(statement);
  const unclosed = reader.vertices[reader.scope];
  if (reader.scope !== ROOT) {
    const reason = phrase(CHART_SYNTAX.unclosed, { state: excerpt(unclosed.name) });
    throw passage.refusal(unclosed.token, reason, phrase(CHART_SYNTAX.bracesFix));
  }
  return reader;
}

class DiagramReader implements StateDiagram {
  readonly vertices: Vertex[] = [];
  readonly arrows: Arrow[] = [];
  readonly ids = new Map<string, number>();
  private readonly open = [ROOT];

  constructor(
    private readonly passage: Passage,
    private readonly isMermaid: boolean,
  ) {
    this.add({ text: "", at: 0 }, "", "composite", undefined);
  }

  get scope(): number {
    return this.open[this.open.length - 1];
  }

  read(statement: Token): void {
    const { text } = statement;
    const group = (match: RegExpExecArray, index: number): Token =>
      trimmed(part(statement, ...(match.indices?.[index] ?? [text.length, text.length])));
    const transition = TRANSITION.exec(text);
    const [, members, style] = CLASS.exec(text) ?? [];
    const declaration = transition || members ? null : DECLARATION.exec(text);
    if (transition) {
      const [tail, head] = (transition[2].startsWith("<") ? [3, 1] : [1, 3]).map((end) =>
        group(transition, end),
      );
      const from = this.end(tail, "initial", false);
      const to = this.end(head, "final", tail.text === "[*]");
      checkLimit(
        "transitions",
        this.arrows.push({ from, to, label: group(transition, 4), token: statement }),
      );
    } else if (members) {
      for (const id of members.split(/[ ,]+/))
        this.mark(this.ids.get(id) ?? this.named({ ...statement, text: id }, false), style);
    } else if (declaration) this.declare(declaration, (index) => group(declaration, index));
    else if (/^(?:-{2,}|\|\|)$/.test(text)) this.vertices[this.scope].regions++;
    else if (text === "}" && this.open.length > 1) this.open.pop();
    else if (text === "}")
      throw this.passage.refusal(statement, phrase(CHART_SYNTAX.unopened), phrase(CHART_SYNTAX.bracesFix));
    else throw this.passage.refusal(statement, phrase(CHART_SYNTAX.badLine), phrase(CHART_SYNTAX.badLineFix));
  }

  private declare(match: RegExpExecArray, group: (index: number) => Token): void {
    const [, keyword, before, id, after, alias, style, stereotype = match[8], , opens, closes, description] =
      match;
    const state = this.named(group(alias ? 5 : 3), keyword !== undefined || opens !== undefined);
    const vertex = this.vertices[state];
    vertex.name = before || after || (alias ? id : vertex.name);
    this.mark(state, style ?? stereotype);
    if (/^(?:fork|join|start|entryPoint|exitPoint)$/i.test(stereotype ?? "")) {
      const reason = phrase(CHART_SYNTAX.unsupported, { kind: stereotype });
      throw this.passage.refusal(vertex.token, reason, phrase(CHART_SYNTAX.unsupportedFix));
    }
    vertex.kind = STEREOTYPES.get(stereotype?.toLowerCase()) ?? vertex.kind;
    if (description !== undefined) vertex.descriptions.push(group(11));
    if (opens) vertex.token = group(3);
    if (opens && !closes) checkLimit("nesting", this.open.push(state), 20);
  }

  private mark(state: number, style = ""): void {
    if (ACCEPTING.test(style)) this.vertices[state].accepting = true;
  }

  private end(token: Token, dot: "initial" | "final", claims: boolean): number {
    if (token.text === "[*]") return this.pseudostate(token, dot, this.scope);
    const [, owner, deep] = /^(.*)\[H(\*?)\]$/.exec(token.text) ?? [];
    if (owner !== undefined) {
      const parent = owner === "" ? this.scope : this.named({ ...token, text: owner }, false);
      return this.pseudostate(token, deep ? "deep-history" : "history", parent);
    }
    const [id, style] = token.text.split(":::");
    const state = this.named({ ...token, text: id }, claims);
    this.mark(state, style);
    return state;
  }

  /** There is one of each kind in a region. */
  private pseudostate(token: Token, kind: StateKind, parent: number): number {
    const region = parent === this.scope ? this.vertices[parent].regions - 1 : 0;
    const key = `${kind} ${parent} ${region}`;
    const state = this.ids.get(key) ?? this.add(token, "", kind, parent);
    Object.assign(this.vertices[state], { region, isPlaced: true });
    this.ids.set(key, state);
    return state;
  }

  /** A declaration or a start arrow claims a state for the current region; a mention does not. */
  private named(token: Token, claims: boolean): number {
    const id = token.text.replace(/^"(.*)"$/, "$1");
    const state = this.ids.get(id) ?? this.add(token, id, "simple", this.scope);
    this.ids.set(id, state);
    const vertex = this.vertices[state];
    const here = { parent: this.scope, region: this.vertices[this.scope].regions - 1 };
    const isHere = vertex.parent === here.parent && vertex.region === here.region;
    const isDeeper =
      vertex.parent !== this.scope && ancestry(this.vertices, vertex.parent ?? ROOT).includes(this.scope);
    const isAround = ancestry(this.vertices, this.scope).includes(state);
    // What the top level claims may still move inwards, since names are often declared there first.
    const isFree = !isAround && (!vertex.isPlaced || vertex.parent === ROOT);
    if (claims && !isHere && !isFree && !isDeeper) {
      const reason = phrase(CHART_SYNTAX.twoPlaces, { state: excerpt(id) });
      throw this.passage.refusal(token, reason, phrase(CHART_SYNTAX.twoPlacesFix));
    }
    const drifts = this.isMermaid && vertex.parent === ROOT && !vertex.isPlaced;
    if (isFree && (claims || drifts)) Object.assign(vertex, here);
    vertex.isPlaced ||= claims;
    return state;
  }

  private add(token: Token, name: string, kind: StateKind, parent: number | undefined): number {
    checkLimit("states", this.vertices.length);
    const region = parent === undefined ? 0 : this.vertices[parent].regions - 1;
    const vertex = {
      name,
      kind,
      parent,
      region,
      regions: 1,
      isPlaced: false,
      accepting: false,
      descriptions: [],
      token,
    };
    return this.vertices.push(vertex) - 1;
  }
}
