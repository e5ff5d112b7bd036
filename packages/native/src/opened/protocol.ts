// How processes that race for a name come to have one object, and how files that nobody has are removed.
// `docs/architecture.md` has the reasoning. Every release must keep to these rules and these numbers.

/** The byte whose exclusive lock is held by whoever decides anything about the file. */
export const GATE = 1;
/** The byte on which each process that has the object holds a shared lock, until it ends. */
export const IN_USE = 2;

/** An open file, which its path may have ceased to lead to. Its locks end when it is closed, or its process is killed. */
export interface LockableFile {
  /** False if another's lock is in the way. */
  tryLock(byte: number, shared: boolean): boolean;
  /** Whether another holds a lock of either kind on the byte. */
  isLocked(byte: number): boolean;
  unlock(byte: number): void;
  isAtPath(): boolean;
  /** Removes whatever file the path leads to. */
  remove(): void;
  close(): void;
}

/** What an opener does with the file, all of it behind the gate. Each may throw, to refuse. */
export interface Opener {
  /** For a file that no process has: whether its contents are Heddle's, and so may be destroyed. */
  checkOurs(): void;
  /** Empties the file, and sets a new object up in it. */
  make(): void;
  /** Takes the object as it is. */
  attach(): void;
  /** The last step, after which the file stays open. */
  join(): void;
}

/** One try. If it gives false or throws, the file is closed. After false, the caller opens the path anew. */
export function tryOpen(file: LockableFile, opener: Opener): boolean {
  let isMaker = false;
  let hasJoined = false;
  try {
    if (!passGate(file)) return false;
    if (file.isLocked(IN_USE)) {
      opener.attach();
    } else {
      opener.checkOurs();
      isMaker = true;
      opener.make();
    }
    if (!file.tryLock(IN_USE, true)) return false;
    opener.join();
    hasJoined = true;
    file.unlock(GATE);
    return true;
  } finally {
    if (!hasJoined) {
      if (isMaker) file.remove();
      file.close();
    }
  }
}

/** Removes the file if no process has it, and closes it. */
export function sweep(file: LockableFile, isOurs: () => boolean): void {
  try {
    if (passGate(file) && !file.isLocked(IN_USE) && isOurs()) file.remove();
  } finally {
    file.close();
  }
}

/** Only the holder of the gate removes a file, so one that is at its path now stays there. */
const passGate = (file: LockableFile): boolean => file.tryLock(GATE, false) && file.isAtPath();
