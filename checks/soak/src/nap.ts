const unchanging = new Int32Array(new SharedArrayBuffer(4));

/** Blocks the thread. */
export const nap = (milliseconds: number): void => void Atomics.wait(unchanging, 0, 0, milliseconds);
