/** Spins as many times as the scenario says, and takes no time. */
export class Spinner {
  #left = host.run.spins;

  spin(): boolean {
    return this.#left-- > 0;
  }

  rearm(): void {
    this.#left = host.run.spins;
  }

  succeed(): void {}
}
