import type { TransferListItem } from 'node:worker_threads';
import { deliver, type Envelope, encodeSimple, packWith } from '@heddle/transfer/internal';
import { PAYLOAD_SIZE } from './board.ts';

/** A task that needs a message, with what must be moved along with it. */
export interface Parcel {
  readonly task: Envelope;
  readonly transfer: readonly TransferListItem[];
}

let jobs = 0;

/** One call of `run`. */
export class Job {
  /** The task as it was at the call: the words of a simple value, or else a parcel. */
  readonly task: number[] | Parcel;
  readonly priority: number;
  readonly sequence: number = jobs++;
  readonly result: Promise<unknown>;
  resolve!: (result: unknown) => void;
  reject!: (error: unknown) => void;
  /** Its slot on the board, or -1. */
  slot = -1;
  /** Its position in the backlog, or -1. */
  position = -1;
  /** Its neighbours in the backlog's run. */
  previous: Job | undefined = undefined;
  next: Job | undefined = undefined;
  /** Stops its timer and its abort listener. */
  unwatch: (() => void) | undefined = undefined;

  constructor(task: Job['task'], priority: number) {
    this.task = task;
    this.priority = priority;
    this.result = new Promise((resolve, reject) => {
      this.resolve = resolve;
      this.reject = reject;
    });
  }

  isBefore(other: Job): boolean {
    return this.priority === other.priority ? this.sequence < other.sequence : this.priority > other.priority;
  }
}

/** A copy of the task, so that the caller may change its own while this one waits. */
export function snapshot(task: unknown, transfer: readonly TransferListItem[] | undefined): Job['task'] {
  const encoded = transfer?.length ? undefined : encodeSimple(task);
  if (!encoded || encoded.length > PAYLOAD_SIZE) return parcelOf(task, transfer);
  const words = new Array<number>(encoded.length);
  for (let i = 0; i < words.length; i++) words[i] = encoded.words[i]!;
  return words;
}

function parcelOf(task: unknown, transfer: readonly TransferListItem[] = []): Parcel {
  const clone = (envelope: Envelope): Parcel =>
    structuredClone({ task: envelope, transfer }, { transfer: [...transfer] });
  return deliver(packWith(task, 'task'), clone, transfer);
}
