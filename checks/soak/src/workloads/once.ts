// Parties go through a series of `Once`s. Each maker moves money, which shows if two overlap, and most then throw, so
// that there is nearly always a maker to kill. Everybody must get the value of the last maker, and none may follow it.
import { Once } from '@heddle/once';
import { Accounts, AFTER_ACCOUNTS } from '../bank/accounts.ts';
import { checkWhole, payload } from '../payload.ts';
import type { Workload } from '../workload.ts';

const PARTIES = 3;
/** A process keeps every name that it opens, so their number must be bounded. */
const ROUNDS_PER_KILL = 3;

/** The rounds whose value somebody has had. */
const ROUNDS = AFTER_ACCOUNTS;
/** Counts the values that makers have returned. */
const MADE = ROUNDS + 1;
/** For each slot, the last round whose `Once` it has. Rounds count from 1. */
const ARRIVED = ROUNDS + 2;

const GAVE_UP = new Error('The maker gave up');

type Value = { serial: number; text: string };
/** Threads use two buffers in turn. */
type Shared = { buffers: SharedArrayBuffer[] } | { directory: string };

const onceFor = (shared: Shared, round: number): Once<Value> =>
  'buffers' in shared ? Once.at(shared.buffers[round % 2]!) : Once.open(`round ${round}`, shared);

export default {
  parties: PARTIES,
  create: () => ({ buffers: [0, 1].map(() => new SharedArrayBuffer(Once.byteLength)) }),
  open: (options) => options,

  start(shared, party) {
    const { books, control, random, slot } = party;
    const accounts = new Accounts(party);

    function make(round: number): Value {
      party.enter('holding');
      if (Atomics.load(books, ROUNDS) >= round) throw new Error(`The books are out: value ${round} is made twice`);
      accounts.options.recover?.();
      accounts.audit();
      accounts.move(party.hold);
      // With all here, the object outlives any one kill, and nobody still uses the one before.
      const allAreHere = books.subarray(ARRIVED, ARRIVED + PARTIES).every((arrived) => arrived === round);
      if (!allAreHere || !control.isRushing || round > ROUNDS_PER_KILL * control.kills || random(4) > 0) throw GAVE_UP;
      if ('buffers' in shared) new Uint8Array(shared.buffers[(round + 1) % 2]!).fill(0);
      return { serial: Atomics.add(books, MADE, 1) + 1, text: payload(random, 14) };
    }

    return async () => {
      const round = Atomics.load(books, ROUNDS) + 1;
      party.enter('opening');
      const once = onceFor(shared, round);
      Atomics.store(books, ARRIVED + slot, round);
      try {
        const { serial, text } = await party.either(
          () => once.call(() => make(round)),
          () => once.callAsync(() => make(round)),
        );
        party.enter('elsewhere');
        checkWhole(text);
        if (serial !== Atomics.load(books, MADE)) throw new Error(`The books are out: value ${round} is not the last`);
        Atomics.compareExchange(books, ROUNDS, round - 1, round);
      } catch (error) {
        if (error !== GAVE_UP) throw error;
      }
    };
  },

  afterKill: (_, { books }, slot) => void Atomics.store(books, ARRIVED + slot, 0),
} satisfies Workload<Shared>;
