// Real traffic through the addon, for the sanitizers to watch: threads fight over a lock, and are killed as they do.
// The first lock is an ordinary one. The second is opened, and half of its waits are async.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import { backend } from '../dist/index.js';
import { identityOf, Kind, RawMutex, threads, Wait, Words } from '../dist/internal.js';

const [INSIDE, HOLDS, OVERLAPS] = [0, 1, 2];
const KILLS = 30;
const PATIENCE = { timeout: 60_000 };

const shared = (length) => new Int32Array(new SharedArrayBuffer(4 * length));

function lockFor({ lockWords, directory }) {
  if (!directory) return new RawMutex(new Words(lockWords), { label: 'the lock' });
  const region = new Kind('Traffic', 1, RawMutex.size).open(Object, 'lock', { directory });
  return new RawMutex(region.words, region);
}

async function hold(lock, counts, isAsync) {
  const wait = new Wait(lock.subject, PATIENCE, isAsync ? undefined : 'nothing');
  const steps = lock.acquire(wait, true);
  const deadOwner = isAsync ? await wait.queue(identityOf(lock.words), steps) : wait.block(steps);
  if (deadOwner !== 0) Atomics.store(counts, INSIDE, 0);
  if (Atomics.add(counts, INSIDE, 1) !== 0) Atomics.add(counts, OVERLAPS, 1);
  threads.yield();
  Atomics.add(counts, HOLDS, 1);
  Atomics.sub(counts, INSIDE, 1);
  lock.release();
}

async function start(data) {
  const working = shared(1);
  const worker = new Worker(new URL(import.meta.url), { workerData: { ...data, working } });
  while (Atomics.load(working, 0) === 0) await setTimeout(1);
  return worker;
}

async function fight(where) {
  const [lock, counts] = [lockFor(where), shared(3)];
  const workers = [await start({ where, counts }), await start({ where, counts })];
  for (let kill = 0; kill < KILLS; kill++) {
    workers.push(await start({ where, counts }));
    const stopped = workers.shift().terminate();
    await hold(lock, counts, where.directory && kill % 2);
    await stopped;
  }
  await Promise.all(workers.map((worker) => worker.terminate()));
  assert.equal(counts[OVERLAPS], 0);
  console.log(`${counts[HOLDS]} holds of ${lock.subject.label} and ${KILLS} kills, with never two threads inside`);
}

assert.equal(backend, 'futex');
if (!isMainThread) {
  const { where, counts, working } = workerData;
  const lock = lockFor(where);
  for (let round = 0; ; round++) {
    await hold(lock, counts, where.directory && round % 2);
    Atomics.store(working, 0, 1);
  }
}

await fight({ lockWords: shared(RawMutex.size) });
const directory = mkdtempSync(join(tmpdir(), 'heddle-traffic-'));
await fight({ directory }).finally(() => rmSync(directory, { recursive: true }));
