// The loop of a pool's thread: it takes a task, runs it, and publishes the result.
import { AsyncResource } from 'node:async_hooks';
import { monotonicTime } from '@heddle/native';
import { isThenable, nextTurn, spinFor } from '@heddle/native/internal';
import type { Driven, Driver } from '@heddle/thread/internal';
import { encodeThrown, encodeToSend } from '@heddle/transfer/internal';
import { Gate } from '../gate.ts';
import {
  ASSIGNED,
  CLAIMED,
  ENDED_AT,
  FINISHED,
  FLAGS,
  NEEDS_PORT,
  OFFSET,
  REPORTS_START,
  RUNNING,
  SIZE,
  SLAB,
  STARTED_AT,
  STREAMS,
  stageOf,
  stateOf,
  THREW,
} from '../layout.ts';
import { ASLEEP, type AttachmentMessage, BUSY, HAS_MAIL, QUIT, READY, WANTS, type WorkerConfig } from '../protocol.ts';
import { Channel } from './channel.ts';
import { Cursor } from './cursor.ts';
import { exportNamed } from './exports.ts';
import { isGenerator, sendValues } from './generator.ts';
import { ResultWriter } from './results.ts';

/** The milliseconds of tasks after which the thread's event loop gets a turn. */
const LONGEST_RUN = 10;

/** What to await before the next task, if anything. */
type Pause = Promise<unknown> | undefined;

export const drive: Driver<WorkerConfig> = (thread, config) => new Runner(thread, config).run();

class Runner {
  readonly #thread: Driven;
  readonly #config: WorkerConfig;
  readonly #channel: Channel;
  readonly #cursor: Cursor;
  readonly #results: ResultWriter;
  readonly #finishes = new Gate();
  /** The task that it has claimed and has the attachments of, which it runs next. */
  #fetched: AttachmentMessage | undefined;
  #running = 0;
  #taken = 0;
  /** Set once the pool has interrupted a task. It is terminating this thread, which must take no other. */
  #isDoomed = false;
  #turnAt = 0;
  #lastEndedAt = 0;

  constructor(thread: Driven, config: WorkerConfig) {
    const channel = new Channel(thread.port, config);
    this.#thread = thread;
    this.#config = config;
    this.#channel = channel;
    this.#cursor = new Cursor(channel.slots, () => channel.readMail());
    this.#results = new ResultWriter(channel);
  }

  /** Tasks run in plain functions, and only the pauses are async: V8 takes far longer to compile a loop that awaits. */
  async run(): Promise<void> {
    this.#channel.control.store(READY, 1);
    this.#noteTurn();
    while (!this.#isLeaving()) await this.#runUntilPause();
    while (this.#running > 0) await this.#finishes.next();
  }

  /** A thread that is to quit still runs the tasks that no other thread can. */
  #isLeaving(): boolean {
    const channel = this.#channel;
    const isToQuit = channel.control.load(QUIT) === 1;
    channel.readMail();
    return this.#isDoomed || this.#thread.isEnding() || (isToQuit && !this.#fetched && channel.posted.length === 0);
  }

  #runUntilPause(): Pause {
    let pause: Pause;
    while (!pause && !this.#isLeaving()) {
      if (this.#running === this.#config.concurrency) return this.#finishes.next();
      if (this.#lastEndedAt >= this.#turnAt) return nextTurn().then(this.#noteTurn);
      pause = this.#fetched || this.#channel.posted.length > 0 ? this.#runPosted() : this.#runWaiting();
    }
    return pause;
  }

  #runWaiting(): Pause {
    const { slots, control } = this.#channel;
    const { number } = this.#config;
    const cursor = this.#cursor;
    const slot = cursor.find();
    if (slot === 0) return this.#running > 0 || !spinFor(this.#hasNews) ? this.#sleep() : undefined;
    // After the task was found, so that one which comes after `recycle` or `runOnEach` also starts after it.
    if (control.load(QUIT) === 1 || control.load(HAS_MAIL) === 1 || this.#channel.posted.length > 0) return undefined;
    if (slots.get(slot, FLAGS) & NEEDS_PORT) {
      return cursor.take(stateOf(CLAIMED, number)) ? this.#fetchAttachments(slot, cursor.ticket) : undefined;
    }
    if (!cursor.take(stateOf(RUNNING, number))) return undefined;
    this.#countTask();
    this.#start(slot, undefined);
    return undefined;
  }

  #runPosted(): undefined {
    const { slots, posted } = this.#channel;
    const { number } = this.#config;
    const fetched = this.#fetched;
    const { slot, ticket, attachments } = fetched ?? posted.shift()!;
    this.#fetched = undefined;
    // Any other message is for a task that was given up before its attachments came.
    if (!fetched && stageOf(ticket!) !== ASSIGNED) return;
    if (!slots.change(slot, fetched ? stateOf(CLAIMED, number) : ticket!, stateOf(RUNNING, number))) return;
    if (fetched) this.#countTask();
    this.#start(slot, attachments);
  }

  #start(slot: number, attachments: readonly object[] | undefined): void {
    const channel = this.#channel;
    const { slots } = channel;
    const thread = this.#thread;
    const flags = slots.get(slot, FLAGS);
    channel.control.set(BUSY, ++this.#running);
    slots.setTime(slot, STARTED_AT, monotonicTime());
    if (flags & REPORTS_START) {
      channel.post({ started: slot });
      slots.callOwner();
    }
    let result: unknown;
    let threw = false;
    try {
      const reader = channel.readerOf(slots.get(slot, SLAB));
      const offset = slots.get(slot, OFFSET);
      const nameSize = slots.get(slot, SIZE);
      const entry = nameSize === 0 ? thread.main() : exportNamed(thread, reader.read(offset) as string);
      const task = reader.read(offset + nameSize, attachments);
      // A scope of its own, so that what the task does to an `AsyncLocalStorage` ends with it.
      const scope = new AsyncResource('HeddleTask');
      result = scope.runInAsyncScope(entry, undefined, task, thread.data);
      if (flags & STREAMS) result = scope.runInAsyncScope(sendValues, undefined, result, slot, channel);
      if (isThenable(result)) {
        this.#finishLater(slot, result);
        return;
      }
    } catch (error) {
      result = error;
      threw = true;
    }
    this.#finish(slot, result, threw);
  }

  #finishLater(slot: number, result: PromiseLike<unknown>): void {
    Promise.resolve(result).then(
      (value) => this.#finish(slot, value, false),
      (error) => this.#finish(slot, error, true),
    );
  }

