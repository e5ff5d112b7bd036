// What each thread waits for, kept in its slot of the table for the others to read.

import { heapLocal } from '../memory/heap.ts';
import { IDS, MAX_THREADS, SLOT_SIZE } from '../memory/layout.ts';
import { readText, writeText } from '../memory/text.ts';
import { heap } from '../memory/words.ts';
import { hasEnded } from '../threads/liveness.ts';
import { selfSlot } from '../threads/self.ts';
import { WAIT_RECORD } from '../threads/slot-layout.ts';
import { slotStart } from '../threads/table.ts';
import { nameOf } from '../threads/thread-info.ts';
import { NOBODY, type Waiter } from './steps.ts';
import { recordOf, type WaitRecord } from './wait-record.ts';

/** Odd while the thread is blocked. It moves on whenever the wait or its blockers change, and so guards the rest. */
const EPISODE = 0;
/** Counts the times that the thread has looked again and found the same blockers. */
const TICK = 1;
/** `EITHER_WAY` or `IF_ALL_SLEEP` if the wait can be part of a deadlock, or else 0. */
const CAN_DEADLOCK = 2;
/** How many ids are at `BLOCKERS`, or `OPENED`. */
const BLOCKER_COUNT = 3;
const LABEL = 4;
const BLOCKERS = 128;
/** The thread's async waits, as JSON. */
const PENDING = BLOCKERS + MAX_THREADS;
const PENDING_ROOM = SLOT_SIZE - WAIT_RECORD - PENDING;

/** The wait can hang in a cycle, or when every thread is asleep. */
const EITHER_WAY = 1;
/** The wait is part of no cycle, and hangs only when every thread is asleep. */
const IF_ALL_SLEEP = 2;

/**
 * The wait is on an opened object, and `BLOCKERS` has its details as JSON. Another process may end it, so it never counts
 * towards "every thread is asleep". An earlier release reads such a record as a wait with a timeout and no blockers.
 */
const OPENED = -1;

export interface Blocked extends WaitRecord {
  readonly id: number;
  readonly episode: number;
  readonly tick: number;
  readonly canDeadlock: boolean;
  readonly canCloseCycle: boolean;
}

const startOf = (slot: number): number => slotStart(slot) + WAIT_RECORD;
const own = /* @__PURE__ */ startOf(selfSlot);

const written = /* @__PURE__ */ heapLocal('record', () => {
  // The slot's last thread may have been killed in a wait.
  if (heap.load(own + EPISODE) & 1) heap.add(own + EPISODE, 1);
  writeText(own + PENDING, PENDING_ROOM, '');
  return { blocked: false, label: '', blockers: NOBODY, how: 0 };
});

export function recordBlocked(wait: Waiter): void {
  const { subject, blockers, canDeadlock, hasAlternatives } = wait;
  const how = canDeadlock ? (hasAlternatives ? IF_ALL_SLEEP : EITHER_WAY) : 0;
  const same = blockers.length === written.blockers.length && blockers.every((id, i) => id === written.blockers[i]);
  if (written.blocked && same && written.how === how) {
    heap.add(own + TICK, 1);
    return;
  }
  recordRunning();
  const { label } = subject;
  if (label !== written.label) writeText(own + LABEL, BLOCKERS - LABEL, label);
  if (subject.words?.domain) {
    const details = { ...recordOf(wait), label: undefined, canCloseCycle: how === EITHER_WAY };
    heap.set(own + CAN_DEADLOCK, 0);
    heap.set(own + BLOCKER_COUNT, OPENED);
    writeText(own + BLOCKERS, MAX_THREADS, JSON.stringify(details));
  } else {
    heap.set(own + CAN_DEADLOCK, how);
    heap.set(own + BLOCKER_COUNT, blockers.length);
    for (let i = 0; i < blockers.length; i++) heap.set(own + BLOCKERS + i, blockers[i]!);
  }
  heap.add(own + EPISODE, 1);
  written.blocked = true;
  written.label = label;
  written.blockers = blockers;
  written.how = how;
}

export function recordRunning(): void {
  if (written.blocked) heap.add(own + EPISODE, 1);
  written.blocked = false;
}

/** The blocking wait of the live thread in `slot`, if it is in one. */
export function readBlocked(slot: number): Blocked | undefined {
  const at = startOf(slot);
  const episode = heap.load(at + EPISODE);
  if ((episode & 1) === 0) return undefined;
  const count = heap.load(at + BLOCKER_COUNT);
  const details = count === OPENED ? readText(at + BLOCKERS, MAX_THREADS) : undefined;
  const blocked = {
    id: heap.load(IDS + slot),
    episode,
    tick: heap.load(at + TICK),
    canDeadlock: heap.load(at + CAN_DEADLOCK) !== 0,
    canCloseCycle: heap.load(at + CAN_DEADLOCK) === EITHER_WAY,
    label: readText(at + LABEL),
    blockers: Array.from({ length: count }, (_, i) => heap.load(at + BLOCKERS + i)),
  };
  if (heap.load(at + EPISODE) !== episode || blocked.id <= 0 || hasEnded(blocked.id)) return undefined;
  return details ? { ...blocked, ...JSON.parse(details) } : blocked;
}

export const haveLookedTwice = (before: Blocked[], now: Blocked[]): boolean =>
  before.every(({ tick }, i) => ((now[i]!.tick - tick) | 0) >= 2);

/** One line of a message. A join's label begins with "the end of", and nobody holds a thread. */
export function describeBlocked({ id, label }: Blocked, holder: string): string {
  return `  ${nameOf(id)} waits for ${label}${holder && !label.startsWith('the end of ') ? `, held by ${holder}` : ''}\n`;
}

/** Writes down this thread's async waits, as many as fit in its slot. */
export function recordPending(waits: Iterable<WaitRecord>): void {
  let text = '';
  for (const wait of waits) {
    const line = `${JSON.stringify(wait)}\n`;
    if (text.length + line.length > 2 * (PENDING_ROOM - 1)) break;
    text += line;
  }
  writeText(own + PENDING, PENDING_ROOM, text);
}

export function readPending(slot: number): WaitRecord[] {
  return readText(startOf(slot) + PENDING)
    .split('\n')
    .flatMap((line) => {
      try {
        return [JSON.parse(line) as WaitRecord];
      } catch {
        return []; // The empty last line, or one that is being rewritten.
      }
    });
}
