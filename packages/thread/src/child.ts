// A thread as its spawner sees it. Only the spawner has the `Worker`, and so the surest signs of its end.
import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  type TransferListItem,
  type Worker,
  type WorkerOptions,
} from 'node:worker_threads';
import type { Embedded } from '@heddle/common/scripts';
import { backend } from '@heddle/native';
import { threadLocal, threads } from '@heddle/native/internal';
import { encodeToStart, type Message, transferList } from '@heddle/transfer/internal';
import { announceFailure, ensureReporter } from './failures.ts';
import { local } from './local.ts';
import { niceOf, type SpawnOptions } from './options.ts';
import { shareOutput } from './output.ts';
import { type EntryDescription, LAUNCH, type OutcomeMessage } from './protocol.ts';
import { MAX_STORED_BYTES, OUT_OF_MEMORY, REFUSED, TERMINATED, ThreadRecord } from './record.ts';
import { startWorker } from './start.ts';
import { checkStartChain } from './start-chain.ts';

/** This thread's children by `threadId`. Each is kept by its worker while it runs, and by its `Thread` objects afterwards. */
export const children: Map<number, WeakRef<Child>> = threadLocal('children', () => new Map());

const forgotten = new FinalizationRegistry<number>((threadId) => children.delete(threadId));

export class Child {
  readonly record: ThreadRecord;
  /** Settles when the worker has stopped altogether. */
  readonly stopped: Promise<void>;
  /** The `Thread` that `spawn` gave, while it runs. */
  thread: unknown;
  readonly #worker: Worker;
  readonly #isDriven: boolean;
  readonly #start: ReturnType<typeof threads.watchStart>;
  #port: MessagePort;
  /** Messages that were taken off the port and are not the outcome. */
  readonly #messages: unknown[] = [];
  #outcome: Message | undefined;
  /** Why the last message could not be read. */
  #unreadable: Error | undefined;
  /** What Node said went wrong outside our runtime. */
  #workerError: unknown;

  constructor(
    entry: EntryDescription,
    data: unknown,
    options: SpawnOptions = {},
    driver?: { script: Embedded; argument: unknown },
  ) {
    const isFromPreload = checkStartChain();
    const [encoded, classes] = encodeToStart(data, 'data', transferList(options.transfer));
    let starting = 0;
    for (const child of local.running) if (!child.refresh() && child.record.isStarting) starting++;
    if (!threads.hasRoomFor(starting + 1)) throw threads.tooMany();
    ensureReporter();

    const { name, priority, stackSizeMb, resourceLimits, env, execArgv } = options;
    const record = ThreadRecord.create(name, MAX_STORED_BYTES);
    const { port1, port2 } = new MessageChannel();
    const launch = {
      heddle: LAUNCH,
      record: record.region.toHandle(),
      entry,
      port: port2,
      nice: priority && niceOf(priority),
      terminals: shareOutput(),
      isFromPreload,
      driver: driver && { name: driver.script.name, argument: driver.argument },
    } as const;
    const workerOptions = {
      resourceLimits: { ...resourceLimits, ...(stackSizeMb && { stackSizeMb }) },
      name,
      env,
      execArgv,
    } as WorkerOptions;

    this.#start = threads.watchStart();
    try {
      this.#worker = encoded.send((data, transfer) =>
        startWorker({ ...launch, data, classes }, driver ? [driver.script] : [], {
          ...workerOptions,
          transferList: [port2, ...transfer],
        }),
      );
    } catch (error) {
      port1.close();
      throw error;
    }
    this.#start?.started();

