export interface QueueLimits {
  /** Tasks that run at once. */
  readonly slots: number;
  /** Tasks that may wait, in all and for one client. */
  readonly waiting: number;
  readonly waitingPerClient: number;
}

interface Line {
  readonly waiting: (() => void)[];
  running: number;
}

/**
 * Takes clients in turn. One client never holds the last free slot beside another of her own,
 * so whatever she sends, the others' tasks keep moving.
 */
export class FairQueue {
  /** In the order of their next turn. */
  private readonly lines = new Map<string, Line>();
  private running = 0;
  private queued = 0;

  constructor(private readonly limits: QueueLimits) {}

  get waiting(): number {
    return this.queued;
  }

  /** Why the client's next task would not be taken, if it would not. */
  refusal(client: string): "busy" | "rate_limited" | undefined {
    if ((this.lines.get(client)?.waiting.length ?? 0) >= this.limits.waitingPerClient) return "rate_limited";
    return this.queued >= this.limits.waiting ? "busy" : undefined;
  }

  async run<Result>(client: string, task: () => Promise<Result>): Promise<Result> {
    const line = this.lines.get(client) ?? { waiting: [], running: 0 };
    this.lines.set(client, line);
    await new Promise<void>((start) => {
      line.waiting.push(start);
      this.queued++;
      this.startNext();
    });
    try {
      return await task();
    } finally {
      this.running--;
      line.running--;
      this.lines.delete(client);
      if (line.running + line.waiting.length > 0) this.lines.set(client, line);
      this.startNext();
    }
  }

  private startNext(): void {
    for (const [client, line] of this.lines) {
      const free = this.limits.slots - this.running;
      if (free === 0) return;
      if (line.waiting.length === 0 || (line.running > 0 && free === 1)) continue;
      line.waiting.shift()?.();
      line.running++;
      this.running++;
      this.queued--;
      // To the back of the round, where this loop meets her again if slots are left.
      this.lines.delete(client);
      this.lines.set(client, line);
    }
  }
}
