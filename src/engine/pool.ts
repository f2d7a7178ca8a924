import { availableParallelism } from "node:os";
import { Piscina } from "piscina";
import { failures } from "../../assets/messages/failures.ts";
import { phrase } from "../reply/message.ts";
import { Voice } from "../reply/voice.ts";
import type { Engine, Job, Outcome } from "./engine.ts";
import { failure, failureOf } from "./failure.ts";
import { FairQueue } from "./fair-queue.ts";

export interface PoolOptions {
  readonly workers?: number;
  readonly deadlineSeconds?: number;
  readonly heapMegabytes?: number;
  readonly waiting?: number;
  readonly waitingPerClient?: number;
  /** Whether workers load everything at their start. Not worth it for a single call. */
  readonly warmUp?: boolean;
  /** The module that workers run. It must be compiled JavaScript. */
  readonly workerFile?: URL;
}

export const DEADLINE_SECONDS = 20;

/** At least two, so that one user's slow command leaves a worker for the others. */
const DEFAULT_WORKERS = Math.max(2, Math.min(4, availableParallelism()));

/** Computes in worker threads. A worker that overruns its deadline or its heap, or crashes, is replaced. */
export class WorkerPool implements Engine {
  private readonly threads: Piscina<Job, Outcome>;
  private readonly queue: FairQueue;
  private readonly deadlineSeconds: number;
  private readonly inHand = new Set<Promise<Outcome>>();
  private closing = false;

  constructor({
    workers = DEFAULT_WORKERS,
    deadlineSeconds = DEADLINE_SECONDS,
    heapMegabytes = 512,
    waiting = 1000,
    waitingPerClient = 8,
    warmUp = true,
    workerFile = new URL("./worker.js", import.meta.url),
  }: PoolOptions = {}) {
    this.deadlineSeconds = deadlineSeconds;
    this.queue = new FairQueue({ slots: workers, waiting, waitingPerClient });
    this.threads = new Piscina({
      filename: workerFile.href,
      workerData: { warmUp },
      minThreads: workers,
      maxThreads: workers,
      resourceLimits: { maxOldGenerationSizeMb: heapMegabytes, maxYoungGenerationSizeMb: 16 },
      // An idle worker must keep its event loop turning: native memory is freed there.
      atomics: "disabled",
    });
    // A worker that dies between jobs is replaced by piscina. Without a listener it would end the process.
    this.threads.on("error", () => {});
  }

  get waiting(): number {
    return this.queue.waiting;
  }

  async submit(job: Job, client: string): Promise<Outcome> {
    const voice = new Voice(job.locale, job.conventions);
    const refusal = this.closing ? "busy" : this.queue.refusal(client);
    if (refusal) {
      const reason = phrase(refusal === "busy" ? failures.busy : failures.tooFast);
      return failure(refusal, reason, phrase(failures.tryAgain), voice);
    }
    const outcome = this.queue.run(client, () => this.runUnderDeadline(job, voice));
    this.inHand.add(outcome);
    return outcome.finally(() => this.inHand.delete(outcome));
  }

  async close(): Promise<void> {
    this.closing = true;
    await Promise.all(this.inHand);
    await this.threads.destroy();
  }

  private async runUnderDeadline(job: Job, voice: Voice): Promise<Outcome> {
    const deadline = new AbortController();
    const timer = setTimeout(() => deadline.abort(), this.deadlineSeconds * 1000);
    try {
      return await this.threads.run(job, { signal: deadline.signal });
    } catch (error) {
      if (!deadline.signal.aborted) return failureOf(error, voice);
      const reason = phrase(failures.timeout, { seconds: this.deadlineSeconds });
      return failure("timeout", reason, phrase(failures.trySmaller), voice);
    } finally {
      clearTimeout(timer);
    }
  }
}
