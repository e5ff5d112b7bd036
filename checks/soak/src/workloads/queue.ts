// Two parties push to a short queue and two pop. A pusher first takes a ticket in the books, and the popper clears it.
// No value may come twice, torn or out of order, and a kill may lose only the one that its victim had in hand.
import { SharedQueue } from '@heddle/queue';
import { checkWhole, payload } from '../payload.ts';
import type { Context, Party, Workload } from '../workload.ts';

const PUSHERS = 2;
const OPTIONS = { capacity: 4, maxBytes: 2 ** 16 };

/** Each is 0 if free, or else the number of the next kill at the time when it was taken. */
const TICKETS = 512;
/** Counts the values that pushers have made. */
const SERIAL = TICKETS;
/** The values that the recent kills may have lost, and that have not been missed yet. */
const EXCUSED = TICKETS + 1;

/** Each kill sees two pops or more, so a value that has not come after this many kills never will. */
const OVERDUE = OPTIONS.capacity + 2;

type Value = { pusher: number; serial: number; ticket: number; stamp: number; text: string };
type Queue = SharedQueue<Value>;

function pusher(queue: Queue, party: Party): () => unknown {
  const { books, control, random, slot } = party;
  return () => {
    const [ticket, stamp] = [random(TICKETS), control.kills + 1];
    const value = { pusher: slot, serial: Atomics.add(books, SERIAL, 1), ticket, stamp, text: payload(random, 12) };
    if (Atomics.compareExchange(books, ticket, 0, stamp) !== 0) return;
    if (party.sabotage && random(8) === 0) return;
    return party.either(
      () => queue.push(value),
      () => queue.pushAsync(value),
    );
  };
}

function popper(queue: Queue, party: Party): () => unknown {
  const latest = new Array<number>(PUSHERS).fill(-1);
  return async () => {
    const value = await party.either(
      () => queue.pop(),
      () => queue.popAsync(),
    );
    receive(value, party);
    party.enter('elsewhere');
    if (value.serial <= latest[value.pusher]!) throw new Error(`The books are out: value ${value.serial} came late`);
    latest[value.pusher] = value.serial;
  };
}

function receive({ serial, ticket, stamp, text }: Value, { books }: Context): void {
  const isDue = Atomics.compareExchange(books, ticket, stamp, 0) === stamp;
  if (!isDue) throw new Error(`The books are out: value ${serial} came twice`);
  checkWhole(text);
}

/** Clears the tickets up to this stamp, each of which one of the kills since must excuse. */
function writeOff({ books }: Context, lastStamp: number, kills: number): void {
  books[EXCUSED] = Math.min(books[EXCUSED]!, OVERDUE) + kills;
  for (let ticket = 0; ticket < TICKETS; ticket++) {
    const stamp = Atomics.load(books, ticket);
    if (stamp === 0 || stamp > lastStamp) continue;
    if (--books[EXCUSED] < 0) throw new Error('The books are out: more values are lost than parties were killed');
    Atomics.store(books, ticket, 0);
  }
}

export default {
  burst: 5,
  parties: 2 * PUSHERS,
  create: () => new SharedQueue(OPTIONS),
  open: (options) => SharedQueue.open('values', { ...OPTIONS, ...options }),
  start: (queue, party) => (party.slot < PUSHERS ? pusher : popper)(queue, party),
  afterKill: (_, context) => writeOff(context, context.control.kills + 1 - OVERDUE, 1),

  finish(queue, context) {
    for (let value = queue.tryPop(); value; value = queue.tryPop()) receive(value, context);
    writeOff(context, Infinity, 2 * PUSHERS);
  },
} satisfies Workload<Queue>;
