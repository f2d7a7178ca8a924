import type { Level } from "./dice.ts";
import type { Topic } from "./progress.ts";

/** All that it takes to generate an exercise again. */
export interface Recipe {
  readonly topic: Topic;
  readonly level: Level;
  readonly seed: number;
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
