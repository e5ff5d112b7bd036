import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { Mutex } from '@heddle/mutex';
import { monotonicTime } from '@heddle/native';
import { outcomesOf, perform, ring } from '../support/actor.js';
import { startHolder } from '../support/holder.js';
import { answerOf, stallUntil } from '../support/patience.js';
import { PRIMITIVES } from '../support/primitives.js';
import { EVERY_ENDING } from '../support/victim.js';
import { Witness } from '../support/witness.js';

export const witness = new Witness();

/** From the cue to the waiter's answer, with the parent stalled. A heap takes time to fill, so that counts from the end. */
async function death(starter, primitive, ending, form) {
  const { create, waiterFirst, afterDeath } = PRIMITIVES[primitive];
  const handle = create('held');
  if (waiterFirst) await witness.park(primitive, handle, form);
  const holder = await startHolder(starter, primitive, handle, ending);
  if (!waiterFirst) await witness.park(primitive, handle ?? holder.thread.toHandle(), form);

  let start = monotonicTime();
  holder.end();
  if (ending === 'runs out of heap') {
    stallUntil(holder.isGone);
    start = monotonicTime();
  }
  assert.equal(witness.stallForAnswer(), afterDeath ?? 'ERR_THREAD_DIED');
  await holder.stop();
  return witness.answeredAt - start;
}

/** From letting the actors go until all of them are out. */
async function deadlock(primitives) {
  const actors = await perform(ring(primitives));
  const start = monotonicTime();
  assert((await outcomesOf(actors)).some(({ code }) => code === 'ERR_DEADLOCK'));
  return monotonicTime() - start;
}

async function withParkedThread(form, measure) {
  const [mutex, parked] = [new Mutex(), new Witness('parked')];
  mutex.lock();
  await parked.park('Mutex', mutex.toHandle(), form);
  try {
    return await measure(parked);
  } finally {
    await parked.stop();
  }
}

/** Milliseconds that the thread of this name has spent on a core. */
function timeOnCore(name) {
  const read = (task, file) => String(answerOf(() => readFileSync(`/proc/self/task/${task}/${file}`)));
  const task = readdirSync('/proc/self/task').find((task) => read(task, 'comm').trim() === name);
  return Number.parseInt(read(task, 'schedstat'), 10) / 1e6;
}

async function shareOfCore() {
  const [start, before] = [monotonicTime(), timeOnCore('parked')];
  await setTimeout(1000);
  return (100 * (timeOnCore('parked') - before)) / (monotonicTime() - start);
}

async function termination(parked) {
  const start = monotonicTime();
  await parked.stop();
  return monotonicTime() - start;
}

const row = (bound, unit) => (title, measure) => ({ title, bound, unit, measure });
const [seen, found, idle, stopped] = [row(250, 'ms'), row(1000, 'ms'), row(1, '%'), row(200, 'ms')];
const FORMS = Object.entries({ wait: 'blocking', waitAsync: 'async' });
const MIXED = ['Mutex', 'RecMutex', 'RWLock, writer behind reader', 'Once', 'join'];

export const MEASURES = [
  ...['Thread', 'Worker'].flatMap((starter) =>
    EVERY_ENDING.map((ending) => seen(`death: a ${starter} ${ending}`, () => death(starter, 'Mutex', ending, 'wait'))),
  ),
  ...['piscina task', 'child of a Thread', 'child of a Worker'].map((starter) =>
    seen(`death: a ${starter} is terminated`, () => death(starter, 'Mutex', 'is terminated', 'wait')),
  ),
  ...Object.keys(PRIMITIVES).flatMap((primitive) =>
    FORMS.map(([form, word]) =>
      seen(`death: ${primitive}, ${word}`, () => death('Thread', primitive, 'is terminated', form)),
    ),
  ),
  found('deadlock: two Mutexes', () => deadlock(['Mutex', 'Mutex'])),
  found('deadlock: five threads, one of each kind of wait', () => deadlock(MIXED)),
  ...FORMS.flatMap(([form, word]) => [
    idle(`parked, ${word}: share of a core`, () => withParkedThread(form, shareOfCore)),
    stopped(`parked, ${word}: terminated`, () => withParkedThread(form, termination)),
  ]),
];
