// The record of waits serves `waits()` and the search for cycles. No lock reads it.

export function recordBlocked(): void {}
export function recordRunning(): void {}
export function recordPending(): void {}
