// Selecting, drawing and transforming in the viewport.
import type { JSX } from 'preact';
import { selection } from '../../document/state.ts';
import type { Operation, PointerState } from '../../viewport/operation.ts';
import type { Pane } from '../../viewport/pane.ts';
import type { Feature } from '../feature.ts';
import { ControlNets, Marquee, PreviewPoints } from './ControlNets.tsx';
import { handleAt, selectedHandles } from './handles.ts';
import { boxSelect, clickSelect, hitAt, isSelected, selectHandles } from './picking.ts';
import { selectionCentre, transformOperation } from './transform-operation.ts';
import { gizmoKind, gizmoPartOf, TransformGizmo } from './TransformGizmo.tsx';
import { dragWeights } from './weights.ts';

function ModelingLayer({ pane }: { pane: Pane }): JSX.Element {
  return (
    <>
      <TransformGizmo pane={pane} />
      <ControlNets pane={pane} />
      <PreviewPoints pane={pane} />
      <Marquee pane={pane} />
    </>
  );
}

function beginDrag(start: PointerState, target: Element): Operation {
  const { pane, at: from } = start;
  if (target.closest('.weight')) return dragWeights(pane, from);
  const handle = handleAt(pane, from);
  if (handle) {
    if (!isSelected(handle)) selectHandles([handle], start.shift);
    return transformOperation('Move', { pane, from, pivot: handle.position });
  }
  const part = gizmoPartOf(target);
  if (part) return transformOperation(gizmoKind.value!, { pane, from, pivot: selectionCentre.value!, ...part });
  return boxSelect(start);
}

function click(pointer: PointerState, target: Element): boolean {
  if (!target.closest('.weight')) clickSelect(pointer);
  return true;
}

/** The menu acts on the selection, so what was clicked must be in it. */
function beforeContextMenu(pointer: PointerState): void {
  const handle = handleAt(pointer.pane, pointer.at);
  const id = hitAt(pointer.pane, pointer.at)?.object.id;
  const isUnselected = handle ? !isSelected(handle) : id !== undefined && !selection.value.objects.includes(id);
  if (isUnselected) clickSelect(pointer);
}

export const MODELING_FEATURE: Feature = {
  viewport: {
    SvgLayer: ModelingLayer,
    beginDrag,
    takesTouch: ({ pane, at }, target) => Boolean(handleAt(pane, at) ?? gizmoPartOf(target)),
    click,
    beforeContextMenu,
  },
  statusHint() {
    if (selectedHandles.value.length > 0)
      return 'Drag to move · G, R, S: move, rotate, scale · U, V: select the row · Arrows: nudge';
    if (selection.value.objects.length > 0)
      return 'Drag a point or the gizmo · G, R, S: move, rotate, scale · Right-click: more';
    return 'Click or drag: select · Right-drag: orbit · Shift-right-drag: pan · Scroll: zoom · D: draw';
  },
};
