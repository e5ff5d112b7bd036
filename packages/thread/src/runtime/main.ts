// The life of a spawned thread. The build embeds this file, with all that it imports, as one script.
import { threadId, workerData } from 'node:worker_threads';
import { markFinished, nameThisThread, selfId, selfSlot, setNice } from '@heddle/native/internal';
import {
  deliver,
  type Encoded,
  type Envelope,
  encodeEnvelope,
  evaluate,
  open,
  packWith,
  sendThrown,
} from '@heddle/transfer/internal';
import { runDestructors } from '../destructors.ts';
import { announceFailure } from '../failures.ts';
import { local } from '../local.ts';
import type { Driver, Launch, OutcomeMessage } from '../protocol.ts';
import { EXITED, MAX_STORED_BYTES, RETURNED, STALLED, THREW, ThreadRecord } from '../record.ts';
import { loadEntry } from './load.ts';
import { writeStraightThrough } from './output.ts';

const launch = workerData as Launch;
const { port, driver, runtime } = launch;
const record = ThreadRecord.open(launch.record);
const { exit } = process;

let finishing = false;
let loopRanDry = false;

if (record.place.name) nameThisThread(record.place.name);
if (launch.nice !== undefined) setNice(selfId, launch.nice);
if (!record.begin(threadId)) stop();

local.record = record;
local.exit = (value) => finish(RETURNED, value);
writeStraightThrough();

process.on('uncaughtException', (error) => {
  // A listener of the program's own takes charge, as it would in any worker.
  if (process.listenerCount('uncaughtException') === 1) finish(THREW, error);
});
process.on('beforeExit', () => {
  loopRanDry = true;
});
process.on('exit', (code) => {
  if (record.outcome !== 0) return;
  record.blame(loopRanDry ? STALLED : EXITED, code);
  if (!driver) announceFailure(record, record.death());
});

run().then(
  (value) => finish(RETURNED, value),
  (error) => finish(THREW, error),
);

async function run(): Promise<unknown> {
  // The entry loads first, so that the data arrives as the classes that it imports.
  const entry = await loadEntry(launch.entry);
  const data = open(launch.data);
  if (!driver) return entry(data);
  const drive = evaluate(driver.source, 'driver').drive as Driver<unknown>;
  return drive(entry, data, port, driver.argument);
}

function finish(outcome: number, value: unknown): never {
  if (!finishing) {
    finishing = true;
    const errors = runDestructors();
    if (outcome === THREW) fail(value);
    else if (errors.length > 0) fail(errors[0]);
    else succeed(value);
  }
  // The last listener, so that no line of the program's runs after `join` has returned.
  process.on('exit', () => {
    markFinished(selfSlot, selfId);
    record.end();
  });
  return stop();
}

function succeed(value: unknown): void {
  try {
    const packed = packWith(value, 'result');
    deliver(packed, (envelope) => publish(RETURNED, envelope, packed.survey.weight));
  } catch (error) {
    fail(error);
  }
}

function fail(error: unknown): void {
  // Before the outcome is out, or the process could end between the two.
  if (!driver) announceFailure(record, error);
  sendThrown(error, (envelope) => publish(THREW, envelope, 0));
}

/** The spawner reads the port, which carries anything. Other joiners read the record, which carries what fits. */
function publish(outcome: number, envelope: Envelope, weight: number): void {
  const code = runtime.wantsCode ? runtime.script!.createCachedData() : undefined;
  port.postMessage({ outcome: envelope, code } satisfies OutcomeMessage);
  record.publish(outcome, weight <= MAX_STORED_BYTES ? storable(envelope) : undefined);
}

function storable(envelope: Envelope): Encoded | undefined {
  try {
    return encodeEnvelope(envelope);
  } catch {
    return undefined; // It holds shared memory.
  }
}

function stop(): never {
  exit.call(process);
  for (;;); // The engine stops the thread at its next check for interrupts, which a loop makes.
}
