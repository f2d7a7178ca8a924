import { CLASSES } from "../../../assets/messages/classes.ts";
import { accepts, asNfa, type Dfa } from "../../core/automata/dfa.ts";
import { statesOf } from "../../core/automata/nfa.ts";
import { separatingWord } from "../../core/automata/separate.ts";
import { pairsOf } from "../../core/minimization/pairs.ts";
import type { Word } from "../../core/word.ts";
import { type Block, paragraph, type Reply } from "../../reply/reply.ts";
import type { Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { diagramBlocks } from "../automaton.ts";
import { showPair, staircaseRows } from "../minimization/staircase.ts";
import { paged } from "../pages.ts";
import { showList, showWord } from "../spelling.ts";
import { expressionFor, leadingTo, quoteExpression } from "./expression.ts";

const MOST_CLASSES = 16;
const MOST_GROUPS = 8;
const MOST_IN_VERDICT = 8;

/** The user's words that lead to one state. */
export interface Group {
  readonly state: number;
  readonly words: readonly Word[];
}

/** `dfa` is the canonical automaton, with states named like [00]. */
export function explainClasses(dfa: Dfa, groups: readonly Group[], voice: Voice): Reply {
  const states = statesOf(dfa);
  const diagram = diagramBlocks(dfa, voice, {
    title: voice.label(CLASSES.canonical),
    colours: states,
    keepTraps: true,
  });
  const details =
    dfa.size <= MOST_CLASSES
      ? [[paragraph(voice.say(CLASSES.meaning))], ...expressions(dfa, voice), suffixTable(dfa, voice)]
      : [[paragraph(voice.say(CLASSES.tooMany, { max: MOST_CLASSES }))]];
  return {
    verdict: verdictOf(dfa, groups, voice),
    pages: paged([...explainGroups(dfa, groups, voice), diagram, ...details]),
  };
}

function verdictOf(dfa: Dfa, groups: readonly Group[], voice: Voice): Text {
  if (groups.length > 1) return voice.say(CLASSES.spread, { count: groups.length, index: dfa.size });
  if (groups.length === 1) {
    return voice.say(CLASSES.allEquivalent, {
      count: groups[0].words.length,
      name: dfa.nameOf(groups[0].state),
    });
  }
  if (dfa.size > MOST_IN_VERDICT) return voice.say(CLASSES.bigIndex, { count: dfa.size });
  return voice.say(CLASSES.index, { count: dfa.size, classes: showList(statesOf(dfa), dfa.nameOf) });
}

function expressions(dfa: Dfa, voice: Voice): Block[][] {
  return statesOf(dfa).map((state) => {
    const expression = expressionFor(leadingTo(asNfa(dfa), state), voice);
    const [regex, files] = quoteExpression(expression, `class-${state + 1}.txt`, voice);
    const line = voice.say(dfa.accepting[state] ? CLASSES.inside : CLASSES.outside, {
      name: dfa.nameOf(state),
      regex,
    });
    return [paragraph(line), ...files];
  });
}

function suffixTable(dfa: Dfa, voice: Voice): Block[] {
  if (dfa.size === 1) return [];
  const suffix = ([p, q]: readonly number[]): string =>
    showWord(separatingWord(dfa, p, q) ?? [], dfa.alphabet, voice);
  const title = voice.label(CLASSES.suffixes);
  const rows = staircaseRows(dfa, (pair) => ({ text: suffix(pair) }), statesOf(dfa));
  return [
    {
      type: "table",
      title,
      alt: `${title}: ${showList(pairsOf(dfa.size), (pair) => `${showPair(pair, dfa)} ${suffix(pair)}`)}`,
      rows: rows.map((row) => row.map((cell) => ({ ...cell, literal: true }))),
    },
    paragraph(voice.say(CLASSES.suffixLegend)),
  ];
}

/** Which of the user's words are equivalent, and a suffix for each two groups. */
function explainGroups(dfa: Dfa, groups: readonly Group[], voice: Voice): Block[][] {
  const show = (word: Word): string => showWord(word, dfa.alphabet, voice);
  const members = groups.map(({ state, words }) =>
    voice.say(CLASSES.group, { words: words.map(show).join(" ≡ "), name: dfa.nameOf(state) }),
  );
  const separations = pairsOf(Math.min(groups.length, MOST_GROUPS)).map((pair) => {
    const [left, right] = pair.map((index) => groups[index]);
    const suffix = separatingWord(dfa, left.state, right.state) ?? [];
    const [u, v] = [left.words[0], right.words[0]];
    const extended = [u, v].map((word) => [...word, ...suffix]);
    const [inside, outside] = (accepts(dfa, extended[0]) ? extended : extended.toReversed()).map(show);
    return voice.say(CLASSES.parted, { u: show(u), v: show(v), suffix: show(suffix), inside, outside });
  });
  const omission = groups.length > MOST_GROUPS ? [voice.say(CLASSES.firstGroups, { max: MOST_GROUPS })] : [];
  return [...members, ...separations, ...omission].map((line) => [paragraph(line)]);
}
