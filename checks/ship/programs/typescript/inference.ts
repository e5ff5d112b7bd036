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
