export interface Rate {
  /** Events allowed in a row. */
  readonly burst: number;
  readonly perSecond: number;
}

/** A token bucket for each user, kept as the time at which her bucket is full again. */
export class RateLimit {
  /** Ordered by last use, so that the entries that have lapsed come first. */
  private readonly fullAt = new Map<string, number>();

  constructor(private readonly rate: Rate) {}

  allows(userId: string, now: number): boolean {
    for (const [user, time] of this.fullAt) {
      if (time > now) break;
      this.fullAt.delete(user);
    }
    const cost = 1000 / this.rate.perSecond;
    const fullAt = Math.max(this.fullAt.get(userId) ?? now, now) + cost;
    if (fullAt - now > this.rate.burst * cost) return false;
    this.fullAt.delete(userId);
    this.fullAt.set(userId, fullAt);
    return true;
  }
}
