// What may happen next. Some moves are free, and all orders of them are tried. The others, disturbances, are counted.
import { NOWHERE } from '../thread/operation.ts';
import { step } from './step.ts';
import { NOBODY, type Sleep, type World } from './world.ts';

/** Milliseconds: enough to make a waiter starve, and a short reservation expire. */
const JUMP = 2;
const SLICE = 50;
/** Waiters must get over a death within this many slices. */
const MOST_SLICES = 4;

/** The running thread goes on. If it cannot, any other does. If none can, time passes. */
export function ordinaryMoves(world: World): World[] {
  if (world.canRun(world.running)) return step(world, world.running);
  const moves = runnable(world).flatMap((thread) => step(world, thread));
  return moves.length > 0 ? moves : passTime(world);
}

function passTime(world: World): World[] {
  const { sleepers } = world;
  const soonest = Math.min(...sleepers.map(({ until }) => until));
  if (soonest < Infinity) return sleepers.filter(({ until }) => until === soonest).map((it) => timeOut(world, it));

  // A dead thread wakes nobody. With nobody dead, a slice could only hide a lost wake-up.
  if (!world.hasDead || sleepers.length === 0 || world.slices === MOST_SLICES) return [];
  const next = world.next(NOBODY, 'a slice ends').end(sleepers, 'timed-out');
  next.slices++;
  next.now += SLICE;
  next.running = NOBODY;
  return [next];
}

/** One of the `mortal` threads is killed, if none has been; or an event loop stops where its scenario allows that. */
export function mishaps(world: World, mortal: readonly number[]): World[] {
  const moves = world.hasDead ? [] : mortal.map((thread) => kill(world, thread));
  for (let thread = 0; thread < world.threads.length; thread++) {
    const operation = world.unfinished(thread)?.operation;
    if (operation?.kind !== 'idle' || !operation.mayNeverReturn) continue;
    const next = world.next(thread, 'never returns to its event loop');
    next.threads = world.threads.with(thread, 'away');
    moves.push(next);
  }
  return moves;
}

function kill(world: World, thread: number): World {
  const next = world.next(thread, 'is killed');
  next.threads = world.threads.with(thread, 'dead');
  next.sleeps = world.sleeps.filter((sleep) => sleep.thread !== thread);
  next.torn = (world.unfinished(thread)?.writes ?? 0) > 0;
  return next;
}

/** A preemption, a jump of the clock, a timer that fires while there is other work, or a spurious wake-up. */
export function disturbances(world: World): World[] {
  const moves: World[] = [];
  for (const thread of runnable(world)) {
    if (thread !== world.running) moves.push(...step(world, thread));
    if (world.unfinished(thread)!.operation.kind === 'now') moves.push(jump(world, thread));
  }
  for (const sleep of world.sleepers) {
    if (sleep.until < Infinity) moves.push(timeOut(world, sleep));
    if (sleep.at !== NOWHERE) moves.push(switchTo(world, sleep.thread, 'wakes for no reason').end([sleep], 'woken'));
  }
  return moves;
}

function jump(world: World, thread: number): World {
  const next = switchTo(world, thread, `finds that ${JUMP} ms have passed`);
  next.now += JUMP;
  return next;
}

function timeOut(world: World, sleep: Sleep): World {
  const next = switchTo(world, sleep.thread, 'has a timer fire').end([sleep], 'timed-out');
  next.now = Math.max(world.now, sleep.until);
  return next;
}

function switchTo(world: World, thread: number, event: string): World {
  const next = world.next(thread, event);
  next.running = thread;
  return next;
}

const runnable = (world: World): number[] => [...world.threads.keys()].filter((thread) => world.canRun(thread));
