// Decides what a press in a pane means, and hands the pointer and the keys to the operation under way.
import type { Vec2 } from '../../../core/geometry/vector.ts';
import { openMenu } from '../commands/Popup.tsx';
import { isTyping } from '../commands/shortcuts.ts';
import { contextMenu } from '../commands/table.ts';
import { handleAt } from '../editing/handles.ts';
import { boxSelect, clickSelect, hitAt, isSelected, selectHandles } from '../editing/selecting.ts';
import { selectionCentre, transform } from '../editing/transform.ts';
import { dragWeights } from '../editing/weights.ts';
import { attempt, selection } from '../state.ts';
import { trimHandleAt } from '../trims/handles.ts';
import { chooseTrimPoint, dragTrimPoint } from '../trims/trimming.ts';
import { activePane } from './cameras.ts';
import { gizmoKind, gizmoPartOf } from './Gizmo.tsx';
import { navigate, scroll } from './navigation.ts';
import {
  endOperation,
  type Operation,
  operation,
  type PointerState,
  settleOperation,
  startOperation,
} from './operation.ts';
import { paneAt, pixelsApart, pointer } from './pane.ts';

const [LEFT, RIGHT] = [0, 2];
/** Pixels of travel that make a press a drag. */
const SLACK = 4;

interface Press {
  readonly start: PointerState;
  readonly event: PointerEvent;
  readonly target: Element;
  /** Once it is a drag. */
  drag?: Operation;
}

const elements: HTMLElement[] = [];
let press: Press | undefined;

function stateOf(event: MouseEvent, index: number): PointerState {
  const { left, top } = elements[index].getBoundingClientRect();
  const at: Vec2 = [event.clientX - left, event.clientY - top];
  return { pane: paneAt(index), at, shift: event.shiftKey, control: event.ctrlKey || event.metaKey };
}

function editingDrag({ start, target }: Press): Operation {
  const { pane, at: from } = start;
  const handle = handleAt(pane, from);
  const trimPoint = trimHandleAt(pane, from);
  if (trimPoint) return dragTrimPoint(pane, trimPoint);
  if (target.closest('.weight')) return dragWeights(pane, from);
  const part = !handle && gizmoPartOf(target);
  if (part) return transform(gizmoKind.value!, { pane, from, pivot: selectionCentre.value!, ...part });
  if (!handle) return boxSelect(start);
  if (!isSelected(handle)) selectHandles([handle], start.shift);
  return transform('Move', { pane, from, pivot: handle.position });
}

function beginDrag(pressed: Press): Operation | undefined {
  const { start, event } = pressed;
  const looksAround = event.button !== LEFT || event.altKey;
  // Looking around leaves a curve that is being drawn as it is.
  if (looksAround || (event.pointerType === 'touch' && !handleAt(start.pane, start.at) && !gizmoPartOf(pressed.target)))
    return navigate(start.pane, start.at);
  if (operation.value) return undefined;
  startOperation(editingDrag(pressed));
  return operation.value;
}

function click({ start, event, target }: Press, end: PointerState): void {
  const current = operation.value;
  if (event.button === LEFT) {
    if (current?.click) current.click(end);
    else if (current) endOperation('finish');
    else if (trimHandleAt(start.pane, start.at)) chooseTrimPoint(trimHandleAt(start.pane, start.at));
    else if (!target.closest('.weight')) clickSelect(start);
  } else if (event.button === RIGHT) {
    if (current) return endOperation(current.click ? 'finish' : 'cancel');
    const handle = handleAt(start.pane, start.at);
    const id = hitAt(start.pane, start.at)?.object.id;
    if (handle ? !isSelected(handle) : id !== undefined && !selection.value.objects.includes(id)) clickSelect(start);
    openMenu(contextMenu(), [event.clientX, event.clientY]);
  }
}

function onMove(event: PointerEvent): void {
  const over = elements.findIndex((element) => element?.contains(event.target as Node));
  const current = operation.value;
  if (press) {
    const state = stateOf(event, press.start.pane.index);
    if (pixelsApart(state.at, press.start.at) > SLACK) press.drag ??= beginDrag(press);
    if (press.drag) pointer.value = undefined;
    (press.drag ?? current)?.move(state);
    return;
  }
  const index = current?.pane ?? over;
  const state = index < 0 ? undefined : stateOf(event, index);
  pointer.value = current ? undefined : state;
  if (!state) return;
  activePane.value = index;
  current?.move(state);
}

function onUp(event: PointerEvent): void {
  const released = press;
  press = undefined;
  if (!released) return;
  if (!released.drag) click(released, stateOf(event, released.start.pane.index));
  else if (released.drag === operation.value) endOperation('finish');
}

function end(how: 'finish' | 'cancel'): void {
  press = undefined;
  endOperation(how);
}

function onKey(event: KeyboardEvent): void {
  const current = operation.value;
  if (!current || isTyping(event.target) || document.querySelector('dialog[open], [role=menu]')) return;
  if (current.key?.(event)) return event.preventDefault();
  if (event.key === 'Escape' || event.key === 'Enter') end(event.key === 'Enter' ? 'finish' : 'cancel');
  // Only an operation that spans clicks lets other keys reach the commands, such as those for the views.
  else if (current.click) return;
  event.preventDefault();
}

/** A failure is shown, and gives up the operation. */
function guarded<E>(handle: (event: E) => void): (event: E) => void {
  return (event) =>
    void attempt(() => {
      try {
        handle(event);
      } catch (error) {
        end('cancel');
        throw error;
      }
    });
}

/** Listens until `signal` aborts. */
export function connectPane(element: HTMLElement, index: number, signal: AbortSignal): void {
  elements[index] = element;
  const onDown = (event: PointerEvent): void => {
    if (press) return;
    activePane.value = index;
    element.setPointerCapture(event.pointerId);
    press = { event, start: stateOf(event, index), target: event.target as Element };
  };
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    // A transform measures the pointer's travel with the camera that it began under.
    if (operation.value?.pane === undefined) scroll(paneAt(index), event, stateOf(event, index).at);
  };
  element.addEventListener('pointerdown', onDown, { signal });
  element.addEventListener('wheel', onWheel, { signal, passive: false });
  element.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
}

/** For all the panes together. */
export function connectInput(signal: AbortSignal): void {
  addEventListener('pointermove', guarded(onMove), { signal });
  addEventListener('pointerup', guarded(onUp), { signal });
  addEventListener('pointercancel', () => end('cancel'), { signal });
  addEventListener('keydown', guarded(onKey), { signal, capture: true });

  addEventListener('pointerdown', () => !press && settleOperation(), { signal });
  signal.addEventListener('abort', () => end('finish'));
}
