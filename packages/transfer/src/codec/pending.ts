/**
 * Stands for an instance that a registered `decode` is to make. That needs its data to be whole, which it may not be
 * until all of the value has been read. It also keeps the user's code from running while a buffer is being read.
 */
export class Pending {
  data: unknown;
  readonly #decode: ((data: unknown) => unknown) | undefined;
  /** Each puts the instance in one place where this stands. */
  readonly uses: ((instance: unknown) => void)[] = [];

  constructor(decode: ((data: unknown) => unknown) | undefined) {
    this.#decode = decode;
  }

  resolve(): void {
    const decode = this.#decode;
    const instance = decode ? decode(this.data) : this.data;
    for (const use of this.uses) use(instance);
  }
}

/** Calls `action` once every `Pending` among `values` has been replaced there. */
export function whenResolved(values: readonly unknown[], action: () => void): void {
  const pending = values.filter((value) => value instanceof Pending);
  let left = pending.length;
  if (left === 0) action();
  for (const { uses } of pending) uses.push(() => --left === 0 && action());
}
