import type { Rules } from '../scenarios/scenario.ts';
import type { Point } from '../thread/point.ts';
import { disturbances, mishaps, ordinaryMoves } from './scheduler.ts';
import { trace } from './trace.ts';
import { NOBODY, World } from './world.ts';

/** No thread of a scenario needs nearly so many. */
const MOST_STEPS = 1000;

export type Violation = 'exclusion' | 'torn data' | 'hang' | 'livelock' | `outcome ${string}`;

export interface Report {
  readonly states: number;
  /** Every run with this many disturbances, or fewer, was tried and found sound. */
  readonly bound: number;
  /** Every way in which a thread finished. */
  readonly outcomes: ReadonlySet<string>;
  readonly violation?: Violation;
  /** A schedule that shows the violation, with as few disturbances as any. */
  readonly trace?: string;
}

/**
 * Visits the states that need no disturbance, then those that need one, and so on up to the bound. It goes on past the
 * bound until it has seen `effort` states.
 */
export function explore(starts: readonly Point[], rules: Rules, effort: number): Report {
  const seen = new Set<string>();
  const outcomes = new Set<string>();
  let seeds: Iterable<World> = [new World(starts)];

  for (let spent = 0; ; spent++) {
    const report = (): Report => ({ states: seen.size, bound: spent - 1, outcomes });
    const layer: World[] = [];
    for (const seed of seeds) {
      const stack = [seed];
      for (let world = stack.pop(); world; world = stack.pop()) {
        if (spent > rules.bound && seen.size >= effort) return report();
        if (!world.canRun(world.running)) world.running = NOBODY;
        if (seen.size === seen.add(world.key).size) continue;

        const moves = ordinaryMoves(world);
        const violation = judge(world, rules, outcomes) ?? (moves.length === 0 ? judgeEnd(world) : undefined);
        if (violation) return { ...report(), violation, trace: trace(world) };
        stack.push(...mishaps(world, rules.mortal ?? []), ...moves);
        if (spent < rules.bound || seen.size < effort) layer.push(world);
      }
    }
    if (layer.length === 0 || (spent >= rules.bound && seen.size >= effort)) return { ...report(), bound: spent };
    seeds = disturbed(layer);
  }
}

function* disturbed(worlds: readonly World[]): Generator<World> {
  for (const world of worlds) yield* disturbances(world);
}

function judge(world: World, rules: Rules, outcomes: Set<string>): Violation | undefined {
  let reads = 0;
  let writes = 0;
  for (const thread of world.threads) {
    if (typeof thread === 'string') continue;
    const { operation } = thread;
    reads += thread.reads;
    writes += thread.writes;
    if (thread.depth > MOST_STEPS) return 'livelock';
    if (world.torn && thread.reads + thread.writes > 0 && operation.kind !== 'repair') return 'torn data';
    if (operation.kind !== 'finish') continue;
    const { outcome } = operation;
    outcomes.add(outcome);
    const allowed = rules.outcomes.includes(outcome) || (world.hasDead && rules.afterKill?.includes(outcome));
    if (!allowed) return `outcome ${outcome}`;
  }
  return writes > 0 && reads + writes > 1 ? 'exclusion' : undefined;
}

const judgeEnd = (world: World): Violation | undefined =>
  world.threads.some((_, thread) => world.unfinished(thread)) ? 'hang' : undefined;
