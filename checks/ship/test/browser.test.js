import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { withEverything } from '../src/project.js';
import { library, tool } from '../src/tools.js';

const ISOLATION = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

const project = await withEverything('page');
const build = await project.attempt([...tool('vite'), 'build']);
const browser = await library('playwright-core').chromium.launch({
  executablePath: process.env.CHROMIUM ?? (await project.run(['sh', '-c', 'command -v chromium'])),
  args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'],
});
afterAll(() => browser.close());

/** Serves the built page with these headers, and gives the result of one of its scenes. */
async function play(scene, headers) {
  const server = createServer(({ url }, response) => {
    const file = project.path(`dist${url}`);
    if (!existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, { ...headers, 'Content-Type': url.endsWith('.js') ? 'text/javascript' : 'text/html' });
    response.end(readFileSync(file));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());

  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const crash = new Promise((_, reject) => page.on('pageerror', reject));
  const result = page
    .goto(`http://127.0.0.1:${server.address().port}/index.html`)
    .then(() => page.evaluate((name) => globalThis.scenes[name](), scene));
  return Promise.race([result, crash]);
}

test('Vite builds the page with no warning and no import of Node', () => {
  expect(build).toMatchObject({ status: 0, stderr: '' });
  const scripts = readdirSync(project.path('dist/assets'));
  expect(scripts).toHaveLength(2);
  for (const script of scripts) {
    const code = readFileSync(project.path(`dist/assets/${script}`), 'utf8');
    expect(code).not.toMatch(/(import|from|require)\s*\(?["'`]node:|browser-external/);
  }
});

test('the page and two workers share locks and bytes', async () => {
  const { queued, ...seen } = await play('sharing', ISOLATION);
  const reply = { steady: true, text: 'weft', shared: true };
  expect(seen).toEqual({ backend: 'atomics', counts: [3, 3], replies: [reply, reply] });
  expect(queued).toEqual([{ place: expect.any(Number) }, queued[0]]);
});

test('a blocking wait on the page is refused, and names the async form', async () => {
  const refusal = { code: 'ERR_CANNOT_BLOCK', message: expect.stringMatching(/(wait|pop)Async/) };
  expect(await play('blocking', ISOLATION)).toEqual([refusal, refusal, refusal]);
});

test('without isolation, the error names the two headers', async () => {
  const message = expect.stringMatching(new RegExp(Object.keys(ISOLATION).join('.*')));
  expect(await play('making', {})).toEqual(Array(6).fill({ code: 'ERR_NOT_SHARED', message }));
});

test.each([
  ['with', ISOLATION],
  ['without', {}],
])('the trees and bytes work %s isolation', async (_, headers) => {
  expect(await play('trees', headers)).toEqual({ keys: [1, 2, 3], count: 2, hex: '61' });
});
