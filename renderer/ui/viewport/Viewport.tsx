import { effect, type ReadonlySignal } from '@preact/signals';
import { ChevronDown } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Scene } from '../../../core/scene/types.ts';
import { createRenderer } from '../../draw/index.ts';
import { onLightBackground } from '../document/active-view.ts';
import { attempt } from '../document/state.ts';
import { meshingProgress } from '../document/tasks.ts';
import { openMenu } from '../widgets/PopupMenu.tsx';
import { activePane, fourViews, standardViewOf } from './cameras.ts';
import type { ViewportOptions } from './extension.ts';
import { connectInput, connectPane } from './input.ts';
import { operation } from './operation.ts';
import { OrientationGizmo } from './OrientationGizmo.tsx';
import { sceneForPane, viewportScene } from './pane-scene.ts';
import { paneAt, paneSizes } from './pane.ts';
import './viewport.css';

function keepDrawing(canvas: HTMLCanvasElement, shown: ReadonlySignal<Scene>, signal: AbortSignal): void {
  const renderer = createRenderer(canvas, { onProgress: (fraction) => (meshingProgress.value = fraction) });
  const stop = effect(() => {
    const scene = shown.value;
    const frame = requestAnimationFrame(() => {
      void attempt(() => renderer.draw(scene));
      if (renderer.stats.frames === 1) performance.mark('scene-drawn');
    });
    return () => cancelAnimationFrame(frame);
  });
  signal.addEventListener('abort', () => {
    stop();
    meshingProgress.value = 1;
    renderer.dispose();
    // Browsers allow few contexts at once, and would drop the oldest, which is the main pane's.
    canvas.getContext('webgl')?.getExtension('WEBGL_lose_context')?.loseContext();
  });
}

/** Runs `connect` when the component appears, with a signal that aborts when it goes. */
function useConnection(connect: (signal: AbortSignal) => void): void {
  useLayoutEffect(() => {
    const controller = new AbortController();
    void attempt(() => connect(controller.signal));
    return () => controller.abort();
  }, []);
}

interface PaneProps {
  readonly index: number;
  /** What all the panes draw. */
  readonly content: ReadonlySignal<Scene>;
  readonly options: ViewportOptions;
}

function PaneView({ index, content, options }: PaneProps): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  useConnection((signal) => {
    const box = element.current!;
    const measure = (): void => {
      paneSizes[index].value = [box.clientWidth || 1, box.clientHeight || 1];
    };
    const observer = new ResizeObserver(measure);
    observer.observe(box);
    signal.addEventListener('abort', () => observer.disconnect());
    connectPane(box, index, options, signal);
    keepDrawing(box.querySelector('canvas')!, sceneForPane(content, index), signal);
  });

  const pane = paneAt(index);
  const title = standardViewOf(pane.camera) ?? (pane.camera.orthographic ? 'Orthographic' : 'Perspective');
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'ContextMenu' && !(event.shiftKey && event.key === 'F10')) return;
    event.preventDefault();
    const { left, top } = element.current!.getBoundingClientRect();
    openMenu(options.contextMenu(), [left + pane.size[0] / 2, top + pane.size[1] / 3]);
  }

  return (
    <div
      ref={element}
      class={fourViews.value && activePane.value === index ? 'pane active' : 'pane'}
      role="application"
      tabIndex={0}
      aria-label={`${title} view`}
      onFocusIn={() => (activePane.value = index)}
      onKeyDown={onKeyDown}
    >
      <canvas role="img" aria-label="The scene" />
      <svg class="overlay" aria-hidden>
        {options.extensions.map(({ SvgLayer }, i) => SvgLayer && <SvgLayer key={i} pane={pane} />)}
      </svg>
      <div class="overlay">
        {options.extensions.map(({ HtmlLayer }, i) => HtmlLayer && <HtmlLayer key={i} pane={pane} />)}
      </div>
      <button
        class="pane-title"
        aria-haspopup="menu"
        onPointerDown={(event) => event.stopPropagation()}
        onClick={({ currentTarget }) => openMenu(options.viewpointMenu, currentTarget)}
      >
        {title}
        <ChevronDown size={13} aria-hidden />
      </button>
      <OrientationGizmo pane={pane} />
    </div>
  );
}

export function Viewport(options: ViewportOptions): JSX.Element {
  const content = useMemo(() => viewportScene(options.extensions), [options.extensions]);
  useConnection(connectInput);
  const classes = [
    'viewport',
    fourViews.value && 'four',
    onLightBackground.value && 'on-light',
    operation.value?.click && 'picking',
  ];
  return (
    <div class={classes.filter(Boolean).join(' ')}>
      {(fourViews.value ? [0, 1, 2, 3] : [0]).map((index) => (
        <PaneView key={index} index={index} content={content} options={options} />
      ))}
    </div>
  );
}
