// A thread is killed halfway through a payment. The lock says so, and `recover` puts the money back.
import { Mutex } from '@heddle/mutex';
import { Thread } from '@heddle/thread';

interface Bank {
  readonly mutex: Mutex;
  readonly balances: Int32Array;
  /** The balances before the payment that is under way. */
  readonly backup: Int32Array;
  /** Set to 1 when the payment is half made. */
  readonly halfway: Int32Array;
}

function pay({ mutex, balances, backup, halfway }: Bank): void {
  mutex.withLock(() => {
    backup.set(balances);
    balances[0]! -= 30;
    Atomics.store(halfway, 0, 1);
    Atomics.notify(halfway, 0);
    Atomics.wait(halfway, 0, 1); // Stuck here, for good.
    balances[1]! += 30;
  });
}

const shared = (length: number): Int32Array => new Int32Array(new SharedArrayBuffer(4 * length));
const bank: Bank = {
  mutex: new Mutex({ name: 'accounts' }),
  balances: shared(2).fill(100),
  backup: shared(2).fill(100),
  halfway: shared(1),
};
const report = (when: string): void => console.log(`${when}: ${bank.balances.join(' + ')}`);

report('At first');
const teller = Thread.spawn(pay, bank, { name: 'teller' });
Atomics.wait(bank.halfway, 0, 0);
await teller.terminate(); // No `finally` runs, so nothing unlocks.

try {
  bank.mutex.withLock(() => report('Never printed'));
} catch (error) {
  const { code, message } = error as NodeJS.ErrnoException;
  console.log(`${code}: ${message}`);
}

function recover(): void {
  report('As the teller left it');
  bank.balances.set(bank.backup);
}

bank.mutex.withLock(() => report('Repaired'), { recover });
bank.mutex.withLock(() => report('Sound again, with no recover'));
