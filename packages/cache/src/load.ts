import type { WordSource } from '@heddle/common/copy';
import { warnOnce } from '@heddle/common/warn';
import { KeyLock } from '@heddle/keyedmutex/internal';
import type { HeddleError } from '@heddle/native';
import { holds } from '@heddle/native/internal';
import { readBufferFor } from '@heddle/transfer/internal';
import { type CacheCore, prepare } from './core.ts';
import { LOAD_EPOCH } from './layout.ts';
import { lifetimeOf } from './store.ts';

/** What a call of `fetch` asks for. */
export interface Request {
  readonly key: unknown;
  readonly fn: (key: never) => unknown;
  readonly ttl: number;
  readonly staleFor: number;
}

/** A value from which each caller decodes a copy of its own. */
export type Loaded = WordSource | undefined;

export function decodeLoaded(core: CacheCore, loaded: Loaded): unknown {
  if (!loaded) return undefined;
  const buffer = readBufferFor(loaded.length);
  loaded.copyTo(buffer.words, 0, 0, loaded.length);
  return buffer.decode(core.memory.atomic);
}

/** One thread's attempt to get a missing key's value: it takes the key's lock, looks again, and only then runs the function. */
export class Load {
  readonly #core: CacheCore;
  readonly #request: Request;
  readonly #lock: KeyLock;
  /** True until it has the lock, or has been let off taking it. */
  isWaiting = true;
  readonly #hold = holds.next();
  #isHeld = false;
  #isOver = false;
  /** The cache's `LOAD_EPOCH` when the lock was taken. */
  #epoch = 0;

  constructor(core: CacheCore, request: Request) {
    this.#core = core;
    this.#request = request;
    this.#lock = new KeyLock(core.loads, core.loadKeyOf(request.key), request.key);
  }

  /** Whether the key has been set, deleted or cleared since the lock was taken, or may have been while it was not held. */
  get isOvertaken(): boolean {
    if (this.#isOver) return true;
    return this.#isHeld && (this.#lock.isMarked || this.#core.memory.atomic.load(LOAD_EPOCH) !== this.#epoch);
  }

  /** False if another thread is loading the key, or there is no room for the lock. */
  tryLock(): boolean {
    try {
      if (this.#lock.tryLock(this.#hold)) this.#noteHeld();
    } catch (error) {
      this.#excuseIfFull(error);
    }
    return this.#isHeld;
  }

  /** Waits for the lock, unless it has that already. `signal` ends only that wait. */
  async run(signal: AbortSignal): Promise<Loaded> {
    try {
      const pending = this.#isHeld ? undefined : this.#lock.lockAsync(this.#hold, { signal });
      if (pending) await pending;
      this.#noteHeld();
    } catch (error) {
      this.#excuseIfFull(error);
    }
    this.isWaiting = false;
    try {
      // The function must not run before its load is known to the thread's other callers.
      await undefined;
      // With no lock it cannot learn of a change to the key, so later callers must not share it.
      this.#isOver = !this.#isHeld;
      return this.#stored() ?? this.#keep(await this.#request.fn(this.#request.key as never));
    } finally {
      this.#isOver = true;
      this.#lock.end(this.#hold);
    }
  }

  #noteHeld(): void {
    this.#isHeld = true;
    this.#epoch = this.#core.memory.atomic.load(LOAD_EPOCH);
  }

  /** The value that another thread has loaded or set meanwhile. */
  #stored(): Loaded {
    const { lookup } = this.#core;
    return lookup.findLive(this.#request.key, true) === 0 ? undefined : lookup.keepValue();
  }

  #keep(value: unknown): Loaded {
    if (value === undefined) return undefined;
    const { key, ttl, staleFor } = this.#request;
    const prepared = prepare(value);
    const words = prepared.words.keep();
    const lifetime = lifetimeOf(this.#core.memory, ttl, staleFor);
    if (this.#isHeld) this.#core.set(key, { ...prepared, words }, lifetime, () => !this.isOvertaken);
    return words;
  }

  /** Waiting for room could hang, since the loads that fill it may be waiting for this one. */
  #excuseIfFull(error: unknown): void {
    if ((error as HeddleError | undefined)?.code !== 'ERR_MAP_FULL') throw error;
    warnOnce(
      'HEDDLE_TOO_MANY_LOADS',
      `${this.#core.region.label} has too many loads running at once, so further ones give their values without keeping them. Fetch fewer keys at a time.`,
    );
  }
}
