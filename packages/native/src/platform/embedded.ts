import type { Embedded } from '@heddle/common/scripts';
import { embedded } from '#embedded';

/** This package's script, which a thread that has no files loads before any other. */
export const nativeScript: Embedded = embedded;
