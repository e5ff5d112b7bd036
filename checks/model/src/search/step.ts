// What each operation does to the world.
import { ending, type Operation } from '../thread/operation.ts';
import type { Point } from '../thread/point.ts';
import type { Sleep, World } from './world.ts';

/** Every world that can follow from the next operation of a thread that can run. */
export function step(world: World, thread: number): World[] {
  const point = world.threads[thread] as Point;
  const { operation } = point;
  const { memory } = world;

  const answer = (value: number, changed = memory): World => {
    const next = world.next(thread, value);
    next.threads = world.threads.with(thread, point.after(value));
    next.memory = changed;
    next.running = thread;
    return next;
  };

  switch (operation.kind) {
    case 'load':
      return [answer(memory.get(operation.at))];
    case 'store':
      return [answer(0, memory.with(operation.at, operation.value))];
    case 'add': {
      const old = memory.get(operation.at);
      return [answer(old, memory.with(operation.at, old + operation.value))];
    }
    case 'cas':
      if (memory.get(operation.at) !== operation.expected) return [answer(0)];
      return [answer(1, memory.with(operation.at, operation.value))];
    case 'atomic': {
      let changed = memory;
      const value = operation.run({
        get: (at) => changed.get(at),
        set(at, value) {
          changed = changed.with(at, value);
        },
        living: [...world.threads.keys()].filter((other) => world.threads[other] !== 'dead'),
      });
      return [answer(value, changed)];
    }
    case 'now':
      return [answer(world.now)];
    case 'hasEnded':
      return [answer(Number(world.threads[operation.thread] === 'dead'))];
    case 'enqueue':
      return [memory.get(operation.at) === operation.expected ? enqueue(answer(1), thread, operation) : answer(0)];
    case 'cancel':
      return [forget(answer(0), thread, operation.id)];
    case 'block':
    case 'idle':
      return world.ended(thread).map(({ id, state }) => forget(answer(ending(id, state === 'woken')), thread, id));
    case 'wake': {
      const { at, count, asyncOnly } = operation;
      const queue = world.sleeps.filter((it) => it.at === at && it.state === 'asleep' && !(asyncOnly && it.blocking));
      return choices(queue, count).map((woken) => answer(0).end(woken, 'woken'));
    }
    case 'work':
      return [answer(0)];
    case 'repair':
      return [Object.assign(answer(0), { torn: false })];
    case 'finish':
      return [];
  }
}

function enqueue(world: World, thread: number, operation: Operation & { kind: 'enqueue' }): World {
  const { id, at, blocking, milliseconds } = operation;
  const sleep: Sleep = { thread, id, at, blocking, until: world.now + milliseconds, state: 'asleep' };
  world.sleeps = [...world.sleeps, sleep].sort((a, b) => a.thread - b.thread);
  return world;
}

function forget(world: World, thread: number, id: number): World {
  world.sleeps = world.sleeps.filter((sleep) => sleep.thread !== thread || sleep.id !== id);
  return world;
}

/** Every way to take `count` of the items, or all if there are no more. */
function choices<T>(items: T[], count: number): T[][] {
  if (count >= items.length) return [items];
  if (count === 0) return [[]];
  return items.flatMap((item, i) =>
    items.length - i < count ? [] : choices(items.slice(i + 1), count - 1).map((rest) => [item, ...rest]),
  );
}
