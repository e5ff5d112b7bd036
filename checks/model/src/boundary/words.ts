import { HEADER } from '../../../../packages/native/src/memory/object-layout.ts';

/** The whole memory as a typed array, for code that copies values in and out: each word is a step. */
export const view: object = new Proxy(
  {
    buffer: {},
    length: 2 ** 31,
    set(values: Int32Array, at: number): void {
      for (const [i, value] of values.entries()) host.run.perform({ kind: 'store', at: at + i, value });
    },
  },
  {
    get: (array, key) =>
      key in array ? array[key as keyof typeof array] : host.run.perform({ kind: 'load', at: Number(key) }),
    set(_, key, value: number) {
      host.run.perform({ kind: 'store', at: Number(key), value });
      return true;
    },
  },
);

/** Every access is a step, the plain ones too. Only the header, which never changes once set, is private and free. */
export class Words {
  readonly view: object = view;
  readonly isInHeap = true;
  readonly base: number;
  readonly #header: number[] = new Array(HEADER).fill(0);

  constructor(_view: unknown, base: number) {
    this.base = base;
  }

  load(index: number): number {
    return index < HEADER ? this.#header[index]! : host.run.perform({ kind: 'load', at: this.base + index });
  }

  store(index: number, value: number): void {
    host.run.perform({ kind: 'store', at: this.base + index, value });
  }

  add(index: number, value: number): number {
    return host.run.perform({ kind: 'add', at: this.base + index, value });
  }

  cas(index: number, expected: number, value: number): boolean {
    if (index >= HEADER) return host.run.perform({ kind: 'cas', at: this.base + index, expected, value }) === 1;
    if (this.#header[index] !== expected) return false;
    this.#header[index] = value;
    return true;
  }

  get(index: number): number {
    return this.load(index);
  }

  set(index: number, value: number): void {
    this.store(index, value);
  }
}
