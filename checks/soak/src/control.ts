/** What a party may be doing when it is killed. `waiting` is any part of a call in which it could wait. */
export const PHASES = ['holding', 'waiting', 'waiting async', 'opening', 'elsewhere'] as const;
export type Phase = (typeof PHASES)[number];

export const NOBODY = -1;

const KILLS = 0;
/** The victim's slot plus 1, or 0. */
const VICTIM = 1;
const RESTING = 2;

// Then a record for each slot.
const SLOTS = 3;
const STEPS = 0;
const PHASE = 1;
const DOOMED = 2;
const SLOT_SIZE = 3;
const MAX_PARTIES = 8;

export const CONTROL_LENGTH: number = SLOTS + MAX_PARTIES * SLOT_SIZE;

const at = (slot: number, field: number): number => SLOTS + slot * SLOT_SIZE + field;

/** The shared words through which the driver paces the parties and watches them. */
export class Control {
  readonly #words: Int32Array;

  constructor(words: Int32Array) {
    this.#words = words;
  }

  /** The kills that are over. A step that has begun ends before this has gone up twice. */
  get kills(): number {
    return Atomics.load(this.#words, KILLS);
  }

  set kills(count: number) {
    Atomics.store(this.#words, KILLS, count);
  }

  /** The slot of the party that is about to be killed, or `NOBODY`. */
  get victim(): number {
    return Atomics.load(this.#words, VICTIM) - 1;
  }

  set victim(slot: number) {
    Atomics.store(this.#words, VICTIM, slot + 1);
  }

  /** True around each kill, when the parties work hard. At other times they nap between steps. */
  get isRushing(): boolean {
    return this.victim !== NOBODY;
  }

  /** While this is true, no party begins a step. That leaves the cores to the one that is starting. */
  get isResting(): boolean {
    return Atomics.load(this.#words, RESTING) === 1;
  }

  set isResting(value: boolean) {
    Atomics.store(this.#words, RESTING, Number(value));
  }

  /** True from before a party is killed until the others have ended every step that began before `afterKill`. */
  isDoomed(slot: number): boolean {
    return Atomics.load(this.#words, at(slot, DOOMED)) === 1;
  }

  doom(slot: number): void {
    Atomics.store(this.#words, at(slot, DOOMED), 1);
  }

  /** Makes a slot ready for a new party. */
  reset(slot: number): void {
    Atomics.store(this.#words, at(slot, STEPS), -1);
    Atomics.store(this.#words, at(slot, DOOMED), 0);
  }

  /** The steps that the party has completed; -1 until it has started. */
  stepsOf(slot: number): number {
    return Atomics.load(this.#words, at(slot, STEPS));
  }

  countStep(slot: number): void {
    Atomics.add(this.#words, at(slot, STEPS), 1);
  }

  phaseOf(slot: number): Phase {
    return PHASES[Atomics.load(this.#words, at(slot, PHASE))]!;
  }

  enter(slot: number, phase: Phase): void {
    Atomics.store(this.#words, at(slot, PHASE), PHASES.indexOf(phase));
  }
}
