/** Where the runtime has no such symbol, compilers lower `using` to this one. */
export const dispose: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');
