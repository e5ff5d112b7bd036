// Each lock behind one interface. A process loads a single kit, so every call through it has one target and is inlined.

/** A lock with its condition variable, as one thread sees them. */
export interface Lock {
  locked(body: () => void): void;
  /** Absent unless the lock lets readers in together. */
  reading?(body: () => void): void;
  /** These two are called inside `locked`. */
  wait?(): void;
  signal?(): void;
}

export interface LockKit<Shared = unknown> {
  /** A lock, in a form that crosses to workers. */
  create(): Shared;
  open(shared: Shared): Lock;
  /** A lone lock that has been used once, for its footprint. */
  specimen?(): object;
}

/** V8's own lock, behind `--harmony-struct`. */
interface V8Atomics {
  Mutex: { new (): object; lock(mutex: object, body: () => void): void };
  Condition: {
    new (): object;
    wait(condition: object, mutex: object): void;
    notify(condition: object, count: number): void;
  };
}

const kit = <Shared>(definition: LockKit<Shared>): LockKit => definition;

/** Large enough that no two contested words share a cache line. */
const sharedLine = (): SharedArrayBuffer => new SharedArrayBuffer(256);

async function loadHeddle() {
  const [{ Mutex }, { Cond }] = await Promise.all([import('@heddle/mutex'), import('@heddle/cond')]);
  const asLock = (mutex: InstanceType<typeof Mutex>, cond: InstanceType<typeof Cond>): Lock => ({
    locked(body) {
      mutex.lock();
      body();
      mutex.unlock();
    },
    wait: () => cond.wait(mutex),
    signal: () => cond.signal(),
  });
  return { Mutex, Cond, asLock };
}

export function loadMultithreading(): Promise<typeof import('multithreading')> {
  // It reads `navigator` as it loads, and Node 20 has none.
  (globalThis as { navigator?: object }).navigator ??= {};
  return import('multithreading');
}

export const lockKits: Record<string, () => Promise<LockKit>> = {
  async heddle() {
    const { Mutex, Cond, asLock } = await loadHeddle();
    return kit({
      create: () => ({ mutex: new Mutex().toHandle(), cond: new Cond().toHandle() }),
      open: ({ mutex, cond }) => asLock(Mutex.fromHandle(mutex), Cond.fromHandle(cond)),
      specimen() {
        const mutex = new Mutex();
        mutex.lock().unlock();
        return mutex;
      },
    });
  },

  async heddleAt() {
    const { Mutex, Cond, asLock } = await loadHeddle();
    return kit({
      create: () => ({ mutex: new SharedArrayBuffer(Mutex.byteLength), cond: new SharedArrayBuffer(Cond.byteLength) }),
      open: ({ mutex, cond }) => asLock(Mutex.at(mutex, 0), Cond.at(cond, 0)),
    });
  },

  async heddleRW() {
    const { RWLock } = await import('@heddle/rwlock');
    return kit({
      create: () => new RWLock().toHandle(),
      open(handle) {
        const lock = RWLock.fromHandle(handle);
        return {
          locked(body) {
            lock.writeLock();
            body();
            lock.writeUnlock();
          },
          reading(body) {
            lock.readLock();
            body();
            lock.readUnlock();
          },
        };
      },
    });
  },

  async v8() {
    const { Mutex, Condition } = Atomics as unknown as V8Atomics;
    return kit({
      create: () => ({ mutex: new Mutex(), condition: new Condition() }),
      open: ({ mutex, condition }) => ({
        locked: (body) => Mutex.lock(mutex, body),
        wait: () => Condition.wait(condition, mutex),
        signal: () => Condition.notify(condition, 1),
      }),
      specimen() {
        const mutex = new Mutex();
        Mutex.lock(mutex, () => {});
        return mutex;
      },
    });
  },

  async multithreading() {
    const { Mutex, Condvar } = await loadMultithreading();
    return kit({
      create: () => ({ mutex: sharedLine(), condvar: sharedLine() }),
      open(buffers) {
        const mutex = new Mutex(undefined, buffers.mutex);
        const condvar = new Condvar(buffers.condvar);
        let guard: ReturnType<typeof mutex.blockingLock>;
        return {
          locked(body) {
            guard = mutex.blockingLock();
            body();
            guard.dispose();
          },
          wait: () => condvar.blockingWait(guard),
          signal: () => condvar.notifyOne(),
        };
      },
      specimen() {
        const mutex = new Mutex();
        mutex.blockingLock().dispose();
        return mutex;
      },
    });
  },

  async multithreadingRW() {
    const { RwLock } = await loadMultithreading();
    return kit({
      create: sharedLine,
      open(buffer) {
        const lock = new RwLock(undefined, buffer);
        return {
          locked(body) {
            const guard = lock.blockingWrite();
            body();
            guard.dispose();
          },
          reading(body) {
            const guard = lock.blockingRead();
            body();
            guard.dispose();
          },
        };
      },
    });
  },
};
