import { crossesByHandle } from '@heddle/common/crossing';
import type { AsyncWaitOptions, Handle, OpenOptions, SharedOptions, WaitOptions } from '@heddle/native';
import { check, identityOf, Kind, Region, SharedObject, SLOW_POLL, Wait } from '@heddle/native/internal';
import { PARTIES, RawBarrier, SIZE } from './raw.ts';

const MAX_PARTIES = 2 ** 31 - 1;

const checkParties = (parties: number): void => check.integer('parties', parties, 1, MAX_PARTIES);

const kind = new Kind<'parties'>('Barrier', 1, SIZE, {
  check: ({ parties }) => checkParties(parties),
  setUp: (words, { parties }) => words.store(PARTIES, parties),
});

/**
 * A meeting point for threads and async tasks: each caller waits until `parties` of them have come, round after round.
 * A waiter spins briefly and then parks, and a round in which nobody parks makes no call to wake anybody. A caller that
 * times out, is aborted or dies no longer counts, and the others go on waiting.
 */
export class Barrier extends SharedObject<'Barrier'> {
  readonly #raw: RawBarrier;

  /** A barrier for this many callers in each round, from 1 to 2,147,483,647. */
  constructor(parties: number, options?: SharedOptions);
  /** @internal */
  constructor(region: Region);
  constructor(parties: number | Region, options?: SharedOptions) {
    const isNew = !(parties instanceof Region);
    if (isNew) checkParties(parties);
    const region = isNew ? kind.regionFor(options) : parties;
    super(region);
    this.#raw = new RawBarrier(region);
    if (isNew) this.#raw.setUp(parties);
  }

  /**
   * The barrier of this name, the same in every thread. The main thread must import the package before it starts workers.
   * @throws `RangeError` if it exists with another number of parties
   */
  static named(name: string, parties: number): Barrier {
    checkParties(parties);
    const barrier = kind.named(name, Barrier);
    const raw = barrier.#raw;
    raw.setUp(parties);
    if (raw.parties === parties) return barrier;
    throw new RangeError(`parties must be ${raw.parties}, as when ${raw.subject.label} was made, not ${parties}`);
  }

  /**
   * The barrier of this name, the same in every process of this user's on the machine. It lives while any of them does.
   * @throws `ERR_NOT_SHARED` without the addon; `RangeError` if it exists with another number of parties
   */
  static open(name: string, parties: number, options?: OpenOptions): Barrier {
    return kind.open(Barrier, name, options, { parties });
  }

  /** Opens what `toHandle` gave, in any thread. */
  declare static fromHandle: (handle: Handle<'Barrier'>) => Barrier;

  static {
    kind.adopt(Barrier, false);
    crossesByHandle(Barrier, kind.name);
  }

  /** How many callers make a round. */
  get parties(): number {
    return this.#raw.parties;
  }

  /** How many callers are waiting in the present round. The answer may be stale by the time you read it. */
  get waiting(): number {
    return this.#raw.waiting;
  }

  /**
   * Blocks until the round is full. Gives true to exactly one caller of each round: the last to come.
   * @throws `ERR_CLOSED`, `ERR_TIMEOUT`, `ERR_DEADLOCK` if every thread is asleep, `ERR_CANNOT_BLOCK`
   */
  wait(options?: WaitOptions): boolean {
    check.wait(options, true);
    const raw = this.#raw;
    const arrival = raw.arrive();
    if (!arrival) return true;
    try {
      const wait = new Wait(raw.subject, options, 'waitAsync');
      wait.block(raw.untilOver(arrival, wait));
    } catch (error) {
      if (!raw.hasPassed(arrival)) throw error;
    }
    return false;
  }

  /** `wait` without blocking. Each call counts at once as one party, so the tasks of one thread can meet each other. */
  async waitAsync(options?: AsyncWaitOptions): Promise<boolean> {
    check.wait(options, false);
    const raw = this.#raw;
    const arrival = raw.arrive();
    if (!arrival) return true;
    try {
      const wait = new Wait(raw.subject, options);
      wait.pollInterval = SLOW_POLL;
      const steps = raw.untilOver(arrival, wait);
      // A queue starts only its first caller's steps, and those that have not started would not leave the round.
      if (!steps.next(false).done) await wait.queue(identityOf(raw.words), steps);
    } catch (error) {
      if (!raw.hasPassed(arrival)) throw error;
    }
    return false;
  }

  /** Makes the waits of the present round, and all later ones, `ERR_CLOSED`. Any thread may call it, more than once. */
  close(): void {
    this.#raw.close();
  }

  protected override describe(): object {
    return { parties: this.parties, waiting: this.waiting, closed: this.#raw.isClosed };
  }
}
