import type { AsyncWaitOptions } from '@heddle/native';
import { nextTurn, type Steps, Wait, WaitQueue } from '@heddle/native/internal';

/**
 * The callers that wait until a pool takes a task. A caller's `run` comes a moment after its wait has ended, so a
 * vacancy is reserved for it until the event loop's next turn. Otherwise one vacancy would release them all.
 */
export class AdmissionQueue {
  readonly #label: string;
  /** How many more tasks the pool would take. It throws if the pool is closed. */
  readonly #vacancies: () => number;
  #reserved = 0;
  #isExpiring = false;

  constructor(label: string, vacancies: () => number) {
    this.#label = `room in ${label}`;
    this.#vacancies = vacancies;
  }

  /** Whether a task can be submitted now, without passing a caller that waits. */
  get isOpen(): boolean {
    return !WaitQueue.find(this) && this.#vacancies() > this.#reserved;
  }

  get isFull(): boolean {
    return this.#vacancies() <= 0;
  }

  wait(options: AsyncWaitOptions | undefined): Promise<void> {
    const wait = new Wait({ label: this.#label }, options);
    wait.pollInterval = Infinity;
    return wait.queue(this, this.#untilVacant(wait));
  }

  /** A task has filled a vacancy. */
  fill(): void {
    if (this.#reserved > 0) this.#reserved--;
  }

  recheck(): void {
    WaitQueue.find(this)?.poke();
  }

  *#untilVacant(wait: Wait): Steps<void> {
    while (this.#vacancies() <= this.#reserved) yield wait.untilPoked();
    this.#reserved++;
    if (this.#isExpiring) return;
    this.#isExpiring = true;
    void nextTurn().then(() => {
      this.#isExpiring = false;
      this.#reserved = 0;
      this.recheck();
    });
  }
}
