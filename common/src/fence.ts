const word = /* @__PURE__ */ new Int32Array(1);

/**
 * Keeps earlier plain reads ahead of the next atomic load, for a reader that copies first and validates afterwards. On
 * arm64 a load alone does not do that, and a store followed by a load does.
 */
export function fenceReads(): void {
  Atomics.store(word, 0, 0);
}
