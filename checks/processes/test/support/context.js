// What a test's function gets as its first argument, in the process or the thread that runs it.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const require = createRequire(import.meta.url);

/** Each is loaded when a function first asks for it. */
const PACKAGES = {
  ...{ Mutex: 'mutex', RecMutex: 'recmutex', RWLock: 'rwlock', Cond: 'cond', Once: 'once', Semaphore: 'semaphore' },
  ...{
    Barrier: 'barrier',
    SharedQueue: 'queue',
    SharedMap: 'map',
    Bytes: 'bytes',
    BalancedTree: 'btree',
    TreeNode: 'ntree',
  },
  ...{ Thread: 'thread', ThreadPool: 'pool', waits: 'native', pack: 'transfer', unpack: 'transfer' },
};

function contextFor(directory) {
  const job = (fn, args) => ({ directory, source: String(fn), args });
  const context = {
    fs,
    require,
    directory,
    /** The options that open an object in the test's own folder. */
    here: { directory },
    /** Kept from one of a process's functions to the next. */
    kept,
    /** Opens an object of any class, with 2 permits or parties. */
    open: (kind, name, options = context.here) =>
      context[kind].open(name, ...(kind === 'Semaphore' || kind === 'Barrier' ? [2] : []), options),
    inThread: (fn, ...args) => context.Thread.spawn(new URL(import.meta.url), job(fn, args)),
    /** Runs a process to its end, in this one's namespaces. */
    inProcess: (fn, ...args) =>
      spawnSync(process.execPath, [join(import.meta.dirname, 'actor.js'), JSON.stringify(job(fn, args))]).status,
    async until(condition) {
      while (!condition()) await new Promise((resolve) => setTimeout(resolve, 1));
    },
    /** Tells the test how far a function has come that is about to block. */
    mark: (name) => fs.writeFileSync(join(directory, name), ''),
    /** Marks, and blocks until the test has removed the mark. */
    pause(name) {
      context.mark(name);
      while (fs.existsSync(join(directory, name))) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    },
    get internal() {
      return require('@heddle/native/internal');
    },
  };
  for (const [name, from] of Object.entries(PACKAGES)) {
    Object.defineProperty(context, name, { get: () => require(`@heddle/${from}`)[name] });
  }
  return context;
}

const kept = {};

export default function perform({ directory, source, args }) {
  return new Function(`return ${source}`)()(contextFor(directory), ...args);
}
