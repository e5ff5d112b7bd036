// The rules, from which the rest follows:
//
// 1. While a chain has the lock, it belongs to the innermost open frame. Only code in that frame may lock by blocking,
//    or let go of the lock. A `withLockAsync` from further out waits for its turn.
// 2. Letting go, by a Cond wait or `unlockFull`, puts the whole tenure aside. Until it is back, the chain's other
//    branches are callers like any other.
import { type AsyncLockOptions, type LockOptions, monotonicTime, type RecoverOptions } from '@heddle/native';
import {
  holds,
  identityOf,
  isThenable,
  localState,
  RawMutex,
  type Steps,
  type Suspension,
  Wait,
  WaitQueue,
} from '@heddle/native/internal';
import { context, Frame, frameOf, type Tenure } from './chain.ts';
import { lastUnlocked, putAside, resume, Tenures, takeBack } from './tenures.ts';

/** What `withLockAsync` has once it is in. */
interface Entry {
  frame: Frame;
  deadOwner: number;
}

/** The raw lock is taken for the first hold and released with the last. The holds between are this thread's affair. */
export class RecCore extends RawMutex {
  counted: Tenures | undefined = undefined;

  get tenures(): Tenures {
    if (!this.counted?.serves(this.words)) this.counted = localState(this.words, () => new Tenures());
    return this.counted;
  }

  lock(hold: number, options: LockOptions | undefined): void {
    this.#enter(hold, this.#take(options, 1), options);
  }

  tryLock(hold: number, options: RecoverOptions | undefined): boolean {
    if (options !== undefined) this.checkOptions(options, true);
    const deadOwner = this.#hasTurn() || this.grab() ? 0 : this.attempt(options?.recover !== undefined);
    if (deadOwner !== undefined) this.#enter(hold, deadOwner, options);
    return deadOwner !== undefined;
  }

  async withLockAsync<T>(fn: () => T, options: AsyncLockOptions | undefined): Promise<Awaited<T>> {
    if (options !== undefined) this.checkOptions(options, false);
    const caller = context.getStore();
    const wait = new Wait(this.subject, options);
    let entry: Entry | undefined;
    while (!entry) {
      const parent = frameOf(this.tenures.current, caller);
      if (parent) {
        const free = !parent.hasChild && !WaitQueue.find(parent);
        entry = free ? this.#open(parent, caller, 0) : await wait.queue(parent, this.#turn(wait, parent, caller));
      } else if (this.grabInTurn()) {
        entry = this.#open(undefined, caller, 0);
      } else {
        entry = await this.#queueForLock(wait, options?.recover !== undefined, caller);
      }
    }

    const { frame, deadOwner } = entry;
    try {
      if (deadOwner) await context.run(frame, () => this.repairAsync(deadOwner, options!));
      const result = context.run(frame, fn);
      // A branch that is not async is done, and must not shut out the blocking calls that its chain makes next.
      return frame.parent && !isThenable(result) ? (result as Awaited<T>) : await result;
    } finally {
      frame.finish();
      this.end(frame.hold);
    }
  }

  end(hold: number): boolean {
    const { tenures } = this;
    if (!holds.drop(tenures.current.holds, hold)) {
      tenures.forget(hold);
      return false;
    }
    this.#releaseIfUnheld();
    return true;
  }

  /** Ends the caller's newest hold, and never one of a branch that has its turn. */
  unlock(): void {
    const { current } = this.tenures;
    const frame = frameOf(current, context.getStore());
    if (!frame?.hasChild) this.#mustHaveTurn('unlock');
    const child = frame?.hasChild ? [...current.frames].find(({ parent }) => parent === frame) : undefined;
    const hold = current.holds[(child ? current.holds.indexOf(child.hold) : current.holds.length) - 1];
    if (hold === undefined) throw this.notOwner('unlock');
    this.end(hold);
  }

  unlockFull(): number {
    this.#mustHaveTurn('unlock');
    const tenure = putAside(this.tenures, true);
    this.release();
    return tenure.holds.length;
  }

  lockFull(depth: number, options: LockOptions | undefined): void {
    const deadOwner = this.#take(options, depth);
    const { tenures } = this;
    const unlocked = lastUnlocked(tenures, depth, context.getStore());
    tenures.view = this.words;
    if (unlocked) takeBack(tenures, unlocked);
    if (unlocked && tenures.current.holds.length === 0) resume(tenures, unlocked);
    else for (let i = 0; i < depth; i++) tenures.current.holds.push(unlocked?.holds[i] ?? holds.next());
    if (deadOwner) this.repair(deadOwner, options!, 'withLockAsync');
  }

