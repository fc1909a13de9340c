// Refuses imports that run upward or in a circle.
import { PACKAGE_FOLDER } from '../platform/installation.ts';
import { layoutViolations } from './layout.ts';

const violations = await layoutViolations(PACKAGE_FOLDER, [
  'assets',
  'core',
  'renderer',
  'platform',
  'electron',
  'cli',
]);
if (violations.length > 0) {
  console.error(`${violations.join('\n')}\nImports point one way: see docs/architecture.md.`);
  process.exitCode = 1;
}
