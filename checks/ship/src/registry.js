// A Verdaccio on loopback. It has no uplinks, so it serves what the rehearsal publishes and nothing else.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** Gives the server, its URL, and the environment in which npm and pnpm know of no other registry. */
export async function startRegistry(stage) {
  const { runServer } = createRequire(join(stage, 'package.json'))('verdaccio');
  const server = await runServer({
    self_path: stage,
    storage: join(stage, 'storage'),
    uplinks: {},
    packages: { '@heddle/*': { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const host = `//127.0.0.1:${server.address().port}/`;
  const url = `http:${host}`;
  // In place of the user's own file, which may hold a real token. Clients will not publish without some token.
  const userconfig = join(stage, 'npmrc');
  writeFileSync(userconfig, `@heddle:registry=${url}\n${host}:_authToken=none\naudit=false\nupdate-notifier=false\n`);
  const settings = Object.entries({ userconfig, registry: url, cache: join(stage, 'npm-cache') });
  const env = Object.fromEntries(
    settings.flatMap(([name, value]) => [
      [`npm_config_${name}`, value],
      [`NPM_CONFIG_${name.toUpperCase()}`, value],
    ]),
  );
  return { server, url, env };
}
