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

export interface Attempt {
  readonly topic: Topic;
  readonly level: Level;
  readonly solved: boolean;
}

interface Standing {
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
