/** Hands out names that differ from those taken and from each other. */
export class FreshNames {
  private readonly taken: Set<string>;
  private readonly counters = new Map<string, number>();

  constructor(taken: Iterable<string> = []) {
    this.taken = new Set(taken);
  }

  /** The name wished for if it is free, and else that name with a number. */
  like(wish: string): string {
    if (this.taken.has(wish)) return this.numbered(wish);
    this.taken.add(wish);
    return wish;
  }

  numbered(stem: string): string {
    let count = this.counters.get(stem) ?? 1;
    while (this.taken.has(`${stem}${count}`)) count++;
    this.counters.set(stem, count);
    return this.like(`${stem}${count}`);
  }
}

/** Names for states that are made of other names, and so might clash. They are settled on first use. */
export function distinctNames(size: number, wishOf: (state: number) => string): (state: number) => string {
  let names: string[] | undefined;
  return (state) => {
    const fresh = new FreshNames();
    names ??= Array.from({ length: size }, (_, each) => fresh.like(wishOf(each)));
    return names[state];
  };
}
