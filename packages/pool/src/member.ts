import { monotonicTime } from '@heddle/native';
import { ownBuffer, type Words, wakeAsyncSleepers } from '@heddle/native/internal';
import { Child, type EntryDescription } from '@heddle/thread/internal';
import { open } from '@heddle/transfer/internal';
import type { Board } from './board.ts';
import source from './driver.ts?source';
import type { Parcel } from './job.ts';
import type { Settings } from './options.ts';
import {
  ASLEEP,
  type Briefing,
  DESK_SIZE,
  MAIL,
  QUIT,
  READY,
  type ResultMessage,
  type TaskMessage,
} from './protocol.ts';

/** One of a pool's threads, as the pool sees it. */
export class Member {
  readonly number: number;
  readonly child: Child;
  /** When it last had work. */
  activeAt: number = monotonicTime();
  /** Whether it has been told to quit, or is being terminated. */
  leaving = false;
  readonly #desk: Words = ownBuffer(DESK_SIZE);
  /** Results that came through the port ahead of the one that was being looked for. */
  readonly #results = new Map<number, ResultMessage>();

  constructor(number: number, entry: EntryDescription, board: Board, { data, name, resourceLimits }: Settings) {
    const argument: Briefing = { board: board.words.view, desk: this.#desk.view, number };
    this.number = number;
    this.child = new Child(entry, data, { name, resourceLimits }, { source, argument });
    this.child.detach();
  }

  /** Whether its entry has loaded. */
  get isReady(): boolean {
    return this.#desk.load(READY) === 1;
  }

  /** False if it was awake. */
  wake(): boolean {
    if (!this.#desk.cas(ASLEEP, 1, 0)) return false;
    wakeAsyncSleepers(this.#desk, ASLEEP);
    return true;
  }

  post(slot: number, { task, transfer }: Parcel): void {
    this.child.send({ slot, task } satisfies TaskMessage, transfer);
    this.#desk.store(MAIL, 1);
    this.wake();
  }

  /** For a slot whose result is in the port. */
  result(slot: number): ResultMessage {
    for (let next = this.child.receive(); next; next = this.child.receive()) {
      this.#results.set((next as ResultMessage).slot, next as ResultMessage);
    }
    const result = this.#results.get(slot)!;
    this.#results.delete(slot);
    return result;
  }

  /** It ends after the task that it is running, and its `Private` destructors run. */
  retire(): void {
    this.leaving = true;
    this.#desk.store(QUIT, 1);
    this.wake();
  }

  terminate(): void {
    this.leaving = true;
    void this.child.terminate();
  }

  /** Why it ended, once it has. */
  failure(): unknown {
    const { outcome, record } = this.child;
    return outcome && record.threw ? open(outcome) : this.child.death();
  }
}
