import type { Scene } from '../../scene/types.ts';

interface Unit {
  readonly flag: number;
  readonly names: readonly string[];
  /** The scene's unit that stands in for it, and how many of those it is. */
  readonly unit: NonNullable<Scene['unit']>;
  readonly size: number;
}

export const UNITS: readonly Unit[] = [
  { flag: 1, names: ['INCH', 'IN'], unit: 'in', size: 1 },
  { flag: 2, names: ['MM'], unit: 'mm', size: 1 },
  { flag: 4, names: ['FT'], unit: 'ft', size: 1 },
  { flag: 5, names: ['MI'], unit: 'ft', size: 5280 },
  { flag: 6, names: ['M'], unit: 'm', size: 1 },
  { flag: 7, names: ['KM'], unit: 'km', size: 1 },
  { flag: 8, names: ['MIL'], unit: 'in', size: 1e-3 },
  { flag: 9, names: ['UM'], unit: 'mm', size: 1e-3 },
  { flag: 10, names: ['CM'], unit: 'cm', size: 1 },
  { flag: 11, names: ['UIN'], unit: 'in', size: 1e-6 },
];
