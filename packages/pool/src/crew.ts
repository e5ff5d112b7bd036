import { monotonicTime } from '@heddle/native';
import type { EntryDescription } from '@heddle/thread/internal';
import type { Board } from './board.ts';
import { Member } from './member.ts';
import type { Settings } from './options.ts';

/** Threads' numbers wrap at this, to fit in a slot's word. */
const NUMBERS = 2 ** 28;
const LONGEST_TIMER = 2 ** 31 - 1;

/** What a crew needs to know of the work. */
export interface Foreman {
  /** The numbers of the threads that have a task now; `undefined` while tasks wait, and no thread is idle for long. */
  busyThreads(): Set<number> | undefined;
  onStop(member: Member): void;
}

/** A pool's threads: starting them, waking them, and retiring those with nothing to do. */
export class Crew {
  /** Every thread that has not stopped, by number, oldest first. */
  readonly all: Map<number, Member> = new Map();
  /** Those of them that are not leaving. */
  active: Member[] = [];
  readonly #entry: EntryDescription;
  readonly #board: Board;
  readonly #settings: Settings;
  readonly #foreman: Foreman;
  readonly #terminated = new Set<Member>();
  #hired = 0;
  #idleTimer: NodeJS.Timeout | undefined;

  constructor(entry: EntryDescription, board: Board, settings: Settings, foreman: Foreman) {
    this.#entry = entry;
    this.#board = board;
    this.#settings = settings;
    this.#foreman = foreman;
  }

  /** The threads that may be running a task: a retiring one may, and a terminated one does not count. */
  get size(): number {
    return this.all.size - this.#terminated.size;
  }

  /** Starts threads until there are `wanted`, or `maxThreads`. */
  grow(wanted: number): void {
    while (this.active.length < wanted && this.size < this.#settings.maxThreads) {
      const member = new Member(this.#hired++ % NUMBERS, this.#entry, this.#board, this.#settings);
      this.all.set(member.number, member);
      this.active.push(member);
      void member.child.stopped.then(() => {
        this.#dismiss(member);
        this.#foreman.onStop(member);
      });
      this.#watchIdle();
    }
  }

  /** Retires the newest threads until `count` are left. */
  shrink(count: number): void {
    for (const member of this.active.slice(count)) this.retire(member);
  }

  retire(member: Member): void {
    this.#dismiss(member);
    member.retire();
  }

  terminate(member: Member): void {
    this.#dismiss(member);
    this.#terminated.add(member);
    member.terminate();
  }

  /** The oldest that sleeps, so that under a light load the others stay idle and retire. */
  wakeOne(): void {
    this.active.some((member) => member.wake());
  }

  forget(member: Member): void {
    this.all.delete(member.number);
    this.#terminated.delete(member);
  }

  #dismiss(member: Member): void {
    this.active = this.active.filter((other) => other !== member);
  }

  #watchIdle(): void {
    const { minThreads, idleTimeout } = this.#settings;
    if (this.#idleTimer || this.active.length <= minThreads || idleTimeout === Infinity) return;
    const oldest = Math.min(...this.active.map((member) => member.activeAt));
    const delay = Math.min(LONGEST_TIMER, Math.max(10, oldest + idleTimeout - monotonicTime()));
    this.#idleTimer = setTimeout(() => this.#retireIdle(), delay).unref();
  }

  #retireIdle(): void {
    const { minThreads, idleTimeout } = this.#settings;
    const busy = this.#foreman.busyThreads();
    const now = monotonicTime();
    for (const member of this.active.toReversed()) {
      if (!busy || busy.has(member.number)) member.activeAt = now;
      else if (now - member.activeAt >= idleTimeout && this.active.length > minThreads) this.retire(member);
    }
    this.#idleTimer = undefined;
    this.#watchIdle();
  }
}
