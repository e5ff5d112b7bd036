import { test } from 'vitest';
import { cases } from './cases.ts';

for (const [name, check] of Object.entries(cases)) test(name, { timeout: 120_000 }, check);
