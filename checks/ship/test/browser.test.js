import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { chromium, firefox, listen, refusingProxy, webKit } from '../src/browsers.js';
import { withEverything } from '../src/project.js';
import { tool } from '../src/tools.js';

const ISOLATION = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };
const NAMES_HEADERS = expect.stringMatching(new RegExp(Object.keys(ISOLATION).join('.*')));

const project = await withEverything('page');
const build = await project.attempt([...tool('vite'), 'build']);
const proxy = refusingProxy();
const proxyPort = await listen(proxy);
afterAll(() => proxy.close().closeAllConnections());

/** Serves the built page with these headers, and gives the result of one of its scenes. */
async function play(browser, scene, headers) {
  const server = createServer(({ url }, response) => {
    const file = project.path(`dist${url}`);
    if (!existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, { ...headers, 'Content-Type': url.endsWith('.js') ? 'text/javascript' : 'text/html' });
    response.end(readFileSync(file));
  });
  const port = await listen(server);
  onTestFinished(() => server.close().closeAllConnections());
  return browser.visit(`http://127.0.0.1:${port}/index.html`, `scenes.${scene}()`);
}

async function expectRefusals(browser, headers, message) {
  expect(await play(browser, 'making', headers)).toEqual(Array(9).fill({ code: 'ERR_NOT_SHARED', message }));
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

describe.each([
  ['Chromium', chromium],
  ['Firefox', firefox],
  ['WebKit', webKit],
])('in %s', (_, launch) => {
  let browser;
  beforeAll(async () => {
    browser = await launch(proxyPort);
  });
  afterAll(() => browser?.close());

  test('the page and two workers share locks, a map and bytes', async () => {
    const { queued, ...seen } = await play(browser, 'sharing', ISOLATION);
    const reply = { steady: true, text: 'weft', shared: true };
    expect(seen).toEqual({ backend: 'atomics', counts: [3, 3, 3, 3, 3], replies: [reply, reply] });
    expect(queued).toEqual([{ place: expect.any(Number) }, queued[0]]);
  });

  test('a blocking wait on the page is refused, and names the async form', async () => {
    const refusal = { code: 'ERR_CANNOT_BLOCK', message: expect.stringMatching(/(wait|pop)Async/) };
    expect(await play(browser, 'blocking', ISOLATION)).toEqual([refusal, refusal, refusal]);
  });

  // Once WebKit is asked for shared memory, it gives it to every page.
  test.skipIf(launch === webKit)('without isolation, the error names the two headers', () =>
    expectRefusals(browser, {}, NAMES_HEADERS),
  );

  test.each([
    ['with', ISOLATION],
    ['without', {}],
  ])('the trees and bytes work %s isolation', async (_, headers) => {
    expect(await play(browser, 'trees', headers)).toEqual({ keys: [1, 2, 3], count: 2, hex: '61' });
  });
});

describe('in WebKit with no SharedArrayBuffer', () => {
  let browser;
  beforeAll(async () => {
    browser = await webKit(proxyPort, { hasSharedMemory: false });
  });
  afterAll(() => browser?.close());

  test('without isolation, the error names the two headers', () => expectRefusals(browser, {}, NAMES_HEADERS));

  test('with isolation, the error blames the browser', () =>
    expectRefusals(browser, ISOLATION, 'This browser has no SharedArrayBuffer.'));
});
