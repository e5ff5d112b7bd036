import { figuresOf, formatAmount } from './figures.ts';
import type { RowResult } from './row.ts';
import { COLOURS, label, svg } from './svg.ts';

const PLOT = { left: 80, right: 780, top: 44, bottom: 400 };
const LINES = [COLOURS.blue, COLOURS.orange, '#6e7781'];

/** An SVG with a line for each contestant of a series: its time against the payload's size, both on logarithmic scales. */
export function sizeChart(series: RowResult[]): string {
  const lines = series[0]!.outcomes.map(({ contestant }, i) => ({
    name: contestant.name,
    points: series.flatMap(({ row, outcomes }) => {
      const time = figuresOf(outcomes[i]!)?.median;
      return time === undefined ? [] : [{ size: row.work.size!, time }];
    }),
  }));
  const times = lines.flatMap(({ points }) => points.map(({ time }) => Math.log10(time)));
  const [low, high] = [Math.floor(Math.min(...times)), Math.floor(Math.max(...times)) + 1];
  const [least, most] = [series[0]!, series.at(-1)!].map(({ row }) => Math.log2(row.work.size!)) as [number, number];
  const x = (size: number): number =>
    Math.round(PLOT.left + ((Math.log2(size) - least) / (most - least)) * (PLOT.right - PLOT.left));
  const y = (time: number): number =>
    Math.round(PLOT.bottom - ((Math.log10(time) - low) / (high - low)) * (PLOT.bottom - PLOT.top));

  const grid = Array.from({ length: high - low + 1 }, (_, i) => 10 ** (low + i)).flatMap((time) => [
    `<path d="M${PLOT.left} ${y(time)}H${PLOT.right}" stroke="${COLOURS.grid}"/>`,
    label(PLOT.left - 8, y(time) + 4, 'end', formatAmount(time, 'ns').replace(/\.0+/, '')),
  ]);
  const sizes = series.map(({ row }) => label(x(row.work.size!), PLOT.bottom + 20, 'middle', row.title));
  const drawn = lines.flatMap(({ name, points }, i) => [
    `<polyline points="${points.map(({ size, time }) => `${x(size)},${y(time)}`).join(' ')}" fill="none" stroke="${LINES[i]}" stroke-width="2.5"/>`,
    `<rect x="${PLOT.right + 16}" y="${PLOT.top + 22 * i + 4}" width="16" height="4" fill="${LINES[i]}"/>`,
    label(PLOT.right + 40, PLOT.top + 22 * i + 10, 'start', name),
  ]);
  const caption = 'The time of a pool task that echoes a Buffer, by its size; lower is better.';
  return svg('The time of a pool task by its size', caption, PLOT.bottom + 36, [...grid, ...sizes, ...drawn]);
}
