import type { ComponentType } from 'preact';
import type { Scene } from '../../../core/scene/types.ts';
import type { CommandMenu } from '../widgets/command.ts';
import type { Operation, PointerState } from './operation.ts';
import type { Pane } from './pane.ts';

/**
 * What a feature adds to every pane. Later extensions are drawn on top, and get the pointer first.
 * `target` is the element that was pressed, which may be one of an extension's own.
 */
export interface ViewportExtension {
  /** Changes the scene that is drawn, such as by adding objects. It may read signals, and does not run as the camera moves. */
  decorateScene?(scene: Scene): Scene;
  /** SVG elements over the canvas, in the pane's pixels. */
  readonly SvgLayer?: ComponentType<{ pane: Pane }>;
  readonly HtmlLayer?: ComponentType<{ pane: Pane }>;
  /** The operation that a drag of the left button starts. Undefined leaves it to the next extension. */
  beginDrag?(start: PointerState, target: Element): Operation | undefined;
  /** Whether a finger that lands here edits. If not, it moves the camera. */
  takesTouch?(start: PointerState, target: Element): boolean;
  /** False leaves the click to the next extension. */
  click?(pointer: PointerState, target: Element): boolean;
  beforeContextMenu?(pointer: PointerState): void;
}

export interface ViewportOptions {
  readonly extensions: readonly ViewportExtension[];
  readonly contextMenu: () => CommandMenu;
  /** Opens from a pane's title. */
  readonly viewpointMenu: CommandMenu;
}
