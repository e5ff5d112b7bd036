// The reader's side of `pool.stream`. `driver/generator.ts` is the other.
import { endingPromptly } from '@heddle/common/iterators';
import { monotonicTime } from '@heddle/native';
import { atDeadline } from '@heddle/native/internal';
import { decodeMessage, type Message } from '@heddle/transfer/internal';
import { Gate } from './gate.ts';
import { Job } from './job.ts';
import type { Jobs } from './jobs.ts';
import { COUNT_MASK, MOST_AHEAD, STOP } from './layout.ts';

/** The milliseconds for which leaving a loop waits for the generator's `finally`. It may have run ahead into a long wait. */
const LEAVE_WITHIN = 1000;

/** `submit` starts the job, and gives the jobs that it has joined. */
export function openStream(priority: number, submit: (job: Job) => Jobs): AsyncGenerator<unknown, unknown> {
  const stream = new TaskStream(priority, submit);
  return endingPromptly(stream.values(), () => stream.leave());
}

class TaskStream {
  received = 0;
  readonly #job: Job;
  readonly #jobs: Jobs | undefined;
  readonly #unread: Message[] = [];
  readonly #reader = new Gate();
  #outcome: { value: unknown; threw: boolean } | undefined;
  #hasLeft = false;

  constructor(priority: number, submit: (job: Job) => Jobs) {
    const settleAs = (threw: boolean) => (value: unknown) => {
      this.#outcome = { value, threw };
      this.#reader.open();
    };
    this.#job = new Job(settleAs(false), settleAs(true), priority);
    this.#job.stream = this;
    try {
      this.#jobs = submit(this.#job);
    } catch (error) {
      settleAs(true)(error);
    }
  }

  onValue(value: Message): void {
    this.received = (this.received + 1) & COUNT_MASK;
    this.#unread.push(value);
    this.#reader.open();
  }

  async *values(): AsyncGenerator<unknown, unknown> {
    try {
      for (let taken = 0; !this.#hasLeft; ) {
        const message = this.#unread.shift();
        if (message) {
          this.#jobs!.grant(this.#job, ++taken + MOST_AHEAD);
          yield decodeMessage(message);
        } else if (!this.#outcome) {
          await this.#reader.next();
        } else if (this.#outcome.threw) {
          throw this.#outcome.value;
        } else {
          return this.#outcome.value;
        }
      }
      return undefined;
    } finally {
      this.leave();
      await this.#untilOver();
    }
  }

  /** Drops the task if it waits, and otherwise ends its generator at a `yield`. */
  leave(): void {
    this.#hasLeft = true;
    this.#reader.open();
    if (this.#outcome) return;
    this.#jobs!.grant(this.#job, STOP);
    this.#jobs!.cancel(this.#job, undefined, 'leave');
  }

  async #untilOver(): Promise<void> {
    if (this.#outcome) return;
    let isLate = false;
    const cancel = atDeadline(monotonicTime() + LEAVE_WITHIN, () => {
      isLate = true;
      this.#reader.open();
    });
    while (!this.#outcome && !isLate) await this.#reader.next();
    cancel();
  }
}
