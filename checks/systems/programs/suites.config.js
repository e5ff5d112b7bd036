// config/vitest.config.js, for the stage.
import { OPENED, processesProject } from './node_modules/@heddle/check-support/processes/project.js';

const test = {
  include: ['{packages,checks}/*/test/**/*.test.{js,ts}'],
  // The stage has no Keyv, whose tests do not depend on the system.
  exclude: ['**/keyv.test.js'],
  pool: 'forks',
  maxWorkers: 2,
  testTimeout: 120_000,
  hookTimeout: 120_000,
  server: { deps: { external: [/\/dist\//], inline: [/@heddle\/(common|check-support)\//] } },
};

const include = OPENED.map((name) => `packages/${name}/test/*.test.{js,ts}`);

export default {
  test: { projects: [{ test: { ...test, name: 'threads' } }, processesProject({ ...test, include })] },
};
