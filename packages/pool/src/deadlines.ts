// When a job is given up: at its `timeout`, its `runTimeout` or its `signal`.
import { HeddleError, monotonicTime } from '@heddle/native';
import { atDeadline, onAbort } from '@heddle/native/internal';
import type { Dispatcher } from './dispatcher.ts';
import type { Job } from './job.ts';
import { ifRunningIn, labelOf, type RunOptions } from './options.ts';

/** A job's two timeouts. It must be made before the job is submitted. */
export class Deadlines {
  readonly #dispatcher: Dispatcher;
  readonly #job: Job;
  readonly #options: RunOptions;
  /** The sooner of the deadlines, as far as they are known. */
  #deadline: number;
  #isOfRun = false;
  #onChange: (() => void) | undefined;

  constructor(dispatcher: Dispatcher, job: Job, options: RunOptions) {
    const { timeout = Infinity, runTimeout = Infinity } = options;
    this.#dispatcher = dispatcher;
    this.#job = job;
    this.#options = options;
    this.#deadline = job.submittedAt + timeout;
    if (runTimeout === Infinity) return;
    job.onStart = (startedAt) => {
      if (startedAt + runTimeout >= this.#deadline) return;
      this.#deadline = startedAt + runTimeout;
      this.#isOfRun = true;
      this.#onChange?.();
    };
  }

  /** Gives the job up from the event loop, at its deadline or when `signal` aborts. */
  watch(signal: AbortSignal | undefined): void {
    let stopTimer: (() => void) | undefined;
    this.#onChange = () => {
      stopTimer?.();
      if (this.#deadline < Infinity) stopTimer = atDeadline(this.#deadline, () => this.#giveUp(this.#timedOut()));
    };
    this.#onChange();
    const stopListening = signal && onAbort(signal, () => this.#giveUp(signal.reason));
    this.#job.unwatch = () => {
      stopTimer?.();
      stopListening?.();
    };
    // A getter in the task may have aborted it.
    if (signal?.aborted) this.#giveUp(signal.reason);
  }

  /** Blocks until the job has settled. */
  block(): void {
    const { collector } = this.#dispatcher;
    const isSettled = (): boolean => !this.#job.reject;
    try {
      while (!isSettled()) {
        const deadline = this.#deadline;
        const timeout = deadline === Infinity ? Infinity : Math.max(0, deadline - monotonicTime());
        if (!collector.block(() => isSettled() || this.#deadline !== deadline, timeout)) throw this.#timedOut();
      }
    } catch (error) {
      this.#giveUp(error);
      // It has just finished, if that did not settle it.
      if (!isSettled()) collector.block(isSettled, Infinity);
    }
  }

  #giveUp(reason: unknown): void {
    this.#dispatcher.jobs.cancel(this.#job, reason, ifRunningIn(this.#options));
  }

  #timedOut(): HeddleError {
    const { jobs, settings } = this.#dispatcher;
    const { timeout, runTimeout } = this.#options;
    let what = `was not done in ${timeout} ms. Allow a longer timeout.`;
    if (this.#isOfRun) what = `ran for ${runTimeout} ms. Allow a longer runTimeout.`;
    else if (!jobs.hasStarted(this.#job))
      what = `did not start in ${timeout} ms. Allow a longer timeout, or use runTimeout, which counts from the start.`;
    return new HeddleError('ERR_TIMEOUT', `Timed out: a task of ${labelOf(settings.name)} ${what}`);
  }
}
