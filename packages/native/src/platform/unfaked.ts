/**
 * Gives a getter for a function of the runtime's that test frameworks fake. The getter keeps the first genuine one that
 * it sees, so fakes that come later have no effect, and fakes that were there at import go when the test restores them.
 */
export function unfaked<F>(current: () => F, isGenuine: (candidate: F) => boolean): () => F {
  let chosen = current();
  let isFinal = isGenuine(chosen);
  return () => {
    if (!isFinal && chosen !== current()) {
      chosen = current();
      isFinal = isGenuine(chosen);
    }
    return chosen;
  };
}
