import type { LockOptions } from '@heddle/native';
import type { Party, Workload } from '../workload.ts';
import { Accounts } from './accounts.ts';

/** Any lock behind one face. */
export interface Access {
  write(fn: () => void, options: LockOptions): void;
  writeAsync(fn: () => void, options: LockOptions): Promise<void>;
  read(fn: () => void, options: LockOptions): void;
}

interface LockClass<Lock> {
  new (options: { name: string }): Lock;
  open(name: string, options: { directory: string }): Lock;
}

/** Parties move money between accounts under one lock, and audit the total as they go. */
export const lockedBank = <Lock>(Class: LockClass<Lock>, accessTo: (lock: Lock) => Access): Workload<Lock> => ({
  create: () => new Class({ name: 'books' }),
  open: (options) => Class.open('books', options),

  start(lock, party) {
    const access = accessTo(lock);
    const accounts = new Accounts(party);
    const audit = holding(party, () => accounts.audit());
    const move = holding(party, () => accounts.move(party.hold));
    return () => {
      party.enter('waiting');
      if (party.random(4) === 0) access.read(audit, accounts.options);
      return party.either(
        () => access.write(move, accounts.options),
        () => access.writeAsync(move, accounts.options),
      );
    };
  },

  finish(lock, context, timeout) {
    const accounts = new Accounts(context);
    accessTo(lock).write(() => accounts.audit(), { ...accounts.options, timeout });
  },
});

/** Counts a kill in `fn` as one of a holder, and one in the release that follows as none. */
export const holding = (party: Party, fn: () => void) => (): void => {
  party.enter('holding');
  fn();
  party.enter('elsewhere');
};
