import type { Handler } from "hono";
import { collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import type { Engine } from "../engine/engine.ts";

export interface MeasuredEngine extends Engine {
  /** Answers a Prometheus scrape. */
  readonly scrape: Handler;
}

/** The engine, with its jobs counted and timed. `known` bounds the labels, since callers choose the names. */
export function measured(engine: Engine, known: readonly string[]): MeasuredEngine {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  const inHand = new Gauge({ name: "nerode_jobs_in_hand", help: "Jobs that wait or run", registers });
  const seconds = new Histogram({
    name: "nerode_job_seconds",
    help: "The time from submitting a job to its outcome",
    labelNames: ["command", "outcome"],
    buckets: [0.025, 0.1, 0.25, 1, 3, 10, 30],
    registers,
  });
  return {
    async submit(job, client) {
      const stop = seconds.startTimer();
      inHand.inc();
      const outcome = await engine.submit(job, client);
      inHand.dec();
      const command = job.type === "draw" ? "draw" : known.includes(job.command) ? job.command : "unknown";
      stop({ command, outcome: outcome.ok ? "ok" : outcome.code });
      return outcome;
    },
    close: () => engine.close(),
    scrape: async (context) =>
      context.text(await registry.metrics(), 200, { "Content-Type": registry.contentType }),
  };
}
