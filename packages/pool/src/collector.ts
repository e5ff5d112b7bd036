// How a pool's owner waits for its threads: from its event loop, by blocking, and while it is blocked on something else.
import { monotonicTime } from '@heddle/native';
import { type Steps, type Subject, spinFor, Wait, WaitQueue, whileBlocked } from '@heddle/native/internal';
import { sparingEncoded } from '@heddle/transfer/internal';
import type { Jobs } from './jobs.ts';
import type { Workers } from './workers.ts';

/** The milliseconds between a blocked owner's checks while a thread may want attachments, or is about to end. */
const QUICK_POLL = 1;
/** The fewest milliseconds between its checks for a thread that has ended without warning. */
const ENDING_POLL = 50;

/** The bytes of results that are read before their callers' code gets a turn. */
const BATCH_BYTES = 64 * 1024;

/** What a `Collector` needs of the pool. */
interface Host {
  readonly jobs: Jobs;
  readonly workers: Workers;
  dispatch(): void;
  rest(): void;
}

export class Collector {
  readonly #host: Host;
  readonly #jobs: Jobs;
  readonly #subject: Subject;
  #isCollecting = false;
  #findEndedAt = 0;

  constructor(host: Host, label: string) {
    this.#host = host;
    this.#jobs = host.jobs;
    this.#subject = { label: `the tasks of ${label}` };
  }

  /** Collects for as long as there are jobs. Its wait is what keeps the process alive. */
  start(): void {
    if (this.#isCollecting) return;
    this.#isCollecting = true;
    whileBlocked.add(this.#serveWhileBlocked);
    void this.#collectAll();
  }

  /** For when a thread has ended. It may have been killed halfway through waking the owner. */
  poke(): void {
    this.#jobs.slots.notifyOwner();
    WaitQueue.find(this)?.poke();
  }

  /** Blocks until `isDone`; false if the time ran out. */
  block(isDone: () => boolean, timeout: number): boolean {
    const wait = new Wait(this.#subject, { timeout }, 'run');
    const isOver = (): boolean => {
      this.#jobs.collect();
      return isDone();
    };
    this.start();
    if (timeout > 0 && spinFor(this.#hasNews) && isOver()) return true;
    return wait.tryBlock(this.#until(isOver, wait));
  }

  async #collectAll(): Promise<void> {
    const host = this.#host;
    const { jobs, workers } = host;
    // Each round starts after the code that is running now, and after what the last results have let run.
    for (await undefined; jobs.unfinished > 0; await undefined) {
      host.dispatch();
      const { wereAsleep } = workers;
      workers.wereAsleep = false;
      if (wereAsleep ? jobs.hasNews : spinFor(this.#hasNews)) {
        const turn = Wait.overdueTurn();
        if (turn) await turn;
      } else {
        const wait = new Wait(this.#subject, undefined);
        // The end of a thread comes as an event.
        wait.pollInterval = Infinity;
        await wait.queue(this, this.#untilNotified(wait));
      }
      jobs.collect(BATCH_BYTES);
    }
    this.#isCollecting = false;
    whileBlocked.delete(this.#serveWhileBlocked);
    host.rest();
  }

  readonly #hasNews = (): boolean => this.#jobs.hasNews;

  *#untilNotified(wait: Wait): Steps<void> {
    const { slots } = this.#jobs;
    for (let park = slots.listen(wait); !this.#jobs.hasNews; park = slots.listen(wait)) if (yield park) return;
  }

  *#until(isOver: () => boolean, wait: Wait): Steps<void> {
    const { slots } = this.#jobs;
    for (let park = slots.listen(wait); !isOver(); park = slots.listen(wait)) yield park;
  }

  /** Gives the milliseconds after which it is due again. The call that is blocked may have encoded a value already. */
  readonly #serveWhileBlocked = (): number =>
    sparingEncoded(() => {
      const { jobs, workers } = this.#host;
      // To settle the jobs of a thread that has ended would deliver the present one twice.
      if (jobs.isDelivering) return Infinity;
      if (jobs.withAttachments > 0) jobs.collect();
      // A thread that is leaving with no task to finish ends at any moment, and the next may be waiting for that.
      const isEnding = [...workers.all.values()].some((worker) => worker.isEnding);
      if (isEnding || monotonicTime() >= this.#findEndedAt) {
        this.#findEndedAt = monotonicTime() + ENDING_POLL;
        workers.findEnded();
      }
      this.#host.dispatch();
      return isEnding || jobs.withAttachments > 0 ? QUICK_POLL : Infinity;
    });
}
