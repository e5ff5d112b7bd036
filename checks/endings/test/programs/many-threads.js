// Starts thread after thread, so that every slot of the table is used again.
import { Mutex } from '@heddle/mutex';
import { isAlive } from '@heddle/native';
import { Thread } from '@heddle/thread';
import { answerOf } from '../support/patience.js';
import { leaveSlots } from '../support/slots.js';

const { threads, spare } = JSON.parse(process.argv[2]);
if (spare) leaveSlots(spare);

const first = new Mutex();
Thread.spawn((mutex) => void mutex.lock(), first).join();

/** Runs while the earlier threads' slots have live tenants again, itself among them. */
async function census(earlier) {
  const { isAlive, threadToken } = await import('@heddle/native');
  return { token: threadToken(), alive: earlier.filter(isAlive).length };
}

const tokens = [];
let takenForAlive = 0;
while (tokens.length < threads) {
  const thread = Thread.spawn(census, tokens);
  const { token, alive } = thread.join();
  await thread.terminate();
  tokens.push(token);
  takenForAlive += alive + Number(isAlive(token));
}

const firstHolder = answerOf(() => first.tryLock());
console.log(JSON.stringify({ distinctTokens: new Set(tokens).size, takenForAlive, firstHolder }));