    const { threadId } = this.#worker;
    record.threadId = threadId;
    this.record = record;
    this.#isDriven = driver !== undefined;
    this.#port = port1;
    this.#worker.on('error', (error: NodeJS.ErrnoException) => this.#onError(error));
    this.stopped = new Promise((resolve) => this.#worker.once('exit', () => resolve(this.#onStop())));
    local.running.add(this);
    children.set(threadId, new WeakRef(this));
    forgotten.register(this, threadId);
    threads.probes.add(this.#probe);
  }

  /** Whether it has ended, by the signs that cost nothing to read. */
  refresh(): boolean {
    const { record } = this;
    if (!record.hasEnded) return false;
    if (!local.running.delete(this)) return true;
    this.thread = undefined;
    // Joiners with another process table go by this word alone.
    record.end();
    // The thread announces every other failure itself, and being terminated is no surprise to anyone.
    const unannounced = record.cause === 0 || record.cause === OUT_OF_MEMORY || record.cause === REFUSED;
    if (record.outcome === 0 && unannounced && !this.#isDriven) announceFailure(record, this.death());
    return true;
  }

  /** @throws if the runtime could not read it */
  get outcome(): Message | undefined {
    this.#drain();
    if (!this.#outcome && this.#unreadable) throw this.#unreadable;
    return this.#outcome;
  }

  /**
   * The outcome, for the `Thread` to keep. This object lives until the event loop turns, which in a blocking loop is never,
   * so it keeps the outcome too only if another `Thread` object may come to ask.
   */
  takeOutcome(): Message | undefined {
    const { outcome } = this;
    if (!this.record.hasHandle) this.#outcome = undefined;
    return outcome;
  }

  putOutcomeBack(outcome: Message): void {
    this.#outcome = outcome;
  }

  death(): Error {
    return this.record.death(this.#workerError, this.#isDriven);
  }

  terminate(): Promise<void> {
    if (!this.refresh()) this.record.setCause(TERMINATED);
    this.record.cancelStart();
    void this.#worker.terminate();
    return this.stopped;
  }

  detach(): void {
    this.#worker.unref();
  }

  /** Posts to the driver. */
  send(message: unknown, transfer: readonly object[]): void {
    this.#port.postMessage(message, transfer as TransferListItem[]);
  }

  /** The driver's next message, or `undefined`. */
  receive(): unknown {
    this.#drain();
    return this.#messages.shift();
  }

  #drain(): void {
    for (;;) {
      try {
        const next = receiveMessageOnPort(this.#port);
        if (!next) return;
        if ('outcome' in next.message) this.#outcome = (next.message as OutcomeMessage).outcome;
        else this.#messages.push(next.message);
      } catch (cause) {
        // The port has moved on to the next.
        this.#unreadable = new TypeError(`The result of ${this.record.description} could not be read here`, { cause });
      }
    }
  }

  /** Looks for an end that the thread cannot tell of and the addon does not see. It works while this thread blocks. */
  readonly #probe = (): void => {
    const { record } = this;
    if (record.isStarting) {
      if (this.#start?.hasFailed()) record.cancelStart(this.#start.lacksFiles || !threads.hasRoomFor(1) ? REFUSED : 0);
    } else if (backend === 'futex') {
      threads.probes.delete(this.#probe);
    } else if (this.#portIsClosed()) {
      this.#onStop();
    }
  };

  /** A port whose other end is gone, and which has been drained, refuses to be transferred. */
  #portIsClosed(): boolean {
    this.#drain();
    try {
      this.#port = structuredClone(this.#port, { transfer: [this.#port] });
      return false;
    } catch {
      return true;
    }
  }

  #onError(error: NodeJS.ErrnoException): void {
    this.#workerError = error;
    if (error?.code === 'ERR_WORKER_OUT_OF_MEMORY') this.record.setCause(OUT_OF_MEMORY);
    if (error?.code === 'ERR_WORKER_INIT_FAILED' || error?.code === 'ERR_THREAD_AGAIN') this.record.setCause(REFUSED);
  }

  #onStop(): void {
    threads.probes.delete(this.#probe);
    threads.markGone(this.record.threadId);
    this.record.end();
    this.refresh();
    this.#drain();
    this.#port.close();
  }
}
