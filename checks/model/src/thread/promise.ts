type Reaction = ((value: unknown) => unknown) | undefined;
type Settle = (value: unknown) => void;

/** Reactions that are due. The model's event loop runs them, so that a whole async thread runs in one plain call. */
export const microtasks: (() => void)[] = [];

/** Stands for `Promise` in the bundle, where `async` functions are compiled down to it. */
export class ModelPromise {
  #state: 'pending' | 'fulfilled' | 'rejected' = 'pending';
  #value: unknown;
  readonly #reactions: (() => void)[] = [];

  constructor(executor: (resolve: Settle, reject: Settle) => void) {
    const reject: Settle = (error) => this.#settle('rejected', error);
    const resolve: Settle = (value) => {
      if (value instanceof ModelPromise) value.then(resolve, reject);
      else this.#settle('fulfilled', value);
    };
    try {
      executor(resolve, reject);
    } catch (error) {
      reject(error);
    }
  }

  /** What an `AsyncLocalStorage` would give. A reaction runs with the one that there was when it was added. */
  static store: unknown;

  static within<T>(store: unknown, fn: () => T): T {
    const outer = ModelPromise.store;
    ModelPromise.store = store;
    try {
      return fn();
    } finally {
      ModelPromise.store = outer;
    }
  }

  static resolve(value: unknown): ModelPromise {
    return value instanceof ModelPromise ? value : new ModelPromise((resolve) => resolve(value));
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  then(onValue: Reaction, onError?: Reaction): ModelPromise {
    const { store } = ModelPromise;
    return new ModelPromise((resolve, reject) => {
      const react = (): void => {
        const [reaction, passOn] = this.#state === 'fulfilled' ? [onValue, resolve] : [onError, reject];
        try {
          if (reaction) resolve(ModelPromise.within(store, () => reaction(this.#value)));
          else passOn(this.#value);
        } catch (error) {
          reject(error);
        }
      };
      (this.#state === 'pending' ? this.#reactions : microtasks).push(react);
    });
  }

  finally(action: () => void): ModelPromise {
    const passOn = (): ModelPromise => {
      action();
      return this;
    };
    return this.then(passOn, passOn);
  }

  #settle(state: 'fulfilled' | 'rejected', value: unknown): void {
    if (this.#state !== 'pending') return;
    this.#state = state;
    this.#value = value;
    microtasks.push(...this.#reactions);
  }
}
