import { LANGUAGE } from "../../../assets/messages/mistakes.ts";
import { isDeterministic } from "../../core/automata/complete.ts";
import type { Nfa } from "../../core/automata/nfa.ts";
import type { Conflict } from "../../core/checking/conflict.ts";
import type { Surplus } from "../../core/checking/form.ts";
import { type Repair, repaired } from "../../core/checking/repair.ts";
import type { Word } from "../../core/word.ts";
import type { Text } from "../../reply/text.ts";
import type { Voice } from "../../reply/voice.ts";
import { showList, showWord } from "../spelling.ts";
import type { Finding } from "./feedback.ts";
import { flipAccepting, placeOf, symbolAt } from "./spot.ts";

export function explainRepair(nfa: Nfa, repair: Repair, voice: Voice): Finding {
  const { column } = repair;
  const reason =
    column === "start"
      ? LANGUAGE.changeStart
      : column === "accepting"
        ? LANGUAGE.changeAccepting
        : LANGUAGE.changeCell;
  return { ...placeOf(nfa, repair, voice), reason: voice.say(reason), fix: fixOf(nfa, repair, voice) };
}

function fixOf(nfa: Nfa, repair: Repair, voice: Voice): Text {
  const { state, column, added, removed } = repair;
  if (column === "start")
    return voice.say(LANGUAGE.startAt, { states: showList(repaired(nfa, repair).starts, nfa.nameOf) });
  if (typeof column !== "number") return flipAccepting(nfa, state, voice);
  const named = (target?: number): string => (target === undefined ? "" : nfa.nameOf(target));
  const edge = {
    state: nfa.nameOf(state),
    symbol: symbolAt(nfa, column, voice),
    added: named(added),
    removed: named(removed),
  };
  if (added === undefined)
    return voice.say(isDeterministic(nfa) ? LANGUAGE.toTrap : LANGUAGE.removeEdge, edge);
  return voice.say(removed === undefined ? LANGUAGE.addEdge : LANGUAGE.redirect, edge);
}

export function explainConflict(nfa: Nfa, conflict: Conflict, voice: Voice): Finding {
  const show = (...parts: Word[]): string => showWord(parts.flat(), nfa.alphabet, voice);
  const place = placeOf(nfa, conflict, voice);
  const word = show(conflict.word);
  if (conflict.kind === "accepting") {
    return {
      ...place,
      reason: voice.say(LANGUAGE.endsWrongly, { word }),
      fix: flipAccepting(nfa, conflict.state, voice),
    };
  }
  const whole = show(conflict.word, conflict.suffix);
  if (conflict.kind === "stuck") {
    return {
      ...place,
      reason: voice.say(LANGUAGE.stuck, { word, whole }),
      fix: voice.say(LANGUAGE.fillCell),
    };
  }
  const words = {
    word,
    other: show(conflict.other),
    first: whole,
    second: show(conflict.other, conflict.suffix),
  };
  return { ...place, reason: voice.say(LANGUAGE.merged, words), fix: voice.say(LANGUAGE.keepApart, words) };
}

export function explainSurplus(nfa: Nfa, surplus: Surplus, voice: Voice): Finding {
  const state = nfa.nameOf(surplus.state);
  if (surplus.twin === undefined) {
    return {
      slip: "kept-unreachable",
      row: state,
      reason: voice.say(LANGUAGE.unreachable, { state }),
      fix: voice.say(LANGUAGE.drop, { state }),
    };
  }
  const fix = voice.say(LANGUAGE.merge, { state, twin: nfa.nameOf(surplus.twin) });
  return { slip: "not-minimal", row: state, reason: voice.say(LANGUAGE.hasTwin, { state }), fix };
}
