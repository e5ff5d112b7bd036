// Lowers this process's own limit on threads to fewer than it has.
import { execFileSync } from 'node:child_process';
import { attemptThread } from '../support/attempt.js';

const NOBODY = 65534;

execFileSync('prlimit', [`--pid=${process.pid}`, '--nproc=1']);
// The limit does not bind root.
if (process.getuid() === 0) process.setuid(NOBODY);

const form = JSON.parse(process.argv[2]);
console.log(JSON.stringify([await attemptThread(form), await attemptThread(form)]));
