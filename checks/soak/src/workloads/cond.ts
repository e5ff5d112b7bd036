// A bank in which nobody may move twice in a row. The two who survive a kill must alternate, so a lost signal is a hang.
import { Cond } from '@heddle/cond';
import { Mutex } from '@heddle/mutex';
import { Accounts, AFTER_ACCOUNTS } from '../bank/accounts.ts';
import { holding } from '../bank/locked-bank.ts';
import { nap } from '../nap.ts';
import type { Workload } from '../workload.ts';

/** The slot of the last party to move. */
const LAST = AFTER_ACCOUNTS;

export default {
  burst: 5,
  create: () => ({ lock: new Mutex({ name: 'books' }), turn: new Cond() }),
  open: (options) => ({ lock: Mutex.open('books', options), turn: Cond.open('turn', options) }),

  start({ lock, turn }, party) {
    const { books, slot } = party;
    const accounts = new Accounts(party);
    const isMyTurn = (): boolean => books[LAST] !== slot;
    // A turn is short beside the wait for it, so the victim often lingers.
    const midway = (): void => (party.control.victim === slot && party.random(2) === 0 ? nap(1) : party.hold());
    const move = holding(party, () => {
      accounts.audit();
      accounts.move(midway);
      books[LAST] = slot;
      turn[party.random(2) ? 'signal' : 'broadcast']();
    });
    const takeTurn = (): void => {
      turn.waitFor(lock, isMyTurn);
      move();
    };
    const takeTurnAsync = async (): Promise<void> => {
      await turn.waitForAsync(lock, isMyTurn);
      move();
    };
    return async () => {
      try {
        await party.either(
          () => lock.withLock(takeTurn, accounts.options),
          () => lock.withLockAsync(takeTurnAsync, accounts.options),
        );
      } catch (error) {
        // A wait cannot take the lock back from a dead holder. The next step repairs the books.
        if ((error as NodeJS.ErrnoException).code !== 'ERR_OWNER_DIED' || party.recovery === 'none') throw error;
      }
    };
  },

  finish({ lock }, context, timeout) {
    const accounts = new Accounts(context);
    lock.withLock(() => accounts.audit(), { ...accounts.options, timeout });
  },
} satisfies Workload<{ lock: Mutex; turn: Cond }>;
