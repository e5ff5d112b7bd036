import { defineConfig } from 'vitest/config';
import shared from '../../config/vitest.config.js';

const source = { test: { ...shared.test, name: 'source' } };

// The browser build renames properties, so it takes the tests that know only the public class.
const browser = {
  resolve: { alias: { '../src/index.ts': `${import.meta.dirname}/dist/browser/index.js` } },
  test: { ...shared.test, name: 'browser build', server: {}, exclude: ['test/{arrange,nodes,shortcuts}.test.js'] },
};

export default defineConfig({ test: { projects: [source, browser] } });
