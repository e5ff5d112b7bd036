// Vitest compiles the code of its own threads, and not of those that a test starts. Ours borrow its Vite.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

interface Environment {
  init(): Promise<void>;
  readonly runner: { import(file: string): Promise<unknown> };
}

/** The part of Vite, 6 or later, that is used here. */
interface Vite {
  readonly rolldownVersion?: string;
  resolveConfig(config: object, command: 'serve'): Promise<object>;
  createRunnableDevEnvironment(name: string, config: object, context: object): Environment;
}

let environment: Promise<Environment> | undefined;

/** Imports a file through the Vite of the Vitest that `caller` sees. The project's plugins and aliases do not apply. */
export async function importWithVite(file: string, caller: string): Promise<unknown> {
  environment ??= start(caller);
  return (await environment).runner.import(file);
}

async function start(caller: string): Promise<Environment> {
  const vite: Vite = createRequire(createRequire(caller).resolve('vitest/package.json'))('vite');
  const thread = { consumer: 'server', dev: { moduleRunnerTransform: true }, resolve: { external: true } };
  const config = await vite.resolveConfig(
    {
      configFile: false,
      envDir: false,
      logLevel: 'silent',
      [vite.rolldownVersion ? 'oxc' : 'esbuild']: { target: `node${process.versions.node}` },
      environments: { thread },
    },
    'serve',
  );
  const started = vite.createRunnableDevEnvironment('thread', config, { hot: false, runnerOptions: { hmr: false } });
  await started.init();
  return started;
}

/** Vite rewrites what `import()` is given as a path from the project's root, which is `folder` or one above it. */
export function fromViteUrl(specifier: string, folder: string): string {
  if (specifier.startsWith('/@id/')) return specifier.slice('/@id/'.length);
  if (!specifier.startsWith('/')) return specifier;
  const path = specifier.replace(/^\/@fs|\?.*/g, '');
  for (let root = folder; ; root = dirname(root)) {
    if (existsSync(join(root, path)) || root === dirname(root)) return pathToFileURL(join(root, path)).href;
  }
}