  #finish(slot: number, value: unknown, threw: boolean): void {
    const { slots, control } = this.#channel;
    const { number, recycleAboveHeapMb } = this.#config;
    try {
      this.#results.write(slot, threw ? encodeThrown(value) : encodeToSend(value, 'result'), threw ? THREW : 0);
    } catch (error) {
      const advice = isGenerator(value) && new TypeError('The function is a generator. Read it with pool.stream().');
      this.#results.write(slot, encodeThrown(advice || error), THREW);
    }
    if (recycleAboveHeapMb < Infinity && heapUsedMb() > recycleAboveHeapMb) this.#quit();
    this.#lastEndedAt = monotonicTime();
    slots.setTime(slot, ENDED_AT, this.#lastEndedAt);
    control.set(BUSY, --this.#running);
    if (slots.change(slot, stateOf(RUNNING, number), stateOf(FINISHED, number))) slots.pushFinished(slot);
    else this.#isDoomed = true;
    this.#finishes.open();
  }

  #countTask(): void {
    if (++this.#taken === this.#config.recycleAfterTasks) this.#quit();
  }

  /** The owner must hear of it, since it may be counting on this thread for a task. */
  #quit(): void {
    this.#channel.control.store(QUIT, 1);
    this.#channel.slots.callOwner();
  }

  /** A message cannot be shared or taken back, so the owner posts it only to the thread that has taken its task. */
  async #fetchAttachments(slot: number, ticket: number): Promise<void> {
    const channel = this.#channel;
    const { slots, posted } = channel;
    const claimed = stateOf(CLAIMED, this.#config.number);
    const position = (): number => posted.findIndex((message) => message.slot === slot && message.ticket === ticket);
    const isOver = (): boolean => {
      channel.readMail();
      return position() >= 0 || slots.state(slot) !== claimed;
    };
    channel.control.store(WANTS, slot);
    slots.callOwner();
    if (!spinFor(isOver)) await channel.until(isOver);
    if (position() >= 0) [this.#fetched] = posted.splice(position(), 1);
  }

  readonly #hasNews = (): boolean => {
    const channel = this.#channel;
    channel.readMail();
    return this.#cursor.find() !== 0 || channel.posted.length > 0 || channel.control.load(QUIT) === 1;
  };

  async #sleep(): Promise<void> {
    const { control } = this.#channel;
    control.store(ASLEEP, 1);
    const hadTurn = await this.#channel.until(() => control.load(ASLEEP) === 0 || this.#hasNews());
    // Before it takes a task, so that no wake-up is spent on a busy thread.
    control.store(ASLEEP, 0);
    if (hadTurn) this.#noteTurn();
  }

  readonly #noteTurn = (): void => {
    this.#turnAt = monotonicTime() + LONGEST_RUN;
  };
}

const heapUsedMb = (): number => process.getBuiltinModule('node:v8').getHeapStatistics().used_heap_size / 2 ** 20;
