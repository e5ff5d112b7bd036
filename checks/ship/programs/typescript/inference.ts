// Only ever compiled.
import { Mutex } from '@heddle/mutex';
import { ThreadPool } from '@heddle/pool';
import { SharedQueue } from '@heddle/queue';
import { Thread } from '@heddle/thread';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `is<T>()(value)` compiles only if the value's type is exactly `T`, and so not if it is `any`. */
declare function is<Wanted>(): <Found>(
  value: Found,
  ...mismatch: Same<Found, Wanted> extends true ? [] : [never]
) => void;

const entry = new URL('file:///entry.js');
const data = { mutex: new Mutex(), queue: new SharedQueue<string>(), size: 1 };

const thread = Thread.spawn(({ mutex, queue, size }) => {
  is<Mutex>()(mutex);
  is<number>()(size);
  return mutex.withLock(() => queue.pop());
}, data);
is<string>()(thread.join());
is<Promise<string>>()(thread.joinAsync());
is<number>()(Thread.spawn(async () => 1).join());
is<unknown>()(Thread.spawn(entry, data).join());
is<number>()(Thread.spawn<number>(entry, data).join());
is<number>()(Thread.spawn(() => 1, undefined, { name: 'one' }).join());
// @ts-expect-error: the data is of another type
Thread.spawn((size: number) => size, 'one');
// @ts-expect-error: the data is missing
Thread.spawn((size: number) => size);

const pool = new ThreadPool(async (text: string, { size }) => text.length * size, { data });
is<Promise<number>>()(pool.run('text'));
is<AsyncIterableIterator<number>>()(pool.map(['text']));
is<Promise<boolean>>()(new ThreadPool<string, boolean>(entry, { data }).run('text'));
// @ts-expect-error: the task is of another type
pool.run(1);

is<Promise<number[]>>()(pool.runOnEach('text', { runTimeout: 1 }));
is<AsyncIterableIterator<number>>()(pool.map(['text'], { ordered: false, window: 2, priority: 1, runTimeout: 1 }));
is<number>()(pool.stats.refused + pool.stats.waitTime + pool.stats.runTime);
// @ts-expect-error: a task for several threads cannot be moved
pool.runOnEach('text', { transfer: [] });
// @ts-expect-error: one list cannot serve every task
pool.map(['text'], { transfer: [] });
// @ts-expect-error: only map has a window
pool.run('text', { window: 2 });

const letters = new ThreadPool(function* (text: string) {
  yield* text;
  return text.length;
});
const sizes = new ThreadPool(async function* (text: string) {
  yield text.length;
  return text;
});
is<AsyncGenerator<string, number, undefined>>()(letters.stream('text'));
is<AsyncGenerator<number, string, undefined>>()(sizes.stream('text', { priority: 1 }));
is<AsyncGenerator<unknown, unknown, undefined>>()(new ThreadPool(entry).stream('text'));
is<AsyncGenerator<Date, void, undefined>>()(new ThreadPool(entry).stream<Generator<Date, void>>(0, { name: 'dates' }));
// @ts-expect-error: the task is of another type
letters.stream(1);

const work = new ThreadPool(entry).functions<{
  plain(text: string): number;
  promised: Promise<(size: number) => Promise<string>>;
  limit: Promise<number>;
}>();
is<Promise<number>>()(work.plain('text', { runTimeout: 1 }));
is<Promise<string>>()(work.promised(1));
// @ts-expect-error: the task is of another type
work.promised('text');
// @ts-expect-error: it is no promise of a function
work.limit;
