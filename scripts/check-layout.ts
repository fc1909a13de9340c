// Refuses imports that run upward or in a circle, but for those whose report starts with a line of the baseline.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_FOLDER } from '../platform/installation.ts';
import { layoutViolations } from './layout.ts';

const FOLDERS = ['assets', 'core', 'renderer', 'platform', 'electron', 'cli'];
const BASELINE = join(PACKAGE_FOLDER, '.layout-baseline');

const known = existsSync(BASELINE) ? readFileSync(BASELINE, 'utf8').split('\n').filter(Boolean) : [];
const isKnown = (line: string): boolean => known.some((start) => line.startsWith(start));
const violations = (await layoutViolations(PACKAGE_FOLDER, FOLDERS)).filter((line) => !isKnown(line));
if (violations.length > 0) {
  console.error(`${violations.join('\n')}\nImports point one way: see docs/architecture.md.`);
  process.exitCode = 1;
}
