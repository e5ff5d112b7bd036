import { HEAD, stageOf, WAITING } from '../layout.ts';
import type { Slots } from '../slots.ts';

/**
 * A thread's position in the list of tasks: no task up to here is waiting. The owner begins a new epoch before it uses a
 * slot again, and after it has put a task ahead of others, so what was read within one epoch is true.
 */
export class Cursor {
  /** The state in which `find` saw its slot. */
  ticket = 0;
  readonly #slots: Slots;
  readonly #readMail: () => void;
  #epoch = -1;
  #passed = HEAD;
  #found = 0;

  /** `readMail` must add the pages that the owner has made. */
  constructor(slots: Slots, readMail: () => void) {
    this.#slots = slots;
    this.#readMail = readMail;
  }

  /** The slot of the first task that is waiting, or 0. */
  find(): number {
    const slots = this.#slots;
    for (;;) {
      const slot = slots.next(this.#passed);
      if (!slots.has(slot)) this.#readMail();
      const state = slot === 0 ? 0 : slots.state(slot);
      const { epoch } = slots;
      if (epoch !== this.#epoch) {
        this.#epoch = epoch;
        this.#passed = HEAD;
      } else if (slot === 0 || stageOf(state) === WAITING) {
        this.ticket = state;
        this.#found = slot;
        return slot;
      } else {
        this.#passed = slot;
      }
    }
  }

  /** Takes the task that `find` gave, unless another thread or the owner was quicker. */
  take(state: number): boolean {
    this.#passed = this.#found;
    return this.#slots.change(this.#found, this.ticket, state);
  }
}
