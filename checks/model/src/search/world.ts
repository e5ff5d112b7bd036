import type { Point } from '../thread/point.ts';
import { Memory } from './memory.ts';

/** A sleep or a timer, from when it begins until its thread has seen it end. */
export interface Sleep {
  readonly thread: number;
  readonly id: number;
  readonly at: number;
  readonly blocking: boolean;
  readonly until: number;
  readonly state: 'asleep' | 'woken' | 'timed-out';
}

/** A thread that will take no more steps is `dead`, or `away`: alive, but never back at its event loop. */
export type Thread = Point | 'dead' | 'away';

export const NOBODY = -1;

const scratch = Buffer.alloc(16_384);
const microseconds = (time: number): number => Math.round(1000 * time);

/** One state of the whole program. A move copies it, and changes the copy before anybody else sees it. */
export class World {
  threads: readonly Thread[];
  memory: Memory;
  /** By thread, and within a thread by age. */
  sleeps: readonly Sleep[] = [];
  now = 1000;
  /** The thread that goes on unless it is preempted. */
  running: number = NOBODY;
  /** Whether a writer died at work, and nobody has repaired the data since. */
  torn = false;
  slices = 0;

  // How it was first reached. That is for the trace, and no part of the state.
  previous: World | undefined;
  actor: number = NOBODY;
  /** The answer to the actor's operation, or else what happened to it. */
  event: number | string = '';

  constructor(threads: readonly Thread[], memory = new Memory()) {
    this.threads = threads;
    this.memory = memory;
  }

  next(actor: number, event: number | string): World {
    const world = new World(this.threads, this.memory);
    world.sleeps = this.sleeps;
    world.now = this.now;
    world.running = this.running;
    world.torn = this.torn;
    world.slices = this.slices;
    world.previous = this;
    world.actor = actor;
    world.event = event;
    return world;
  }

  /** The same for two worlds only if they have the same futures. */
  get key(): string {
    let length = 0;
    const put = (value: number): void => {
      length = scratch.writeInt32LE(value, length);
    };
    put(this.memory.id);
    put(microseconds(this.now));
    put(this.running);
    put(2 * this.slices + Number(this.torn));
    for (const thread of this.threads) put(thread === 'dead' ? -1 : thread === 'away' ? -2 : thread.id);
    for (const { thread, id, at, until, state } of this.sleeps) {
      put(id * this.threads.length + thread);
      put(at);
      put(state === 'woken' ? -1 : state === 'timed-out' ? -2 : until === Infinity ? -3 : microseconds(until));
    }
    return scratch.toString('latin1', 0, length);
  }

  get hasDead(): boolean {
    return this.threads.includes('dead');
  }

  /** Where the thread is, if it still has something to do. */
  unfinished(thread: number): Point | undefined {
    const point = this.threads[thread];
    return typeof point === 'object' && point.operation.kind !== 'finish' ? point : undefined;
  }

  canRun(thread: number): boolean {
    const kind = this.unfinished(thread)?.operation.kind;
    return kind === 'block' || kind === 'idle' ? this.ended(thread).length > 0 : kind !== undefined;
  }

  /** The sleeps that have ended, of those that a waiting thread would notice. */
  ended(thread: number): Sleep[] {
    const blocking = this.unfinished(thread)?.operation.kind === 'block';
    return this.sleeps.filter((it) => it.thread === thread && it.blocking === blocking && it.state !== 'asleep');
  }

  /** The sleeps whose end would make a difference. */
  get sleepers(): Sleep[] {
    return this.sleeps.filter((sleep) => sleep.state === 'asleep' && this.unfinished(sleep.thread));
  }

  end(sleeps: readonly Sleep[], state: 'woken' | 'timed-out'): this {
    this.sleeps = this.sleeps.map((sleep) => (sleeps.includes(sleep) ? { ...sleep, state } : sleep));
    return this;
  }
}
