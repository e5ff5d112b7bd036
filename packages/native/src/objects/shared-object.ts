import { STATE } from '../memory/object-layout.ts';
import type { Words } from '../memory/words.ts';
import { ownerOf } from '../sync/raw-lock.ts';
import { threadsOf } from '../threads/threads-of.ts';
import { WaitQueue } from '../waiting/wait-queue.ts';
import { KIND } from './kind.ts';
import type { Handle, Region } from './region.ts';

let wordsOf: (object: SharedObject<string>) => Words;
const ownerAt = (object: SharedObject<string>): number => ownerOf(wordsOf(object).load(STATE));

/** What the objects that live in shared memory have in common. `Kind.adopt` gives their classes the static members. */
export abstract class SharedObject<K extends string> {
  readonly #region: Region;

  protected constructor(region: Region) {
    this.#region = region;
  }

  static {
    wordsOf = (object) => object.#region.words;
  }

  /** The name that it was made with. */
  get name(): string | undefined {
    return this.#region.name;
  }

  /**
   * Plain data that any thread can open with `fromHandle`. `Thread` and `ThreadPool` do both by themselves. The handle of
   * an opened object survives JSON, and any process can open it.
   */
  toHandle(): Handle<K> {
    return this.#region.toHandle() as Handle<K>;
  }

  /** What `util.inspect` shows beside the name. */
  protected abstract describe(): object;

  /** @internal */
  get [KIND](): string {
    return this.#region.kind.name;
  }

  /** @internal Vue makes no proxy of an object with a tag, and lodash's deep copies refer to it as it is. */
  get [Symbol.toStringTag](): string {
    return this[KIND];
  }

  /** @internal The printer of chai and vitest passes itself among the options. */
  [Symbol.for('nodejs.util.inspect.custom')](
    _depth: number,
    options: { inspect: (value: unknown, options: object) => string },
    inspect = options.inspect,
  ): string {
    const { name, kind } = this.#region;
    return `${kind.name} ${inspect({ ...(name !== undefined && { name }), ...this.describe() }, options)}`;
  }
}

/** A shared object that one thread holds at a time. */
export abstract class SharedLock<K extends string> extends SharedObject<K> {
  /**
   * Whether any thread holds it or died holding it, or an async caller of this thread is about to get it. Another thread
   * may have changed the answer by the time you read it.
   */
  get isLocked(): boolean {
    return ownerAt(this) !== 0 || WaitQueue.of(wordsOf(this)) !== undefined;
  }

  /** Whether this thread holds it, in any of its tasks. */
  get isHeldByCurrentThread(): boolean {
    return ownerAt(this) === threadsOf(wordsOf(this)).self;
  }
}
