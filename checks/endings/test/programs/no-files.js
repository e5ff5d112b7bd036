// Uses up this process's file descriptors, of which a thread's event loop needs a few.
import { execFileSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { devNull } from 'node:os';
import { attemptThread } from '../support/attempt.js';
import { answerOf } from '../support/patience.js';

const { form, spare } = JSON.parse(process.argv[2]);
execFileSync('prlimit', [`--pid=${process.pid}`, '--nofile=128']);

const files = [];
while (answerOf(() => files.push(openSync(devNull))) !== 'EMFILE');
for (const file of files.splice(0, spare)) closeSync(file);
const starved = await attemptThread(form);

for (const file of files) closeSync(file);
console.log(JSON.stringify([starved, await attemptThread(form)]));
