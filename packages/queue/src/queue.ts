import { crossesByHandle } from '@heddle/common/crossing';
import { endingPromptly } from '@heddle/common/iterators';
import type { AsyncWaitOptions, Handle, OpenOptions, WaitOptions } from '@heddle/native';
import { check, identityOf, Region, SharedObject, SLOW_POLL, Wait, WaitQueue } from '@heddle/native/internal';
import { type Encoded, encodeToStore } from '@heddle/transfer/internal';
import { DRAINED, kind, QueueCore, WOULD_WAIT } from './core.ts';

const PUSH_OPTIONS = ['priority', 'timeout'];
const ASYNC_PUSH_OPTIONS = [...PUSH_OPTIONS, 'signal'];

const DEFAULT_MAX_BYTES = 64 * 2 ** 20;

/** Options of a `SharedQueue`. */
export interface QueueOptions {
  /** The most values that it holds. By default only `maxBytes` limits them. */
  capacity?: number | undefined;
  /** The most memory that its values take, from 64 bytes to 2 GiB; 64 MiB by default. It is touched only as needed. */
  maxBytes?: number | undefined;
  /** Appears in errors and in `util.inspect`. */
  name?: string | undefined;
}

/** Options of `SharedQueue.open`. One that is left out takes an existing queue's value. */
export interface QueueOpenOptions extends OpenOptions {
  /** The most values that it holds. By default only `maxBytes` limits them. */
  capacity?: number | undefined;
  /** As for a new queue, but 16 MiB by default. `open` reserves all of it, and a sixteenth more. */
  maxBytes?: number | undefined;
}

/** Options of a push. */
export interface PushOptions {
  /** Higher pops first, and ties in the order of arrival. The default is 0. */
  priority?: number | undefined;
}

/**
 * A queue in shared memory, for any number of producer and consumer threads. Values are data, and go by
 * copy. A push and a pop cost O(1), or O(log n) among mixed priorities. A thread that is killed
 * in either leaves the queue whole.
 */
export class SharedQueue<T = unknown> extends SharedObject<'SharedQueue'> {
  readonly #core: QueueCore;
  /** The keys of this thread's queues of async callers. */
  readonly #poppers: number;
  readonly #pushers: string;

  /** An empty, open queue. */
  constructor(options?: QueueOptions) {
    const region = options instanceof Region ? options : create(options);
    super(region);
    this.#core = new QueueCore(region.words, region);
    const identity = identityOf(region.words);
    this.#poppers = identity + 1;
    this.#pushers = `push ${identity}`;
  }

  /**
   * The queue of this name, the same in every process of this user's on the machine. It lives while any of them does.
   * @throws `ERR_NOT_SHARED` without the addon; `ENOSPC`; `RangeError` if it exists with other options
   */
  declare static open: <T = unknown>(name: string, options?: QueueOpenOptions) => SharedQueue<T>;

  /** Opens what `toHandle` gave, in any thread. */
  declare static fromHandle: <T = unknown>(handle: Handle<'SharedQueue'>) => SharedQueue<T>;

  static {
    kind.adopt(SharedQueue, false);
    crossesByHandle(SharedQueue, kind.name);
  }

  /** How many values it holds. The answer may be stale by the time you read it. */
  get length(): number {
    return this.#core.length;
  }

  /** Whether `close` has been called, in any thread. */
  get closed(): boolean {
    return this.#core.closed;
  }

  /**
   * Adds a copy of `value`, blocking while the queue is full.
   * @throws `ERR_CLOSED`, `ERR_TIMEOUT`; `TypeError` for `undefined` or shared memory; `RangeError` if it can never fit
   */
  push(value: T, options?: PushOptions & WaitOptions): void {
    if (options !== undefined) check.wait(options, true, PUSH_OPTIONS);
    this.#push(value, priorityIn(options), options);
  }

  /** `push`, to the very front: ahead of every priority, and of earlier `pushFront` calls. */
  pushFront(value: T, options?: WaitOptions): void {
    check.wait(options, true);
    this.#push(value, undefined, options);
  }

