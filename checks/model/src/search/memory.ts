/** The contents of shared memory. Equal contents are one object, so `id` stands for them in a state's key. */
export class Memory {
  readonly id: number;
  /** The words that are not zero. */
  readonly #words: ReadonlyMap<number, number>;
  readonly #all: Map<string, Memory>;
  readonly #afterWrite = new Map<number, Memory>();

  constructor(words: ReadonlyMap<number, number> = new Map(), all = new Map<string, Memory>()) {
    this.id = all.size;
    this.#words = words;
    this.#all = all.set(describe(words), this);
  }

  get(at: number): number {
    return this.#words.get(at) ?? 0;
  }

  with(at: number, value: number): Memory {
    const write = at * 2 ** 32 + (value >>> 0);
    let after = this.#afterWrite.get(write);
    if (!after) {
      const words = new Map(this.#words).set(at, value | 0);
      if ((value | 0) === 0) words.delete(at);
      after = this.#all.get(describe(words)) ?? new Memory(words, this.#all);
      this.#afterWrite.set(write, after);
    }
    return after;
  }
}

const describe = (words: ReadonlyMap<number, number>): string => [...words].sort(([a], [b]) => a - b).join(' ');
