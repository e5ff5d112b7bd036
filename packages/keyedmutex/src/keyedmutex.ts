import { crossesByHandle } from '@heddle/common/crossing';
import { BLOCK } from '@heddle/common/extent-layout';
import type { AsyncWaitOptions, Guard, Handle, OpenOptions, WaitOptions } from '@heddle/native';
import { check, guards, Kind, Region, SharedObject, Words } from '@heddle/native/internal';
import { KeyLock, type LockKey } from './key-lock.ts';
import { LAYOUT, TABLE_HEADER } from './layout.ts';
import { KeyTable } from './table.ts';

/** Options of a `KeyedMutex`. */
export interface KeyedMutexOptions {
  /** The most memory that the held keys take, from 1 KiB to 2 GiB. The default, 2 MiB, has room for 10,000 keys of 100 bytes. */
  maxBytes?: number | undefined;
  /** Appears in errors and in `util.inspect`. */
  name?: string | undefined;
}

/** Options of `KeyedMutex.open`. A `maxBytes` that is left out takes an existing object's value. */
export interface KeyedMutexOpenOptions extends OpenOptions, Omit<KeyedMutexOptions, 'name'> {}

const DEFAULT_MAX_BYTES = 2 * 2 ** 20;

const blocksIn = (maxBytes: number): number => Math.floor(maxBytes / (4 * BLOCK));

const kind = new Kind<'maxBytes'>('KeyedMutex', LAYOUT, TABLE_HEADER, {
  defaults: { maxBytes: DEFAULT_MAX_BYTES },
  check: ({ maxBytes }) => check.integer('maxBytes', maxBytes, 1024, 2 ** 31),
  lengthFor: ({ maxBytes }) => KeyTable.lengthFor(blocksIn(maxBytes)),
  setUp: (words, { maxBytes }) => KeyTable.setUp(words, blocksIn(maxBytes)),
});

/**
 * A lock for each key, with nothing to make or clean up. Only the keys that are held take memory, and two different keys
 * never wait for each other. Each key is as fair as a `Mutex`. The key of a holder that ends is free again.
 */
export class KeyedMutex<K extends LockKey = LockKey> extends SharedObject<'KeyedMutex'> {
  readonly #table: KeyTable;

  /** A set of locks, all of them free. */
  constructor(options?: KeyedMutexOptions) {
    const region = options instanceof Region ? options : create(options);
    super(region);
    const { view, domain } = region.words;
    this.#table = new KeyTable(new Words(new Int32Array(view.buffer), 0, domain), region);
  }

  /**
   * The locks of this name, the same in every process of this user's on the machine. They live while any of them does.
   * @throws `ERR_NOT_SHARED` without the addon; `ENOSPC`; `RangeError` if they exist with another `maxBytes`
   */
  declare static open: <K extends LockKey = LockKey>(name: string, options?: KeyedMutexOpenOptions) => KeyedMutex<K>;

  /** Opens what `toHandle` gave, in any thread. */
  declare static fromHandle: <K extends LockKey = LockKey>(handle: Handle<'KeyedMutex'>) => KeyedMutex<K>;

  static {
    kind.adopt(KeyedMutex, false);
    crossesByHandle(KeyedMutex, kind.name);
  }

  /** How many keys are held, by all threads together. It reads the whole table, and may be stale by the time you read it. */
  get size(): number {
    return this.#table.size;
  }

  /** Whether any thread holds the key, or an async caller of this thread is about to get it. */
  isLocked(key: K): boolean {
    return new KeyLock(this.#table, key).isLocked;
  }

  /**
   * Blocks until this thread holds the key.
   * @throws `ERR_TIMEOUT`, `ERR_DEADLOCK` (at once if this thread holds the key), `ERR_MAP_FULL`, `ERR_CANNOT_BLOCK`
   */
  lock(key: K, options?: WaitOptions): Guard {
    return guards.lock(new KeyLock(this.#table, key), options, 'lockAsync');
  }

  /** `lock` without blocking. The callers of one thread are served in order, also while that thread holds the key. */
  lockAsync(key: K, options?: AsyncWaitOptions): Promise<Guard> {
    return guards.lockAsync(new KeyLock(this.#table, key), options);
  }

  /**
   * Locks if that needs no waiting. `null` while any thread holds the key, this one included, or it is being handed on.
   * @throws `ERR_MAP_FULL`
   */
  tryLock(key: K): Guard | null {
    return guards.tryLock(new KeyLock(this.#table, key), undefined);
  }

  /** Runs `fn` with the key held. If `fn` returns a promise, it unlocks and throws a `TypeError`. */
  withLock<T>(key: K, fn: () => T, options?: WaitOptions): T {
    return guards.withLock(new KeyLock(this.#table, key), fn, options, 'withLockAsync');
  }

  /** Runs `fn` with the key held, and holds it until `fn`'s promise settles. */
  withLockAsync<T>(key: K, fn: () => T | PromiseLike<T>, options?: AsyncWaitOptions): Promise<T> {
    return guards.withLockAsync(new KeyLock(this.#table, key), fn, options);
  }

  protected override describe(): object {
    return { size: this.size };
  }
}

function create(options: KeyedMutexOptions | undefined): Region {
  check.options(options, ['maxBytes', 'name']);
  const { maxBytes = DEFAULT_MAX_BYTES, name } = options ?? {};
  return kind.allocateWith(name, { maxBytes });
}
