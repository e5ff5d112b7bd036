/**
 * Has `onEnd` called as soon as the generator's `return` or `throw` is. A generator puts those behind a `next` that is
 * still waiting, so `onEnd` must end that wait.
 */
export function endingPromptly<G extends AsyncGenerator<unknown, unknown>>(generator: G, onEnd: () => void): G {
  for (const method of ['return', 'throw'] as const) {
    const original = generator[method].bind(generator);
    generator[method] = (argument: unknown) => {
      onEnd();
      return original(argument);
    };
  }
  return generator;
}
