// Results as Markdown, padded so that the same text reads well in a terminal.

import { figuresOf, formatAmount, formatRatio, standingOf } from './figures.ts';
import type { Outcome, RowResult } from './row.ts';

export function table(header: string[], body: string[][]): string {
  const widths = header.map((title, i) => Math.max(title.length, ...body.map((cells) => cells[i]?.length ?? 0)));
  const line = (cells: string[]): string =>
    `| ${widths.map((width, i) => (cells[i] ?? '').padEnd(width)).join(' | ')} |`;
  return [header, widths.map((width) => '-'.repeat(width)), ...body].map(line).join('\n');
}

function remark({ samples, stalled, skipped, failed }: Outcome): string {
  if (skipped !== undefined) return `skipped, ${skipped}`;
  if (failed !== undefined) return 'FAILED';
  return stalled > 0 ? `${samples.length}, and ${stalled} stalled` : `${samples.length}`;
}

/** Every contestant of one row. */
export function detail(result: RowResult): string {
  const { row, outcomes } = result;
  const amount = (value?: number): string => (value === undefined ? '' : formatAmount(value, row.unit));
  const best = standingOf(result)?.rival.median;
  const body = outcomes.map((outcome) => {
    const figures = figuresOf(outcome);
    return [
      outcome.contestant.name,
      amount(figures?.median),
      figures ? `${amount(figures.least)} to ${amount(figures.most)}` : '',
      amount(figures?.cpu),
      figures && best ? formatRatio(best / figures.median) : '',
      remark(outcome),
    ];
  });
  const header = ['Contestant', 'Median', 'Spread', 'Processor', 'Ratio', 'Runs'];
  return `### ${row.title} (\`${row.id}\`)\n\n${table(header, body)}`;
}

/** One line for each row: the subject, its best rival, and the ratio against the target. */
export function summary(results: RowResult[]): string {
  const body = results.map((result) => {
    const { title, unit, target } = result.row;
    const standing = standingOf(result);
    const goal = target === undefined ? '' : `${target}x`;
    if (!standing) return [title, '', '', '', goal, 'not measured'];
    return [
      title,
      formatAmount(standing.subject.median, unit),
      `${standing.rivalName}, ${formatAmount(standing.rival.median, unit)}`,
      formatRatio(standing.ratio),
      goal,
      target === undefined ? '' : standing.ratio >= target ? 'met' : '**short**',
    ];
  });
  return table(['Work', 'Heddle', 'Best rival', 'Ratio', 'Target', 'Verdict'], body);
}

/** For readers: the subject beside its best rival, and beside each reference that `isPublished`. */
export function published(results: RowResult[]): string {
  const body = results.flatMap((result) => {
    const { title, unit } = result.row;
    const standing = standingOf(result);
    if (!standing) return [[title, 'not measured']];
    const ours = standing.subject.median;
    const beside = (name: string, median: number): string[] => [
      `${name}, ${formatAmount(median, unit)}`,
      formatRatio(median / ours),
    ];
    const references = result.outcomes.flatMap((outcome) => {
      const figures = outcome.contestant.isPublished && figuresOf(outcome);
      return figures ? [['', '', ...beside(outcome.contestant.name, figures.median)]] : [];
    });
    return [[title, formatAmount(ours, unit), ...beside(standing.rivalName, standing.rival.median)], ...references];
  });
  return table(['Work', 'Heddle', 'Peer', 'Ratio'], body);
}

/** Whether each contestant ran and was right, with no figures. */
export function smokeReport({ row, outcomes }: RowResult): string {
  const state = (outcome: Outcome): string => (figuresOf(outcome) ? 'ok' : remark(outcome));
  return outcomes.map((outcome) => `${row.id.padEnd(18)} ${outcome.contestant.name}: ${state(outcome)}`).join('\n');
}

/** What went wrong. A contestant that may stall must still finish once. */
export function failures({ row, outcomes }: RowResult): string[] {
  return outcomes
    .filter((outcome) => outcome.skipped === undefined && !figuresOf(outcome))
    .map(({ contestant, failed }) => `${row.id}, ${contestant.name}: ${failed ?? 'Every trial stalled'}`);
}
