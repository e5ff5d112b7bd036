// `pool.map`: a feeder takes tasks from the source and starts them, while the reader is handed their results.
import { endingPromptly } from '@heddle/common/iterators';
import { isThenable, type Linked, List, onAbort } from '@heddle/native/internal';
import type { AdmissionQueue } from './admission.ts';
import { Gate } from './gate.ts';
import { type IfRunning, Job } from './job.ts';
import { ifRunningIn, type MapOptions } from './options.ts';

/** By default, how many tasks are started ahead of the reader for each that can run. */
const AHEAD_PER_TASK = 4;
/** While the reader waits for one slow task, that widens to this many for each thread, or this many bytes of results. */
const WIDEST_PER_THREAD = 256;
const MOST_UNREAD_BYTES = 16 * 2 ** 20;

/** What a loop needs of its pool. */
export interface MapHost {
  readonly limits: { readonly maxThreads: number; readonly concurrency: number };
  readonly admission: AdmissionQueue;
  submit(job: Job, task: unknown): void;
  cancel(job: Job, reason: unknown, ifRunning: IfRunning): void;
}

/** A task that has been started and not yet read. */
interface Item extends Linked<Item> {
  outcome: { value: unknown; threw: boolean; bytes: number } | undefined;
}

type Source = Iterable<unknown> | AsyncIterable<unknown>;

export function mapOver(tasks: Source, options: MapOptions, host: MapHost): AsyncGenerator<unknown, void> {
  const loop = new MapLoop(options, host);
  return endingPromptly(loop.results(tasks), () => loop.leave());
}

class MapLoop {
  readonly #options: MapOptions;
  readonly #host: MapHost;
  /** In the order in which they are to be read. Unless that is the source's, an item joins when it has finished. */
  readonly #items = new List<Item>();
  readonly #unfinished = new Set<Job>();
  #unread = 0;
  #unreadBytes = 0;
  readonly #feeder = new Gate();
  readonly #reader = new Gate();
  readonly #ended = new AbortController();
  #isFeeding = true;
  #hasFailed = false;
  /** The source, unless it has ended. */
  #source: Iterator<unknown> | AsyncIterator<unknown> | undefined;
  #isAsync = false;
  #isPulling = false;
  #closed: Promise<void> | undefined;

  constructor(options: MapOptions, host: MapHost) {
    this.#options = options;
    this.#host = host;
  }

  async *results(tasks: Source): AsyncGenerator<unknown, void> {
    const { signal } = this.#options;
    if (signal?.aborted) throw signal.reason;
    const stopListening = signal && onAbort(signal, () => this.#end(signal.reason, ifRunningIn(this.#options)));
    void this.#feed(tasks);
    try {
      for (;;) {
        if (signal?.aborted) throw signal.reason;
        if (this.#ended.signal.aborted || (this.#unread === 0 && !this.#isFeeding)) return;
        const item = this.#items.first;
        if (item?.outcome) {
          this.#items.remove(item);
          this.#unread--;
          this.#unreadBytes -= item.outcome.bytes;
          if (item.outcome.threw) throw item.outcome.value;
          this.#feeder.open();
          yield item.outcome.value;
        } else {
          this.#feeder.open();
          await this.#reader.next();
        }
      }
    } finally {
      stopListening?.();
      this.leave();
      await this.#closed;
    }
  }

  /** Drops the tasks that wait. Stopping a running one could leave shared data half written. */
  leave(): void {
    this.#end(undefined, 'leave');
  }

  #end(reason: unknown, ifRunning: IfRunning): void {
    this.#ended.abort();
    // From the back, so that no thread starts a task only to be interrupted.
    for (const job of [...this.#unfinished].reverse()) this.#host.cancel(job, reason, ifRunning);
    this.#feeder.open();
    this.#reader.open();
    this.#closed ??= this.#closeSource().catch(() => {});
  }

  async #closeSource(): Promise<void> {
    // The source may itself have aborted the signal, and a sync generator cannot be closed from within. An async source
    // is closed at once, or it could hand over one more value.
    if (!this.#isAsync) await undefined;
    const closing = Promise.resolve(this.#source?.return?.());
    // A generator that is making its next task closes only after that, which may be never.
    if (this.#isPulling) closing.catch(() => {});
    else await closing;
  }

  async #feed(tasks: Source): Promise<void> {
    const { admission } = this.#host;
    const { signal } = this.#ended;
    try {
      const isAsync = Symbol.asyncIterator in Object(tasks);
      const source = isAsync
        ? (tasks as AsyncIterable<unknown>)[Symbol.asyncIterator]()
        : (tasks as Iterable<unknown>)[Symbol.iterator]();
      this.#source = source;
      this.#isAsync = isAsync;
      while (!signal.aborted && !this.#hasFailed) {
        if (!this.#hasRoom()) {
          await this.#feeder.next();
          continue;
        }
        this.#isPulling = true;
        const { done, value } = isAsync ? await source.next() : (source.next() as IteratorResult<unknown>);
        this.#isPulling = false;
        if (done) return void this.#forgetSource();
        const task = !isAsync && isThenable(value) ? await value : value;
        // Only a caller that runs a task without waiting can take the vacancy that this one is given.
        if (!admission.isOpen)
          do await admission.wait({ signal });
          while (admission.isFull);
        if (!signal.aborted) this.#start(task);
      }
    } catch (error) {
      if (this.#isPulling) this.#forgetSource();
      this.#finish(this.#newItem(), error, true, 0);
    } finally {
      this.#isFeeding = false;
      this.#reader.open();
    }
  }

  /** A source that has ended, or thrown, is not closed. */
  #forgetSource(): void {
    this.#source = undefined;
  }

  #hasRoom(): boolean {
    const { maxThreads, concurrency } = this.#host.limits;
    const { window } = this.#options;
    const usual = AHEAD_PER_TASK * maxThreads * concurrency;
    if (this.#unread < (window ?? usual)) return true;
    const mayWiden = window === undefined && this.#reader.isAwaited && this.#unfinished.size < usual;
    return mayWiden && this.#unread < WIDEST_PER_THREAD * maxThreads && this.#unreadBytes < MOST_UNREAD_BYTES;
  }

  #start(task: unknown): void {
    const item = this.#newItem();
    const settleAs = (threw: boolean) => (value: unknown) => {
      this.#unfinished.delete(job);
      this.#finish(item, value, threw, job.resultBytes);
    };
    const job: Job = new Job(settleAs(false), settleAs(true), this.#options.priority ?? 0);
    this.#unfinished.add(job);
    try {
      this.#host.submit(job, task);
    } catch (error) {
      settleAs(true)(error);
    }
  }

  #newItem(): Item {
    const item = { outcome: undefined, previous: undefined, next: undefined };
    this.#unread++;
    if (this.#options.ordered !== false) this.#items.insertAfter(this.#items.last, item);
    return item;
  }

  #finish(item: Item, value: unknown, threw: boolean, bytes: number): void {
    item.outcome = { value, threw, bytes };
    this.#unreadBytes += bytes;
    this.#hasFailed ||= threw;
    if (this.#options.ordered === false) this.#items.insertAfter(this.#items.last, item);
    (item === this.#items.first ? this.#reader : this.#feeder).open();
  }
}
