import { randomUUID } from 'node:crypto';

/** A name that no other trial has. Its file lies in the default folder, as a user's does, until the next trial sweeps it. */
export const freshName = (): string => `bench ${randomUUID()}`;
