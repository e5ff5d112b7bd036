// The stand-in for `Thread`, which runs the function in a child process.
import { existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { expect, inject } from 'vitest';
import { cellsAt, pathOf } from './cells.js';

// These two packages test with this one, so it cannot depend on them.
const { testPath } = expect.getState();
const require = createRequire(testPath);
const transferPath = createRequire(require.resolve('@heddle/thread')).resolve('@heddle/transfer');
const { Thread } = require('@heddle/thread');
const { pack, unpack } = require(transferPath);

export const newFolder = () => mkdtempSync(join(inject('folder'), 'each-'));

/** Runs in a real thread, which ends once the process has. Joining that thread is how a test can block for a process. */
function supervise({ args, signal }) {
  const child = process.getBuiltinModule('node:child_process').spawn(process.execPath, args, { stdio: 'inherit' });
  if (signal.aborted) child.kill('SIGKILL');
  signal.addEventListener('abort', () => child.kill('SIGKILL'));
  return new Promise((resolve) => child.on('exit', resolve));
}

export class Party {
  static started = [];
  /** What each new party gives to `testing.switchOff`. */
  static switches = 0;

  #folder = newFolder();
  #isParked = cellsAt(join(this.#folder, 'parked'), 1);
  #killer = new AbortController();
  #supervisor;

  static spawn = (fn, data) => new Party(fn, data);
  static self = () => Thread.self();

  /** Any cells must be fields of `data` itself. */
  constructor(fn, data) {
    const cells = Object.entries(data ?? {}).flatMap(([key, value]) => (pathOf(value) ? [[key, pathOf(value)]] : []));
    const job = { source: String(fn), data: pack(data), cells, switches: Party.switches, testPath, transferPath };
    writeFileSync(join(this.#folder, 'job'), serialize(job));
    const args = [join(import.meta.dirname, 'party.js'), this.#folder];
    this.#supervisor = Thread.spawn(supervise, { args, signal: this.#killer.signal });
    Party.started.push(this);
  }

  get state() {
    return this.#supervisor.state;
  }

  get isParked() {
    return Atomics.load(this.#isParked, 0) === 1;
  }

  join() {
    return this.#outcome(this.#supervisor.join());
  }

  async joinAsync() {
    return this.#outcome(await this.#supervisor.joinAsync());
  }

  async terminate() {
    this.#killer.abort();
    await this.#supervisor.joinAsync();
  }

  #outcome(status) {
    const file = join(this.#folder, 'outcome');
    if (!existsSync(file))
      throw Object.assign(new Error(`The party ended with ${status}`), { code: 'ERR_THREAD_DIED' });
    const outcome = unpack(deserialize(readFileSync(file)));
    if ('error' in outcome) throw outcome.error;
    return outcome.value;
  }
}
