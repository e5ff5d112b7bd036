// The calls of the recipe's store that the recipe's own server does not make. The test puts `store.mjs` beside this file.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { setImmediate as turn } from 'node:timers/promises';
import express from 'express';
import { rateLimit } from 'express-rate-limit';
import { SharedStore } from './store.mjs';

const HOUR = 3_600_000;
const storeCalled = (name) => new SharedStore(`${name} ${process.pid}`);

const store = storeCalled('hourly');
const limiter = rateLimit({ windowMs: HOUR, limit: 2, store, keyGenerator: () => 'ada', skipFailedRequests: true });
const app = express().use(limiter);
app.get('/', (_request, response) => response.end());
const server = app.listen(0, '127.0.0.1');
await once(server, 'listening');

async function statusOf(path) {
  const closed = once(server, 'request').then(([, response]) => once(response, 'close'));
  const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`);
  await Promise.all([response.text(), closed]);
  return response.status;
}

// A failed request is taken off the count again.
const statuses = [];
for (const path of ['/missing', '/missing', '/missing', '/', '/', '/']) statuses.push(await statusOf(path));
assert.deepEqual(statuses, [404, 404, 404, 200, 200, 429]);

const { totalHits, resetTime } = await limiter.getKey('ada');
assert.equal(totalHits, 2);
assert.equal(Math.round((resetTime - Date.now()) / HOUR), 1);

await limiter.resetKey('ada');
assert.equal(await limiter.getKey('ada'), undefined);
assert.equal(await statusOf('/'), 200);
server.close();

// A count never stays below zero.
for (let i = 0; i < 3; i++) store.decrement('ada');
assert.equal(store.increment('ada').totalHits, 1);

// A window ends, and a late decrement does not reach into the next one.
const brief = storeCalled('brief');
brief.init({ windowMs: 5 });
brief.increment('ada');
while (brief.get('ada')) await turn();
brief.decrement('ada');
assert.equal(brief.increment('ada').totalHits, 1);

// Each limiter has counts of its own.
brief.resetAll();
assert.equal(store.get('ada').totalHits, 1);
store.resetAll();
assert.equal(store.get('ada'), undefined);

console.log('ok');
