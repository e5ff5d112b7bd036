const warned = new Set<string>();

/** Emits a process warning, or in a browser prints one, unless this thread has given the same one before. */
export function warnOnce(code: `HEDDLE_${string}`, message: string): void {
  if (warned.has(message)) return;
  warned.add(message);
  if (globalThis.process?.emitWarning) globalThis.process.emitWarning(message, { code });
  else console.warn(message);
}
