import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Surfaces } from '../src/surface.js';

function surfaceOf(text) {
  const folder = mkdtempSync(join(tmpdir(), 'heddle-api-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'index.d.ts');
  writeFileSync(file, text);
  return new Surfaces([file]).of(file);
}

test('a report has what exports mention, and nothing hidden', () => {
  const { report } = surfaceOf(`
    interface Options { speed: number }
    interface Secret { key: string }
    /** A comment. */
    declare class Loom { #private; protected open(): Secret; weave(options: Options): void }
    export { Loom as Frame };`);
  expect(report).toMatch(/export Frame.*weave\(options: Options\).*not exported.*speed: number/s);
  expect(report).not.toMatch(/Secret|private|comment/);
});

test('an export or a public member needs TSDoc', () => {
  const { undocumented } = surfaceOf(`
    /** Has it. */
    declare const told: 1;
    // Is not it.
    declare const bare: 1;
    /** Has it. */
    declare class Loom {
      /** Has it. */
      get size(): number;
      set size(size: number);
      private inner;
      weave(): void;
    }
    export { told, bare, Loom };`);
  expect(undocumented).toEqual(['Loom.weave', 'bare']);
});
