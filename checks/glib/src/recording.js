// A recording has a line for each call: its name and arguments, then ` = ` and GLib's answer if it gave one.

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';

export const SUBJECTS = ['tree', 'node', 'bytes'];

// As in judge/main.c.
const LONGEST_ANSWER = 32;
const DIGEST_LENGTH = 10;

export function recordingPath(subject) {
  return new URL(`../recording/${subject}.txt`, import.meta.url);
}

/** Words as one answer: their digest, if they are long. */
export function abridge(words) {
  const text = words.join(' ');
  if (text.length <= LONGEST_ANSWER) return text;
  return `#${createHash('sha256').update(text).digest('hex').slice(0, DIGEST_LENGTH)}`;
}

/**
 * Makes each recorded call on `calls`, whose methods return their answer as an array of words, and throws at the first
 * answer that is not GLib's. `expected(answer, name, args)` may adapt GLib's answer. Returns the names that were called.
 */
export function replay(subject, calls, expected = (answer) => answer) {
  const called = new Set();
  const lines = readFileSync(recordingPath(subject), 'utf8').trimEnd().split(/\r?\n/);
  for (const [index, line] of lines.entries()) {
    const [call, recorded = ''] = line.split(' = ');
    const [name, ...words] = call.split(' ');
    const args = words.map((word) => (/^-?\d+$/.test(word) ? Number(word) : word));
    const theirs = expected(recorded, name, args);
    const ours = (calls[name](...args) ?? []).join(' ');
    if (ours !== theirs) {
      throw new Error(`${subject}.txt:${index + 1}: to "${call}" GLib answers "${theirs}" and Heddle "${ours}"`);
    }
    called.add(name);
  }
  return called;
}
