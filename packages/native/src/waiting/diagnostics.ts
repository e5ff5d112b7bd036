import { threadLocal } from '../memory/heap.ts';

/** Each gives texts that may explain a hang, such as the failures that nobody has joined. */
export const hangDiagnostics: Set<() => string[]> = /* @__PURE__ */ threadLocal('hang-diagnostics', () => new Set());
