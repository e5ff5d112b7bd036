import { defineConfig } from 'vitest/config';
import shared from './vitest.config.js';

/**
 * For a package whose browser build renames properties. That build takes the tests too, less the `internalTests`,
 * which know more than the public classes.
 */
export function testBothBuilds(internalTests = []) {
  const source = { test: { ...shared.test, name: 'source' } };
  const browser = {
    resolve: { alias: { '../src/index.ts': `${shared.root}/dist/browser/index.js` } },
    test: { ...shared.test, name: 'browser build', server: {}, exclude: internalTests },
  };
  return defineConfig({ test: { projects: [source, browser] } });
}
