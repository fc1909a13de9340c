// What an operation that spans clicks shows of its result.
import { computed, signal } from '@preact/signals';
import type { Curve } from '../../../core/geometry/types.ts';
import type { Vec3 } from '../../../core/geometry/vector.ts';
import { createObject } from '../../../core/scene/create.ts';
import { operation } from './operation.ts';

export interface Preview {
  readonly curve?: Curve;
  readonly points: readonly Vec3[];
  /** Where a click would put the next point. */
  readonly next?: Vec3;
}

export const preview = signal<Preview | undefined>(undefined);

export const previewObjects = computed(() =>
  preview.value?.curve ? [createObject(preview.value.curve, { id: 'draft' })] : [],
);

operation.subscribe(() => (preview.value = undefined));
