import { HeddleError, monotonicTime } from '@heddle/native';
import { Wait, Words } from '@heddle/native/internal';
import { Child, type EntryDescription } from '@heddle/thread/internal';
import { decodeMessage } from '@heddle/transfer/internal';
import { embedded } from '#embedded';
import type { Job } from './job.ts';
import { FLAGS, NEEDS_PORT, OFFSET, SLAB } from './layout.ts';
import { SlabReaders } from './memory/readers.ts';
import type { Settings } from './options.ts';
import {
  ASLEEP,
  type AttachmentMessage,
  BUSY,
  CONTROL_SIZE,
  HAS_MAIL,
  QUIT,
  READY,
  RESULTS_READ,
  type StartMessage,
  type ToOwner,
  type ToThread,
  WAKES,
  WANTS,
  type WorkerConfig,
  type YieldMessage,
} from './protocol.ts';
import type { Slots } from './slots.ts';

/** One of a pool's threads, as the pool sees it. */
export class PoolWorker {
  readonly number: number;
  readonly child: Child;
  readonly results: SlabReaders = new SlabReaders();
  /** When it last had work. */
  activeAt: number = monotonicTime();
  hasWorked = false;
  /** When the pool terminated it, if it has. */
  terminatedAt: number | undefined;
  /** The jobs for which it is being terminated. It may still write to their slots. */
  readonly interrupted: Job[] = [];
  /** What it has said of its running tasks, and the pool has yet to hear. */
  readonly progress: (StartMessage | YieldMessage)[] = [];
  readonly #control = new Words(new Int32Array(new SharedArrayBuffer(4 * CONTROL_SIZE)));
  /** The attachments of its results, by slot. */
  readonly #attached = new Map<number, AttachmentMessage>();
  #resultsRead = 0;

  constructor(
    number: number,
    entry: EntryDescription,
    shared: Pick<WorkerConfig, 'pages' | 'slabs'>,
    settings: Settings,
  ) {
    const { data, name, resourceLimits, env, execArgv, concurrency, recycleAfterTasks, recycleAboveHeapMb } = settings;
    const control = this.#control.view;
    const argument: WorkerConfig = { ...shared, control, number, concurrency, recycleAfterTasks, recycleAboveHeapMb };
    this.number = number;
    this.child = new Child(entry, data, { name, resourceLimits, env, execArgv }, { script: embedded, argument });
    this.child.detach();
  }

  /** Whether its entry has loaded. */
  get isReady(): boolean {
    return this.#control.load(READY) === 1;
  }

  /** Whether it takes no more tasks, because it has been told to quit or is being recycled. */
  get isLeaving(): boolean {
    return this.#control.load(QUIT) === 1;
  }

  /** Whether it is leaving, and has no task to finish first. */
  get isEnding(): boolean {
    return this.terminatedAt !== undefined || (this.isLeaving && this.running === 0);
  }

  /** Whether it will look for a task before it sleeps. */
  get isAwake(): boolean {
    return Atomics.load(this.#control.view, ASLEEP) === 0 && this.#control.get(READY) === 1;
  }

  get hasMail(): boolean {
    return this.#control.load(HAS_MAIL) === 1;
  }

  get running(): number {
    return this.#control.load(BUSY);
  }

  /** The slot whose attachments it has asked for since the last time, or 0. */
  takeWant(): number {
    const slot = this.#control.load(WANTS);
    return slot !== 0 && this.#control.cas(WANTS, slot, 0) ? slot : 0;
  }

  /** Has it look for a task. False if it was awake. */
  wake(): boolean {
    const { view } = this.#control;
    if (Atomics.load(view, ASLEEP) === 0 || Atomics.exchange(view, ASLEEP, 0) === 0) return false;
    // Not through `notify`, a call that could overflow the stack and leave the thread asleep for good.
    Atomics.add(view, WAKES, 1);
    Atomics.notify(view, WAKES);
    return true;
  }

  /** Has it look again at whatever it is waiting for. */
  notify(): void {
    this.#control.add(WAKES, 1);
    Atomics.notify(this.#control.view, WAKES);
  }

  post(message: ToThread, transfer: readonly object[] = []): void {
    this.child.send(message, transfer);
    this.#control.store(HAS_MAIL, 1);
  }

  readMail(): void {
    for (let message = this.child.receive() as ToOwner; message; message = this.child.receive() as ToOwner) {
      if ('slab' in message) this.results.receive(message);
      else if ('slot' in message) this.#attached.set(message.slot, message);
      else this.progress.push(message);
    }
  }

  /** What it returned or threw for a slot that it has finished. With `isWanted` false, that is only cleared away. */
  takeResult(slots: Slots, slot: number, isWanted: boolean): unknown {
    const slab = slots.get(slot, SLAB);
    const needsPort = slots.get(slot, FLAGS) & NEEDS_PORT;
    if (needsPort || !this.results.get(slab)) this.readMail();
    const attached = needsPort ? this.#attached.get(slot) : undefined;
    if (attached) this.#attached.delete(slot);
    try {
      if (needsPort && !attached) throw this.unreadable("The task's result");
      return isWanted ? this.results.get(slab)!.read(slots.get(slot, OFFSET), attached?.attachments) : undefined;
    } finally {
      this.#control.store(RESULTS_READ, ++this.#resultsRead | 0);
    }
  }

  /** The error for something that the thread posted and the runtime could not deliver. */
  unreadable(what: string): TypeError {
    return new TypeError(`${what} could not be read from ${this.child.record.description}`);
  }

  /** It ends after the tasks that it is running, and its `Private` destructors run. */
  retire(): void {
    this.#control.store(QUIT, 1);
    this.notify();
  }

  terminate(): void {
    this.terminatedAt ??= monotonicTime();
    this.retire();
    void this.child.terminate();
  }

  /** Blocks until it has ended; false if the time ran out. */
  join(timeout: number): boolean {
    const wait = new Wait(this.child.record, { timeout }, 'close');
    return wait.tryBlock(this.child.record.until(wait));
  }

  /** Once it has ended: what it threw outside any task, if anything. */
  get thrown(): { error: unknown } | undefined {
    if (!this.child.record.threw) return undefined;
    try {
      return { error: decodeMessage(this.child.outcome!) };
    } catch (error) {
      return { error };
    }
  }

  /** The error for a task that it was running when it ended. */
  death(): Error {
    const { thrown, child } = this;
    if (!thrown) return child.death();
    return new HeddleError(
      'ERR_THREAD_DIED',
      `No result from ${child.record.description}: an error that nobody caught ended it. That error goes to the pool's onError.`,
      { cause: thrown.error },
    );
  }
}
