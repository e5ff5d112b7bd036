import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { formatAmount, formatRatio, standingOf } from '../dist/figures.js';
import { writePage } from '../dist/page.js';
import { detail, failures, published, summary } from '../dist/report.js';

const outcome = (name, role, values, rest) => ({
  contestant: { name, role },
  samples: values.map((value) => ({ value })),
  stalled: 0,
  ...rest,
});

const result = (target, ...outcomes) => ({ row: { id: 'row', title: 'A & `b`', unit: 'ns', target }, outcomes });

const race = (target) =>
  result(
    target,
    outcome('Ours', 'subject', [100, 9, 10]),
    outcome('Slow', 'rival', [50]),
    outcome('Quick', 'rival', [10, 30], { stalled: 1 }),
    outcome('C', 'reference', [1]),
    outcome('Absent', 'reference', [], { skipped: 'needs a tool: install it' }),
  );

const unpadded = (text) => text.replace(/ +/g, ' ');

test('the ratio is of medians, against the best rival and never a reference', () => {
  expect(standingOf(race(2))).toMatchObject({ rivalName: 'Quick', ratio: 2 });
  expect(unpadded(summary([race(2)]))).toContain('| 10.0 ns | Quick, 20.0 ns | 2.00x | 2x | met |');
  expect(summary([race(2.1)])).toContain('short');
});

test('the detail shows spread, stalls and remedies', () => {
  const text = unpadded(detail(race(2)));
  expect(text).toContain('| Quick | 20.0 ns | 10.0 ns to 30.0 ns | | 1.00x | 2, and 1 stalled |');
  expect(text).toContain('skipped, needs a tool: install it');
  expect(failures(race(2))).toEqual([]);
});

test.each([
  ['was wrong once', outcome('Quick', 'rival', [1], { failed: 'Wrong sum' }), 'row, Quick: Wrong sum'],
  ['always stalled', outcome('Quick', 'rival', [], { stalled: 5 }), 'row, Quick: Every trial stalled'],
])('a rival that %s is a failure, not a win', (_, broken, message) => {
  const spoiled = result(1, outcome('Ours', 'subject', [10]), outcome('Slow', 'rival', [50]), broken);
  expect(summary([spoiled])).toContain('not measured');
  expect(failures(spoiled)).toEqual([message]);
});

test('figures keep three digits, and ratios round down', () => {
  const times = [0.5, 999.7, 1234, 2.5e7, 6e10].map((time) => formatAmount(time, 'ns'));
  expect(times).toEqual(['0.500 ns', '1.00 µs', '1.23 µs', '25.0 ms', '60.0 s']);
  expect([1.499, 1.15, 12.39, 0.0123].map(formatRatio)).toEqual(['1.49x', '1.15x', '12.3x', '0.012x']);
});

test('the page has the best rival and each published reference, and no target', () => {
  const { row, outcomes } = race(7);
  outcomes[3].contestant.isPublished = true;
  expect(
    unpadded(published([{ row, outcomes }]))
      .split('\n')
      .slice(2),
  ).toEqual(['| A & `b` | 10.0 ns | Quick, 20.0 ns | 2.00x |', '| | | C, 1.00 ns | 0.10x |']);
});

test('writing replaces only what lies between the markers', () => {
  const folder = mkdtempSync(join(tmpdir(), 'heddle-page-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [url, path] = [pathToFileURL(`${folder}/`), join(folder, 'performance.md')];
  const original = readFileSync(new URL('../../docs/performance.md', import.meta.url), 'utf8');
  writeFileSync(path, original);

  writePage(url, [race(7)], 'first command');
  writePage(url, [race(2)], 'second command');
  const page = readFileSync(path, 'utf8');
  const outside = (text) => text.replace(/figures:start.*figures:end/s, '');
  expect(outside(page)).toBe(outside(original));
  expect(page).toMatch(new RegExp(`second command.*Node ${process.versions.node}`));
  expect(page).not.toContain('first command');

  writeFileSync(path, 'No markers');
  expect(() => writePage(url, [race(2)], 'third command')).toThrow(/figures:start/);
});
