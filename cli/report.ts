// Standard output is for results; everything here goes to standard error.
import { messageOf } from '../core/errors.ts';

export function reportFailure(error: unknown): void {
  console.error(process.env.EVALMESH_DEBUG ? error : `evalmesh: ${messageOf(error)}`);
  process.exitCode = 1;
}

export function reportWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(`warning: ${warning}`);
}
