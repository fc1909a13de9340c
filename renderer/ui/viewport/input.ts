// Decides what a press in a pane means, and hands the pointer and the keys to the operation under way.
import type { Vec2 } from '../../../core/geometry/vector.ts';
import { finishDrag } from '../document/drag.ts';
import { attempt } from '../document/state.ts';
import { openMenu } from '../widgets/PopupMenu.tsx';
import { isTyping } from '../widgets/shortcuts.ts';
import { activePane } from './cameras.ts';
import type { ViewportOptions } from './extension.ts';
import { navigate, scroll } from './navigation.ts';
import { endOperation, type Operation, operation, type PointerState, startOperation } from './operation.ts';
import { paneAt, pixelDistance, pointer } from './pane.ts';

const LEFT = 0;
const RIGHT = 2;
/** Pixels of travel that make a press a drag. */
const DRAG_THRESHOLD_PIXELS = 4;

interface Press {
  readonly start: PointerState;
  readonly event: PointerEvent;
  readonly target: Element;
  readonly options: ViewportOptions;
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

function beginDrag({ start, event, target, options }: Press): Operation | undefined {
  const movesCamera =
    event.button !== LEFT ||
    event.altKey ||
    (event.pointerType === 'touch' && !options.extensions.some((extension) => extension.takesTouch?.(start, target)));
  // Moving the camera leaves a curve that is being drawn as it is.
  if (movesCamera) return navigate(start.pane, start.at);
  if (operation.value) return undefined;
  for (const extension of options.extensions.toReversed()) {
    const drag = extension.beginDrag?.(start, target);
    if (!drag) continue;
    startOperation(drag);
    return drag;
  }
  return undefined;
}

function click({ start, event, target, options }: Press, end: PointerState): void {
  const current = operation.value;
  if (event.button === LEFT) {
    if (current?.click) current.click(end);
    else if (current) endOperation('finish');
    else options.extensions.toReversed().some((extension) => extension.click?.(start, target));
  } else if (event.button === RIGHT) {
    if (current) return endOperation(current.click ? 'finish' : 'cancel');
    for (const extension of options.extensions) extension.beforeContextMenu?.(start);
    openMenu(options.contextMenu(), [event.clientX, event.clientY]);
  }
}

function onMove(event: PointerEvent): void {
  const over = elements.findIndex((element) => element?.contains(event.target as Node));
  const current = operation.value;
  if (press) {
    const state = stateOf(event, press.start.pane.index);
    if (pixelDistance(state.at, press.start.at) > DRAG_THRESHOLD_PIXELS) press.drag ??= beginDrag(press);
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
export function connectPane(element: HTMLElement, index: number, options: ViewportOptions, signal: AbortSignal): void {
  elements[index] = element;
  const onDown = (event: PointerEvent): void => {
    if (press) return;
    activePane.value = index;
    element.setPointerCapture(event.pointerId);
    press = { event, start: stateOf(event, index), target: event.target as Element, options };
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

  addEventListener('pointerdown', () => !press && finishDrag(), { signal });
  signal.addEventListener('abort', () => end('finish'));
}
