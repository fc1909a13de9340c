// Dragging the weights of the selected points.
import { computed, signal } from '@preact/signals';
import { setWeights } from '../../../../core/geometry/handles.ts';
import type { Vec2 } from '../../../../core/geometry/vector.ts';
import { changeObjects } from '../../../../core/scene/edits/objects.ts';
import type { Scene } from '../../../../core/scene/types.ts';
import { edit, history, scene } from '../../document/state.ts';
import { type Operation, typedNumber } from '../../viewport/operation.ts';
import type { Pane } from '../../viewport/pane.ts';
import { formatNumber, parseNumber } from '../../widgets/fields/numbers.ts';
import { selectedHandles } from './handles.ts';
import { enforceConstraints } from './join-constraints.ts';
import { shouldSnap } from './snapping.ts';
import { groupByObject, withCoincident } from './transform-selection.ts';

const PIXELS_PER_DOUBLING = 70;

export const weightedHandles = computed(() => selectedHandles.value.filter(({ weight }) => weight));

/** Multiplies the weights, which keeps them positive. Points that are shared keep their ratio, so edges stay together. */
export function weightSetter(): (weight: number) => void {
  const from = scene.value;
  const first = weightedHandles.value.at(-1)!.weight!;
  const handles = groupByObject(withCoincident(weightedHandles.value).filter(({ weight }) => weight));

  function scaled(wanted: number): Scene {
    const changed = changeObjects(from, handles.keys(), (object) => {
      const weights = new Map(handles.get(object.id)!.map(({ key, weight }) => [key, (weight! / first) * wanted]));
      return { ...object, geometry: setWeights(object.geometry, weights) };
    });
    return enforceConstraints(changed, handles.keys());
  }
  return (weight) => edit('Change Weight', () => scaled(weight), { gesture: handles });
}

export function dragWeights(pane: Pane, start?: Vec2): Operation {
  const before = history.value;
  const setTo = weightSetter();
  const first = weightedHandles.value.at(-1)!.weight!;
  const typed = signal('');
  let origin = start;

  return {
    pane: pane.index,
    hint: () =>
      `Weight ${typed.value ? `[${typed.value}]` : formatNumber(weightedHandles.value.at(-1)?.weight ?? 1, 3)} · Right: more, left: less · Ctrl: by doublings · Type a weight · Esc: cancel`,
    move(pointer) {
      origin ??= pointer.at;
      const doublings = Math.log2(Math.abs(first)) + (pointer.at[0] - origin[0]) / PIXELS_PER_DOUBLING;
      const size = 2 ** (shouldSnap(pointer) ? Math.round(doublings) : doublings);
      if (!typed.value) setTo(Math.sign(first) * Number(size.toPrecision(3)));
    },
    key: (event) => typedNumber(typed, event),
    finish: () => typed.value && setTo(parseNumber(typed.value, { above: 0 })),
    cancel: () => (history.value = before),
  };
}
