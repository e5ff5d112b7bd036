import { dispose } from '@heddle/common/dispose';
import { type Guard, HeddleError } from '@heddle/native';
import type { File } from './file.ts';
import { Hold } from './hold.ts';

class FileGuard {
  readonly #hold: Hold;
  readonly #label: string;

  constructor(hold: Hold, label: string) {
    this.#hold = hold;
    this.#label = label;
  }

  unlock(): void {
    if (this.#hold.end()) return;
    throw new HeddleError(
      'ERR_NOT_OWNER',
      `Cannot unlock ${this.#label}: the hold that this guard stood for is over. Unlock once for each lock.`,
    );
  }

  [dispose](): void {
    this.#hold.end();
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Guard <${this.#label}>`;
  }
}

export const guardOf = (hold: Hold, { label }: File): Guard => new FileGuard(hold, label) as FileGuard & Guard;

// V8 compiles a function at its first call, which takes more stack than an overflow leaves. So these are called now.
guardOf(new Hold({} as File, false), {} as File)[dispose]();
