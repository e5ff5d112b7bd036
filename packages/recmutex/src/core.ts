import type { AsyncLockOptions, LockOptions, RecoverOptions } from '@heddle/native';
import {
  BUSY,
  block,
  checkWait,
  dropHold,
  type Holdable,
  identityOf,
  Line,
  localState,
  MAX_HOLDS,
  nextHold,
  notOwner,
  parkLocally,
  RawMutex,
  repair,
  repairAsync,
  type Steps,
  type Suspension,
  selfDeadlock,
  tooManyHolds,
  Wait,
} from '@heddle/native/internal';
import { chain, Frame, frameOf } from './chain.ts';
import { Tenures } from './tenure.ts';

/** What `withLockAsync` has once it is in. */
interface Entry {
  frame: Frame;
  hold: number;
  deadOwner: number;
}

/** The raw lock is taken for the first hold and released with the last. The holds between are this thread's affair. */
export class RecCore extends RawMutex implements Holdable {
  #tenures: Tenures | undefined;

  get tenures(): Tenures {
    if (!this.#tenures || this.#tenures.dropped) this.#tenures = localState(this.words, () => new Tenures());
    return this.#tenures;
  }

  /** Makes `count` holds, and gives the last. */
  lock(options: LockOptions | undefined, count = 1): number {
    if (options !== undefined) checkWait(options, true);
    let deadOwner = 0;
    if (!this.#callerHolds() && !this.grab()) {
      if (this.tenures.current.holds.length > 0) {
        throw selfDeadlock(this.subject.label, 'Another async call chain has it: use withLockAsync().');
      }
      const wait = new Wait(this.subject, options, 'withLockAsync');
      deadOwner = block(wait, this.acquire(wait, options?.recover !== undefined));
    }
    return this.#enter(count, deadOwner, options);
  }

  tryLock(options: RecoverOptions | undefined): number | undefined {
    if (options !== undefined) checkWait(options, true);
    const deadOwner = this.#callerHolds() || this.grab() ? 0 : this.attempt(options?.recover !== undefined);
    return deadOwner === BUSY ? undefined : this.#enter(1, deadOwner, options);
  }

  async withLockAsync<T>(fn: () => T, options: AsyncLockOptions | undefined): Promise<Awaited<T>> {
    checkWait(options, false);
    const context = chain.getStore();
    const wait = new Wait(this.subject, options);
    let entry: Entry | undefined;
    while (!entry) {
      const parent = frameOf(this.tenures.current, context);
      if (parent) {
        const free = !parent.hasChild && !Line.find(parent);
        entry = free ? this.#open(parent, context, 0) : await Line.wait(parent, wait, this.#turn(parent, context));
      } else if (this.grabInTurn()) {
        entry = this.#open(undefined, context, 0);
      } else {
        const steps = this.#first(wait, options?.recover !== undefined, context);
        entry = await Line.wait(identityOf(this.words), wait, steps);
      }
    }

    const { frame, hold, deadOwner } = entry;
    try {
      if (deadOwner) await chain.run(frame, () => repairAsync(this, deadOwner, options!));
      return await chain.run(frame, fn);
    } finally {
      frame.finish();
      this.end(hold);
    }
  }

  end(hold: number): boolean {
    const { tenures } = this;
    if (!dropHold(tenures.current.holds, hold)) {
      tenures.forget(hold);
      return false;
    }
    this.#releaseIfUnheld();
    return true;
  }

  unlock(): void {
    this.#mustHold('unlock');
    this.tenures.current.holds.pop();
    this.#releaseIfUnheld();
  }

  unlockFull(): number {
    this.#mustHold('unlock');
    const { tenures } = this;
    tenures.unlocked = tenures.detach();
    this.release();
    return tenures.unlocked.holds.length;
  }

  lockFull(depth: number, options: LockOptions | undefined): void {
    this.lock(options, depth);
    const { tenures } = this;
    if (tenures.current.holds.length !== depth || tenures.unlocked?.holds.length !== depth) return;
    tenures.current = tenures.unlocked;
    tenures.unlocked = undefined;
  }

  suspend(): Suspension {
    this.#mustHold('wait with');
    const { tenures } = this;
    const tenure = tenures.current;
    return {
      lock: this,
      release: () => {
        tenures.waiting.push(tenures.detach());
        this.release();
      },
      restore: () => {
        tenures.waiting.splice(tenures.waiting.indexOf(tenure), 1);
        tenures.current = tenure;
        this.#releaseIfUnheld();
      },
    };
  }

  override abandon(deadOwner: number): void {
    this.tenures.detach();
    super.abandon(deadOwner);
  }

  /** Whether the lock is this thread's, or that of the async chain that is calling. */
  #callerHolds(): boolean {
    const { current } = this.tenures;
    return current.holds.length > 0 && (current.frames.size === 0 || frameOf(current, chain.getStore()) !== undefined);
  }

  #mustHold(action: string): void {
    if (!this.#callerHolds()) throw notOwner(this.subject.label, action, this.owner);
  }

  #enter(count: number, deadOwner: number, options: RecoverOptions | undefined): number {
    const { holds } = this.tenures.current;
    if (holds.length + count > MAX_HOLDS) throw tooManyHolds(this.subject.label);
    let hold = 0;
    for (let i = 0; i < count; i++) {
      hold = nextHold();
      holds.push(hold);
    }
    if (deadOwner) repair(this, deadOwner, options!, 'withLockAsync');
    return hold;
  }

  #open(parent: Frame | undefined, context: Frame | undefined, deadOwner: number): Entry {
    const hold = this.#enter(1, 0, undefined);
    return { frame: new Frame(this.tenures.current, parent, context), hold, deadOwner };
  }

  *#first(wait: Wait, recovering: boolean, context: Frame | undefined): Steps<Entry> {
    return this.#open(undefined, context, yield* this.acquire(wait, recovering));
  }

  /** Gives nothing if `parent` loses the lock first. */
  *#turn(parent: Frame, context: Frame | undefined): Steps<Entry | undefined> {
    while (parent.running && parent.tenure === this.tenures.current) {
      if (!parent.hasChild) return this.#open(parent, context, 0);
      yield parkLocally();
    }
    return undefined;
  }

  #releaseIfUnheld(): void {
    const { tenures } = this;
    if (tenures.current.holds.length > 0) return;
    if (tenures.current.frames.size > 0) tenures.detach();
    this.release();
  }
}
