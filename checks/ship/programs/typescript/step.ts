export const STEP: number = 10;
