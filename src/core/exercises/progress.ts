import type { Level } from "./dice.ts";

/** In the order in which a newcomer meets them. */
export const TOPICS = [
  "words",
  "dfa",
  "subset",
  "product",
  "regex",
  "minimize",
  "classes",
  "pumping",
] as const;
export type Topic = (typeof TOPICS)[number];

/** All that it takes to generate an exercise again. */
export interface Recipe {
  readonly topic: Topic;
  readonly level: Level;
  readonly seed: number;
}

export interface Attempt {
  readonly topic: Topic;
  readonly level: Level;
  readonly solved: boolean;
}

export interface Standing {
  readonly topic: Topic;
  readonly level: Level;
  readonly solved: number;
  readonly tried: number;
}

/**
 * Two solved in a row raise the level, and two missed lower it. Solving an easier exercise, or
 * missing a harder one, says nothing about the level. `attempts` are oldest first.
 */
export function standingIn(topic: Topic, attempts: readonly Attempt[]): Standing {
  const own = attempts.filter((attempt) => attempt.topic === topic);
  let level = 1;
  let streak = 0;
  for (const attempt of own) {
    const sign = attempt.solved ? 1 : -1;
    if (sign * (attempt.level - level) < 0) continue;
    streak = Math.sign(streak) === sign ? streak + sign : sign;
    if (Math.abs(streak) === 2) [level, streak] = [Math.min(3, Math.max(1, level + sign)), 0];
  }
  return {
    topic,
    level: level as Level,
    solved: own.filter(({ solved }) => solved).length,
    tried: own.length,
  };
}

/** The topic just missed, once more; otherwise one of the lowest level, and of those the least practised. */
export function nextTopic(attempts: readonly Attempt[]): Topic {
  const [before, last] = [attempts.at(-2), attempts.at(-1)];
  const missedTwice = before?.topic === last?.topic && before?.solved === false;
  if (last && !last.solved && !missedTwice) return last.topic;
  const others = TOPICS.filter((topic) => topic !== last?.topic).map((topic) => standingIn(topic, attempts));
  return others.sort((left, right) => left.level - right.level || left.tried - right.tried)[0].topic;
}

/** One user's work on one exercise. */
export interface Worksheet extends Recipe {
  readonly id: string;
  /** Counts the changes, so that a control knows which state it was made for. */
  readonly version: number;
  /** The step that guided mode waits for, counted from 0. Null outside guided mode. */
  readonly step: number | null;
  readonly slips: number;
  readonly outcome: "solved" | "missed" | null;
}

/** An exercise posed to a channel. */
export interface Group extends Recipe {
  readonly id: string;
  /** Empty once the host has had her data deleted. */
  readonly host_id: string;
  readonly revealed: 0 | 1;
}

export interface GroupAnswer {
  readonly user_id: string;
  readonly answer: string;
  readonly verdict: "right" | "wrong" | "unknown";
}
