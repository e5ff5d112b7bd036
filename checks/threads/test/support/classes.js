// Registered classes, and an entry that has them.
import { registerClass } from '@heddle/transfer';

export const calls = { constructed: 0 };

export class Point {
  constructor(x, y) {
    calls.constructed++;
    this.x = x;
    this.y = y;
  }

  get sum() {
    return this.x + this.y;
  }
}

export class Box {
  #content;

  constructor(content) {
    this.#content = content;
  }

  get content() {
    return this.#content;
  }

  put(content) {
    this.#content = content;
  }
}

export class QuotaError extends RangeError {
  constructor(used) {
    super('over quota');
    this.used = used;
  }
}

export class Tally extends Map {
  unit = 'kg';

  set() {
    throw new Error('A subclass must not be asked to fill itself');
  }
}

export class Tags extends Set {}
export class Row extends Array {}

for (const Class of [Point, QuotaError, Tally, Tags, Row]) registerClass(Class);
registerClass(Box, {
  encode({ content }) {
    if (content === 'refuses to go') throw new SyntaxError(content);
    return { content };
  },
  decode(data) {
    if (data.content === 'refuses to come') throw new SyntaxError(data.content);
    // What the data holds must be whole by now.
    return Object.assign(new Box(data.content), { seen: summary(data.content) });
  },
});

/** What a copy has in common with its original: classes, contents, and which objects are one. */
export function summary(root) {
  const ids = new Map();
  const lines = [];
  const show = (value) => {
    if (typeof value !== 'object' || value === null) return `${typeof value} ${String(value)}`;
    if (!ids.has(value)) ids.set(value, ids.size);
    return `#${ids.get(value)}`;
  };
  lines.push(show(root));
  for (const value of ids.keys()) {
    const entries = value instanceof Box ? [[value.content]] : Object.entries(value);
    if (value instanceof Map || value instanceof Set) entries.push(...value.entries());
    lines.push(`${value.constructor.name} ${value.message ?? value.length ?? ''} ${entries.flat().map(show)}`);
    // A long chain of boxes would otherwise take quadratic time.
    if (lines.length === 2000) break;
  }
  return lines.join('\n');
}

export default (value) => value;

export const throwBack = (value) => {
  throw value;
};