  /** `push` without blocking. The value is copied at the call, and one thread's pushes keep their order. */
  async pushAsync(value: T, options?: PushOptions & AsyncWaitOptions): Promise<void> {
    check.wait(options, false, ASYNC_PUSH_OPTIONS);
    const core = this.#core;
    const priority = priorityIn(options);
    const message = this.#encode(value);
    if (!WaitQueue.find(this.#pushers) && core.tryPush(message, priority, true)) return Wait.overdueTurn();
    const wait = new Wait(core.subject, options);
    wait.pollInterval = SLOW_POLL;
    await wait.queue(this.#pushers, core.push(message.keep(), priority, wait));
  }

  /**
   * `push` if there is room, or else false.
   * @throws `ERR_CLOSED`
   */
  tryPush(value: T, options?: PushOptions): boolean {
    check.options(options, ['priority']);
    const priority = priorityIn(options);
    return this.#core.tryPush(this.#encode(value), priority, false);
  }

  /**
   * Takes the first value, blocking while there is none.
   * @throws `ERR_CLOSED` once the queue is closed and empty; `ERR_TIMEOUT`
   */
  pop(options?: WaitOptions): T {
    return this.#unlessDrained(this.#pop(options));
  }

  /** `pop` without blocking. The callers of one thread are served in order. */
  async popAsync(options?: AsyncWaitOptions): Promise<T> {
    const value = await this.#popAsync(options);
    const turn = Wait.overdueTurn();
    if (turn) await turn;
    return this.#unlessDrained(value);
  }

  /**
   * `pop` if there is a value, or else `undefined`.
   * @throws `ERR_CLOSED` once the queue is closed and empty
   */
  tryPop(): T | undefined {
    const value = this.#core.tryPop(false);
    return value === WOULD_WAIT ? undefined : this.#unlessDrained(value);
  }

  /** Refuses further pushes, waiting ones too. Pops drain what is left. Closing again does nothing. */
  close(): void {
    this.#core.close();
  }

  /** Pops, blocking, until the queue is closed and empty. */
  *[Symbol.iterator](): Generator<T, void, undefined> {
    for (let value = this.#pop(undefined); value !== DRAINED; value = this.#pop(undefined)) yield value as T;
  }

  /** Pops, without blocking, until the queue is closed and empty. Ending the iterator ends a pop that is waiting. */
  [Symbol.asyncIterator](): AsyncGenerator<T, void, undefined> {
    const ended = new AbortController();
    return endingPromptly(this.#popUntil(ended.signal), () => ended.abort(ended.signal));
  }

  protected override describe(): object {
    return { length: this.length, closed: this.closed };
  }

  #encode(value: T): Encoded {
    if (value === undefined)
      throw new TypeError('value must not be undefined, which tryPop() gives for none. Use null.');
    const message = encodeToStore(value, 'value');
    const { store, subject } = this.#core;
    if (message.length <= store.largest) return message;
    throw new RangeError(
      `The value takes ${4 * message.length} bytes, and ${subject.label} holds ${4 * store.largest} at most. Raise its maxBytes.`,
    );
  }

  #push(value: T, priority: number | undefined, options: WaitOptions | undefined): void {
    const core = this.#core;
    const message = this.#encode(value);
    if (core.tryPush(message, priority, true)) return;
    const wait = new Wait(core.subject, options, 'pushAsync');
    wait.block(core.push(message, priority, wait));
  }

  #pop(options: WaitOptions | undefined): unknown {
    if (options !== undefined) check.wait(options, true);
    const core = this.#core;
    const value = core.tryPop(true);
    if (value !== WOULD_WAIT) return value;
    const wait = new Wait(core.subject, options, 'popAsync');
    return wait.block(core.pop(wait));
  }

  #popAsync(options: AsyncWaitOptions | undefined): unknown {
    check.wait(options, false);
    const core = this.#core;
    const value = WaitQueue.find(this.#poppers) ? WOULD_WAIT : core.tryPop(true);
    if (value !== WOULD_WAIT) return value;
    const wait = new Wait(core.subject, options);
    wait.pollInterval = SLOW_POLL;
    return wait.queue(this.#poppers, core.pop(wait));
  }

  async *#popUntil(signal: AbortSignal): AsyncGenerator<T, void, undefined> {
    const options = { signal };
    for (;;) {
      const turn = Wait.overdueTurn();
      if (turn) await turn;
      let value: unknown;
      try {
        value = await this.#popAsync(options);
      } catch (error) {
        if (error === signal) return;
        throw error;
      }
      if (value === DRAINED) return;
      yield value as T;
    }
  }

  #unlessDrained(value: unknown): T {
    if (value === DRAINED) throw this.#core.closedError('pop from');
    return value as T;
  }
}

function create(options: QueueOptions | undefined): Region {
  check.options(options, ['capacity', 'maxBytes', 'name'], { highWaterMark: 'capacity', maxSize: 'capacity' });
  const { capacity = Infinity, maxBytes = DEFAULT_MAX_BYTES } = options ?? {};
  return kind.allocateWith(options?.name, { capacity, maxBytes });
}

function priorityIn(options: PushOptions | undefined): number {
  if (options?.priority === undefined) return 0;
  check.number('priority', options.priority);
  return options.priority;
}
