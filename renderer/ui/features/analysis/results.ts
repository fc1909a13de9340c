// What workers find out about the scene.
import { signal } from '@preact/signals';
import { joinsInWorker, measureInWorker } from '../../../jobs/index.ts';
import { viewObjects } from '../../document/active-view.ts';
import { asyncComputed } from './async-computed.ts';
import { analysedObjects } from './state.ts';

export const density = signal(1);

export const measures = asyncComputed(
  'Measuring',
  () => [analysedObjects.value, density.value] as const,
  (input, control) => measureInWorker(...input, control),
);

export const joins = asyncComputed('Finding joins', () => viewObjects.value, joinsInWorker);
