import { crossesByHandle } from '@heddle/common/crossing';
import { type InspectArguments, printerOf } from '@heddle/common/inspect';
import type { Guard, Handle } from '@heddle/native';
import { check, wrongType } from '@heddle/native/internal';
import { File } from './file.ts';
import { guardOf } from './guard.ts';
import { Hold } from './hold.ts';
import { type AsyncFileLockOptions, type FileLockOptions, isShared, type TryFileLockOptions } from './options.ts';

interface FileHandle extends Handle<'FileLock'> {
  readonly path: string;
}

/**
 * A lock between processes, threads and async tasks, which the operating system holds: `flock` on Linux and macOS, and
 * `LockFileEx` on Windows. However its holder ends, the lock is free, and however slow the holder is, it keeps it.
 * Locking a free one costs an `open` and a few more system calls. Waiters look every 10 ms or sooner, in no order.
 */
export class FileLock {
  readonly #file: File;

  /**
   * The lock on the file at this path or file URL. Locking makes the file if it is missing, and never changes it. A
   * path that ends in a separator names a folder, which must exist.
   * @throws `ERR_NOT_SHARED` without the addon
   */
  constructor(path: string | URL) {
    this.#file = new File(path);
  }

  /** Opens what `toHandle` gave, in any thread or process. */
  static fromHandle(handle: Handle<'FileLock'>): FileLock {
    if (handle?.heddle !== 'FileLock') throw wrongType('handle', "what FileLock's toHandle() gave", handle);
    return new FileLock((handle as FileHandle).path);
  }

  static {
    crossesByHandle(FileLock, 'FileLock');
  }

  /** The file's absolute path, as it was worked out when the lock was made. */
  get path(): string {
    return this.#file.path;
  }

  /**
   * Blocks until this thread holds the lock.
   * @throws `ERR_TIMEOUT`; `ERR_DEADLOCK` if a hold of this thread's is in the way; the system's error, such as `ENOENT`
   */
  lock(options?: FileLockOptions): Guard {
    const hold = new Hold(this.#file, isShared(options, 'blocking'));
    const guard = guardOf(hold, this.#file);
    try {
      hold.take(options, 'lockAsync');
    } catch (error) {
      hold.end();
      throw error;
    }
    return guard;
  }

  /** `lock` without blocking. The callers of one thread that give the same path are served in order. */
  async lockAsync(options?: AsyncFileLockOptions): Promise<Guard> {
    const hold = new Hold(this.#file, isShared(options, 'async'));
    await hold.takeAsync(options);
    return guardOf(hold, this.#file);
  }

  /** Locks if that needs no waiting. `null` while another hold is in the way, even one of this thread's. */
  tryLock(options?: TryFileLockOptions): Guard | null {
    const hold = new Hold(this.#file, isShared(options, 'try'));
    const guard = guardOf(hold, this.#file);
    return hold.tryTake() ? guard : null;
  }

  /** Runs `fn` under the lock. If `fn` returns a promise, it unlocks and throws a `TypeError`. */
  withLock<T>(fn: () => T, options?: FileLockOptions): T {
    check.function('fn', fn);
    const hold = new Hold(this.#file, isShared(options, 'blocking'));
    try {
      hold.take(options, 'withLockAsync');
      const result = fn();
      check.notPromise(result, 'withLockAsync');
      return result;
    } finally {
      hold.end();
    }
  }

  /** Runs `fn` under the lock, and holds it until `fn`'s promise settles. */
  async withLockAsync<T>(fn: () => T | PromiseLike<T>, options?: AsyncFileLockOptions): Promise<T> {
    check.function('fn', fn);
    const hold = new Hold(this.#file, isShared(options, 'async'));
    await hold.takeAsync(options);
    try {
      return await fn();
    } finally {
      hold.end();
    }
  }

  /** Plain data that `fromHandle` opens. It carries no hold. `Thread` and `ThreadPool` do both by themselves. */
  toHandle(): Handle<'FileLock'> {
    const handle: FileHandle = { heddle: 'FileLock', path: this.#file.isFolder ? `${this.path}/` : this.path };
    return handle;
  }

  /** @internal Vue makes no proxy of an object with a tag, and lodash's deep copies refer to it as it is. */
  get [Symbol.toStringTag](): string {
    return 'FileLock';
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](...args: InspectArguments): string {
    return `FileLock ${printerOf(args)({ path: this.path }, args[1] ?? {})}`;
  }
}