  suspend(): Suspension {
    this.#mustHaveTurn('wait with');
    const { tenures } = this;
    const tenure = tenures.current;
    return {
      lock: this,
      release: () => {
        putAside(tenures, false);
        this.release();
      },
      restore: () => {
        takeBack(tenures, tenure);
        resume(this.tenures, tenure);
        this.tenures.view = this.words;
        this.#releaseIfUnheld();
      },
    };
  }

  override abandon(deadOwner: number): void {
    this.tenures.detach();
    super.abandon(deadOwner);
  }

  /** Rule 1. With no chain, the lock is the whole thread's. */
  #hasTurn(): boolean {
    const { current } = this.tenures;
    if (current.holds.length === 0) return false;
    return current.frames.size === 0 || frameOf(current, context.getStore())?.hasChild === false;
  }

  #mustHaveTurn(action: string): void {
    if (!this.#hasTurn()) throw this.notOwner(action, this.owner, 'Do so inside the call that has the lock.');
  }

  /** Blocks until the caller may add `count` holds. Gives the dead owner that the lock was taken from, or 0. */
  #take(options: LockOptions | undefined, count: number): number {
    if (options !== undefined) this.checkOptions(options, true);
    if (this.#hasTurn()) holds.checkRoom(this.tenures.current.holds, count, this.subject);
    else if (!this.grab()) return this.#takeContended(options);
    return 0;
  }

  #takeContended(options: LockOptions | undefined): number {
    if (this.tenures.current.holds.length > 0) {
      throw this.selfDeadlock('Another async call chain has it, or another branch of this one: use withLockAsync().');
    }
    const wait = new Wait(this.subject, options, 'withLockAsync');
    return wait.block(this.acquire(wait, options?.recover !== undefined));
  }

  #enter(hold: number, deadOwner: number, options: RecoverOptions | undefined): void {
    const { tenures } = this;
    holds.checkRoom(tenures.current.holds, 1, this.subject);
    tenures.current.holds.push(hold);
    tenures.view = this.words;
    if (deadOwner) this.repair(deadOwner, options!, 'withLockAsync');
  }

  #open(parent: Frame | undefined, caller: Frame | undefined, deadOwner: number): Entry {
    const hold = holds.next();
    this.#enter(hold, 0, undefined);
    return { frame: new Frame(this.tenures.current, hold, parent, caller), deadOwner };
  }

  #queueForLock(wait: Wait, recovering: boolean, caller: Frame | undefined): Promise<Entry | undefined> {
    const own = caller ? this.tenures.waiting.filter((tenure) => frameOf(tenure, caller)) : [];
    if (own.length > 0) return this.#queueUntilRecalled(wait, own, recovering, caller);
    return wait.queue(identityOf(this.words), this.#first(wait, recovering, caller));
  }

  /** Rule 2. Gives nothing if one of the caller's `own` tenures gets the lock back first. */
  async #queueUntilRecalled(
    { signal, deadline }: Wait,
    own: Tenure[],
    recovering: boolean,
    caller: Frame | undefined,
  ): Promise<Entry | undefined> {
    if (signal?.aborted) throw signal.reason;
    const recall = new AbortController();
    const unwatch = new Wait(this.subject, { signal }).watch(() => recall.abort(signal!.reason));
    const wait = new Wait(this.subject, { signal: recall.signal, timeout: Math.max(0, deadline - monotonicTime()) });
    for (const tenure of own) tenure.recalls = (tenure.recalls ?? new Set()).add(recall);
    try {
      return await wait.queue(identityOf(this.words), this.#first(wait, recovering, caller));
    } catch (reason) {
      if (reason !== recall) throw reason;
      return undefined;
    } finally {
      unwatch();
      for (const tenure of own) tenure.recalls!.delete(recall);
    }
  }

  *#first(wait: Wait, recovering: boolean, caller: Frame | undefined): Steps<Entry> {
    return this.#open(undefined, caller, yield* this.acquire(wait, recovering));
  }

  /** Gives nothing if `parent` loses the lock first. */
  *#turn(wait: Wait, parent: Frame, caller: Frame | undefined): Steps<Entry | undefined> {
    while (parent.running && parent.tenure === this.tenures.current) {
      if (!parent.hasChild) return this.#open(parent, caller, 0);
      yield wait.untilPoked();
    }
    return undefined;
  }

  #releaseIfUnheld(): void {
    const { tenures } = this;
    if (tenures.current.holds.length > 0) return;
    if (tenures.current.frames.size > 0) tenures.detach();
    tenures.view = undefined;
    this.release();
  }
}
