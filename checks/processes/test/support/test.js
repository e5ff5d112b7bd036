import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { until } from '@heddle/check-support';
import { test as base } from 'vitest';

export const KINDS = 'Mutex RecMutex RWLock Cond Once Semaphore Barrier SharedQueue SharedMap'.split(' ');

/** `checks/systems` has another runtime run the processes. */
const RUNTIME = process.env.HEDDLE_RUNTIME ?? process.execPath;

/** A child process that runs functions. Their arguments and results cross as JSON. `context.js` has what they are given. */
class Actor {
  #child;
  #directory;
  #calls = [];

  /** `through` is a command that starts Node. */
  constructor(directory, { through = [], env, cwd } = {}) {
    const [command, ...args] = [...through, RUNTIME, join(import.meta.dirname, 'actor.js')];
    const stdio = ['ignore', 'inherit', 'inherit', 'ipc'];
    this.#directory = directory;
    this.#child = spawn(command, args, { stdio, cwd, env: { ...process.env, ...env } });
    this.#child.on('message', ({ id, value, error }) => {
      if (error) this.#calls[id].reject(Object.assign(new Error(), error));
      else this.#calls[id].resolve(value);
    });
    this.pid = this.#child.pid;
    /** Gives its exit code, or the signal that ended it. */
    this.ended = once(this.#child, 'exit').then(([code, signal]) => code ?? signal);
  }

  run(fn, ...args) {
    return new Promise((resolve, reject) => {
      this.#send(fn, args, { resolve, reject });
      this.ended.then((status) => reject(new Error(`The process ended with ${status}`)));
    });
  }

  /** For a function that is not expected to return. */
  begin(fn, ...args) {
    this.#send(fn, args, { resolve() {}, reject: console.error });
  }

  signal(name) {
    this.#child.kill(name);
  }

  kill() {
    this.signal('SIGKILL');
    return this.ended;
  }

  #send(fn, args, call) {
    this.#child.send({ id: this.#calls.push(call) - 1, directory: this.#directory, source: String(fn), args });
  }
}

/** Gives each test a `directory` of its own, and `start` for processes, which are killed at its end. */
const withFixtures = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Vitest reads the pattern to find what a fixture depends on.
  async directory({}, use) {
    const directory = realpathSync.native(mkdtempSync(join(tmpdir(), 'heddle-opened-')));
    await use(directory);
    rmSync(directory, { recursive: true });
  },
  async start({ directory }, use) {
    const actors = [];
    await use((options) => {
      actors.push(new Actor(directory, options));
      return actors.at(-1);
    });
    await Promise.all(actors.map((actor) => actor.kill()));
  },
});

export const test = process.env.HEDDLE_BACKEND === 'atomics' ? withFixtures.skip : withFixtures;

export { withFixtures as testOnAnyBackend };

/** The paths of the objects' files in a folder. */
export const filesIn = (directory) =>
  readdirSync(directory)
    .filter((name) => name.endsWith('.heddle'))
    .map((name) => join(directory, name));

/** Waits for a function to call `mark(name)`. */
export const marked = (directory, name) => until(() => existsSync(join(directory, name)));

/** `unshare` with these flags, in a form that may run `probe` here; or `undefined` if there is none. */
export const unshare = (flags, probe = ['true']) =>
  [flags, ['--map-root-user', ...flags]]
    .map((all) => ['unshare', ...all])
    .find(([command, ...args]) => process.platform === 'linux' && spawnSync(command, [...args, ...probe]).status === 0);
