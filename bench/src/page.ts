import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { glibVersion, redisVersion } from './needs.ts';
import { published } from './report.ts';
import type { RowResult } from './row.ts';
import { sizeChart } from './size-chart.ts';

const START = '<!-- figures:start -->';
const END = '<!-- figures:end -->';

export function machine(): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const hardware = `${cpus()[0]?.model.trim() ?? 'unknown processor'}, ${availableParallelism()} cores, ${memory}`;
  return `${hardware}; ${type()} ${process.arch}; Node ${process.versions.node}`;
}

/** The installed version of each peer. */
function peers(): string {
  const manifest = (folder: string) =>
    JSON.parse(readFileSync(new URL(`${folder}/package.json`, import.meta.url), 'utf8'));
  const names = Object.keys(manifest('..').dependencies).filter((name) => !name.startsWith('@heddle/'));
  const versions = names.map((name) => `${name} ${manifest(`../node_modules/${name}`).version}`);
  const programs = Object.entries({ GLib: glibVersion(), Redis: redisVersion() }).filter(([, version]) => version);
  return [...versions, ...programs.map((program) => program.join(' '))].join(', ');
}

/** Rewrites what lies between the markers of `performance.md` in the folder, and draws its chart beside it. */
export function writePage(folder: URL, all: RowResult[], command: string): void {
  const results = all.filter(({ row }) => !row.inSeries);
  const series = all.filter(({ row }) => row.inSeries);
  const path = new URL('performance.md', folder);
  const page = readFileSync(path, 'utf8');
  const [start, end] = [page.indexOf(START), page.indexOf(END)];
  if (start < 0 || end < start) throw new Error(`performance.md needs the lines ${START} and ${END}, in that order`);

  const figures = [
    `Measured by \`${command}\` on ${machine()}.`,
    `Peers: ${peers()}.`,
    published(results),
    ...(series.length > 0 ? ['![The time of a pool task by its size](sizes.svg)'] : []),
  ];
  writeFileSync(path, [page.slice(0, start) + START, ...figures, page.slice(end)].join('\n\n'));
  if (series.length > 0) writeFileSync(new URL('sizes.svg', folder), sizeChart(series));
}
