import type { Operation } from './operation.ts';
import type { Answered, Stop } from './run.ts';

/** Runs a thread from its start, through this history. */
export type Replay = (history: readonly Answered[]) => Stop;

let points = 0;

/**
 * A thread's whole private state. That is a function of the answers it has had, so the points of a thread form a tree,
 * and the real code runs once for each point however many schedules pass through it.
 */
export class Point implements Stop {
  readonly id: number = ++points;
  readonly operation: Operation;
  readonly reads: number;
  readonly writes: number;
  /** How many operations led here. */
  readonly depth: number;
  readonly #replay: Replay;
  readonly #arrival: Arrival | undefined;
  readonly #next: Point[] = [];

  constructor(replay: Replay, arrival?: Arrival) {
    const history: Answered[] = [];
    for (let step = arrival; step; step = step.from.#arrival) history.push(step);
    const stop = replay(history.reverse());
    this.operation = stop.operation;
    this.reads = stop.reads;
    this.writes = stop.writes;
    this.depth = history.length;
    this.#replay = replay;
    this.#arrival = arrival;
  }

  /** Where the thread gets to when its operation has this answer. */
  after(answer: number): Point {
    for (const known of this.#next) if (known.#arrival!.answer === answer) return known;
    const point = new Point(this.#replay, { from: this, operation: this.operation, answer });
    this.#next.push(point);
    return point;
  }
}

interface Arrival extends Answered {
  readonly from: Point;
}
