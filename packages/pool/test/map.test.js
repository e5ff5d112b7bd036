import { raise, rejection, turn, until } from '@heddle/check-support';
import { describe, expect, test } from 'vitest';
import { reaches, taskPool, toArray } from './support.js';

const name = 'act';

/** An endless source that starts with `first`, and counts what is taken from it. */
function sourceOf(first, rest = {}) {
  const seen = { taken: 0, isClosed: false };
  function* tasks() {
    try {
      for (;;) yield seen.taken++ === 0 ? first : rest;
    } finally {
      seen.isClosed = true;
    }
  }
  return { tasks: tasks(), seen };
}

/** An async source that, as a queue does, hands what is pushed to a reader that waits, until that reader leaves. */
function queueOf(...items) {
  const queue = {
    items,
    push: (value) => (queue.reader ? queue.reader({ value }) : items.push(value)),
    [Symbol.asyncIterator]: () => queue,
    next: () =>
      items.length > 0 ? { value: items.shift() } : new Promise((resolve) => Object.assign(queue, { reader: resolve })),
    return() {
      queue.reader?.({ done: true });
      queue.reader = undefined;
      return { done: true };
    },
  };
  return queue;
}

test('with ordered: false, results come as they finish', async () => {
  const { pool, gates } = taskPool({ maxThreads: 2 });
  const seen = [];
  for await (const value of pool.map([{ gate: 0, value: 'slow' }, { value: 1 }, { value: 2 }], {
    name,
    ordered: false,
  })) {
    if (seen.push(value) === 2) raise(gates);
  }
  expect(seen).toEqual([1, 2, 'slow']);
});

describe('the window', () => {
  /** How many tasks are taken while the first is held up, given that at least `least` more finish. */
  async function takenBehindSlow(least, options, rest) {
    const { pool, gates, made } = taskPool({ maxThreads: 2 });
    const { tasks, seen } = sourceOf({ gate: 0 }, rest);
    const results = pool.map(tasks, { name, ...options });
    const first = results.next();
    await reaches(made, least);
    await until(() => pool.stats.completed === seen.taken - 1);
    await turn();
    const { taken } = seen;
    raise(gates);
    await first;
    await results.return();
    return taken;
  }

  test('is the most tasks that are started and not yet read', async () => {
    expect(await takenBehindSlow(2, { window: 3 })).toBe(3);
  });

  test('widens behind a slow task, to 256 for each thread', async () => {
    expect(await takenBehindSlow(511)).toBe(512);
  });

  test('or to 16 MB of results, and those of the tasks that are under way', async () => {
    expect(await takenBehindSlow(16, {}, { bytes: 2 ** 20 })).toBeLessThanOrEqual(16 + 8);
  });

  test('is four for each task that can run, while the reader is the slow one', async () => {
    const { pool } = taskPool({ concurrency: 2 });
    const { tasks, seen } = sourceOf({});
    await pool.map(tasks, { name }).next();
    await until(() => pool.stats.completed >= 9);
    await turn();
    expect(seen.taken).toBe(1 + 8);
  });
});

test('it waits for room beside other callers, and is never refused', async () => {
  const { pool } = taskPool({ maxQueue: 0 });
  const numbers = [...Array(30).keys()];
  const all = await Promise.all(
    [{}, { window: 50 }, { ordered: false }].map((options) => toArray(pool.map(numbers, options))),
  );
  expect([all, pool.stats.refused]).toEqual([[numbers, numbers, numbers], 0]);
});

test('priority and timeout are for each task', async () => {
  const { pool, work, gates, running } = taskPool();
  const held = work.hold(0);
  await running(1);
  expect((await rejection(toArray(pool.map([0], { timeout: 1 })))).code).toBe('ERR_TIMEOUT');
  const [plain, urgent] = [work.count(), toArray(pool.map([0, 0], { name: 'count', priority: 1 }))];
  await until(() => pool.pending === 3);
  raise(gates);
  await held;
  expect([await urgent, await plain]).toEqual([[0, 1], 2]);
});

describe('a signal', () => {
  test('that has aborted already lets nothing run', async () => {
    const { pool } = taskPool();
    const { tasks, seen } = sourceOf({});
    const reason = await rejection(toArray(pool.map(tasks, { signal: AbortSignal.abort('stop') })));
    expect([reason, seen.taken, pool.threadCount]).toEqual(['stop', 0, 0]);
  });

  test.each([true, false])('ends the whole loop (interrupt: %s)', async (interrupt) => {
    const { pool, work, gates, made, running } = taskPool();
    const [thread, stop] = [await work.id(), new AbortController()];
    const { tasks, seen } = sourceOf({ gate: 0 });
    const reason = rejection(toArray(pool.map(tasks, { name, interrupt, signal: stop.signal })));
    await running(1);
    stop.abort('stop');
    if (!interrupt) raise(gates);
    expect([await reason, seen.isClosed]).toEqual(['stop', true]);
    expect([(await work.id()) !== thread, made[0]]).toEqual([interrupt, interrupt ? 0 : 1]);
  });

  test('may be aborted by the source', async () => {
    const [stop, seen] = [new AbortController(), []];
    function* tasks() {
      try {
        yield stop.abort('stop');
        seen.push('went on');
      } finally {
        seen.push('closed');
      }
    }
    const reason = await rejection(toArray(taskPool().pool.map(tasks(), { signal: stop.signal })));
    expect([reason, seen]).toEqual(['stop', ['closed']]);
  });
});

test.each([
  ['return', (results) => results.return()],
  ['an abort', (_, stop) => stop.abort()],
])('after %s it takes nothing more from a source that it was waiting for', async (_, end) => {
  const [queue, stop] = [queueOf('first'), new AbortController()];
  const results = taskPool().pool.map(queue, { signal: stop.signal });
  expect((await results.next()).value).toBe('first');
  const ended = end(results, stop);
  queue.push('second');
  await ended;
  expect(queue.items).toEqual(['second']);
});

test("a task's failure closes the source, and a source's failure comes after its results", async () => {
  const { pool } = taskPool();
  const { tasks, seen } = sourceOf({ error: 'bad task' });
  await expect(toArray(pool.map(tasks, { name }))).rejects.toThrow('bad task');
  expect(seen.isClosed).toBe(true);
  const results = pool.map(
    (async function* () {
      yield 1;
      throw 'bad source';
    })(),
  );
  expect([(await results.next()).value, await rejection(results.next())]).toEqual([1, 'bad source']);
});
