import type { Handle, Place } from './kind.ts';

const KIND = Symbol.for('heddle.kind');

/** For `static [Symbol.hasInstance]`: true for an object of this kind from any copy of its package. */
export const isKind = (value: unknown, kind: string): boolean =>
  (value as Record<symbol, unknown> | null | undefined)?.[KIND] === kind;

/** What the objects that live in shared memory have in common. */
export abstract class SharedObject<K extends string> {
  readonly #place: Place;

  protected constructor(place: Place) {
    this.#place = place;
  }

  /** The name that it was made with. */
  get name(): string | undefined {
    return this.#place.name;
  }

  /** Plain data that any thread can open with `fromHandle`. `Thread` and `ThreadPool` do both by themselves. */
  toHandle(): Handle<K> {
    return this.#place.toHandle() as Handle<K>;
  }

  /** What `util.inspect` shows beside the name. */
  protected abstract describe(): object;

  /** @internal */
  get [KIND](): string {
    return this.#place.kind.name;
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](
    _depth: number,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): string {
    const { name, kind } = this.#place;
    return `${kind.name} ${inspect({ ...(name !== undefined && { name }), ...this.describe() }, options)}`;
  }
}
