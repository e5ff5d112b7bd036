import { check, threadLocal } from '@heddle/native/internal';
import { destroyAtExit, track } from './destructors.ts';
import { local } from './local.ts';

/** Options of a `Private`. */
export interface PrivateOptions<T> {
  /** Makes the value at this thread's first `get`. */
  init?: (() => T) | undefined;
  /** Gets the value, unless that is `undefined`, when it is replaced and when the thread ends. It may be async. */
  destroy?: ((value: T) => unknown) | undefined;
}

/**
 * A value that is this thread's own, with a destructor that runs when the thread ends, before `join` returns. Make it in
 * a module that each thread imports. A thread that is terminated runs no destructors.
 */
export class Private<T = unknown> {
  readonly #init: (() => T) | undefined;
  readonly #destroy: ((value: T) => unknown) | undefined;
  #value: T | undefined;
  #isSet = false;

  /** A value that is not set yet. */
  constructor(options?: PrivateOptions<T>) {
    check.options(options, ['init', 'destroy']);
    const { init, destroy } = options ?? {};
    if (init !== undefined) check.function('init', init);
    if (destroy !== undefined) check.function('destroy', destroy);
    this.#init = init;
    this.#destroy = destroy;
    if (destroy) threadLocal('destructors-before-exit', destroyAtExit);
  }

  /** The value; if none has been set, what `init` makes, or `undefined`. */
  get(): T | undefined {
    if (!this.#isSet && this.#init) this.set(this.#init());
    return this.#value;
  }

  /** Sets the value, and does not destroy the old one. */
  set(value: T | undefined): void {
    this.#value = value;
    this.#isSet = true;
    if (this.#destroy && value !== undefined) {
      local.destructors.add(this.#finalize);
      local.record?.noteDestructor();
    } else {
      local.destructors.delete(this.#finalize);
    }
  }

  /** Sets the value, then destroys the old one if it was another. */
  replace(value: T | undefined): void {
    const old = this.#value;
    this.set(value);
    if (old !== undefined && !Object.is(old, value)) track(this.#destroy?.(old));
  }

  readonly #finalize = (): void => this.replace(undefined);

  /** @internal Vue makes no proxy of an object with a tag, and lodash's deep copies refer to it as it is. */
  get [Symbol.toStringTag](): string {
    return 'Private';
  }

  /** @internal */
  get [Symbol.for('heddle.local')](): boolean {
    return true;
  }
}
