// What lies over the program's picture: the control nets and, while it is paused, the place where the pointer works.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Vec3 } from '../../../../core/geometry/vector.ts';
import { glNetOf, positionOf } from '../../../../core/legacy/inspect/nets.ts';
import type { Scene } from '../../../../core/scene/types.ts';
import { isWatched } from '../program/inspection.ts';
import { shownScene } from './picture.ts';
import { pressPicture, pressPoint, turnWheel } from './pointer.ts';
import { Projection } from './projection.ts';
import { chooseObjects, chosenHandle, chosenObjects, frame, isStill } from './state.ts';

/** More would hide the picture, and slow it. The chosen objects come first. */
const MAX_POINTS = 1500;
const MAX_LABELS = 64;

interface ShownNet {
  readonly object: number;
  readonly columns: number;
  readonly pixels: readonly (Vec3 | undefined)[];
}

function netsOf(scene: Scene, objects: Iterable<number>): ShownNet[] {
  const nets: ShownNet[] = [];
  let count = 0;
  for (const object of objects) {
    const shape = scene.objects[object];
    const net = shape && !shape.hidden && frame.value!.inspection.netCalls[object] && glNetOf(shape.geometry);
    if (!net) continue;
    const projection = new Projection(scene, shape);
    nets.push({
      object,
      columns: net.columns,
      pixels: net.points.map((point) => projection.toWindow(positionOf(point))),
    });
    count += net.points.length;
    if (count >= MAX_POINTS) break;
  }
  return nets;
}

function linesOf({ columns, pixels }: ShownNet): string {
  const line = (a?: Vec3, b?: Vec3): string => (a && b ? `M${a[0]} ${a[1]}L${b[0]} ${b[1]}` : '');
  return pixels
    .map((pixel, at) => line(pixel, pixels[at + columns]) + (at % columns ? line(pixel, pixels[at - 1]) : ''))
    .join('');
}

function Nets({ scene, box }: { scene: Scene; box: () => DOMRect }): JSX.Element {
  const { width, height } = scene.window!;
  const chosen = chosenObjects.value;
  const nets = netsOf(scene, new Set([...chosen, ...(isWatched.value ? scene.objects.keys() : [])]));
  const fit = (some: readonly ShownNet[]): boolean =>
    some.reduce((sum, { pixels }) => sum + pixels.length, 0) <= MAX_LABELS;
  const labelled = [nets, nets.filter(({ object }) => chosen.includes(object))].find(fit) ?? [];
  const handle = chosenHandle.value;

  // The chosen objects' points lie on top.
  const points = [...nets].reverse().flatMap((net) =>
    net.pixels.flatMap((pixel, index) => {
      if (!pixel) return [];
      const { object } = net;
      const isChosen = handle?.object === object && handle.index === index && handle.knots === undefined;
      const [x, y] = [`${(100 * pixel[0]) / width}%`, `${(100 * pixel[1]) / height}%`];
      return { object, index, x, y, isChosen, hasLabel: isChosen || labelled.includes(net) };
    }),
  );
  return (
    <svg aria-hidden>
      <svg viewBox={`0 0 ${width} ${height}`} preserveAspectRatio="none">
        {['casing', 'line'].map((kind) => (
          <path key={kind} class={kind} d={nets.map(linesOf).join('')} />
        ))}
      </svg>
      {points.map(
        ({ object, index, x, y, hasLabel }) =>
          hasLabel && (
            <text key={`label ${object} ${index}`} x={x} y={y} dx={8} dy={-7}>
              {frame.value!.labelOf(object, index)}
            </text>
          ),
      )}
      {points.map(({ object, index, x, y, isChosen }) => (
        <circle
          key={`${object} ${index}`}
          cx={x}
          cy={y}
          r={4.5}
          data-chosen={isChosen}
          onPointerDown={(press) => pressPoint(press, { object, index }, box())}
        />
      ))}
    </svg>
  );
}

export function Overlay(): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const [scene, takesPointer] = [shownScene.value, isStill.value];
  const window = scene?.window;
  const box = (): DOMRect => element.current!.getBoundingClientRect();
  // Keys must no longer reach the program.
  useLayoutEffect(() => {
    if (takesPointer && document.activeElement?.matches('canvas, body')) element.current!.focus();
  }, [takesPointer]);
  return (
    <div
      ref={element}
      class="workbench-overlay"
      role="group"
      aria-label="Paused frame"
      aria-hidden={!takesPointer}
      tabIndex={takesPointer ? 0 : undefined}
      style={{ '--window-width': window?.width, '--window-height': window?.height }}
      onPointerDown={(press) => scene && pressPicture(press, box())}
      onWheel={(event) => scene && turnWheel(event)}
      onContextMenu={(event) => event.preventDefault()}
      onKeyDown={(event) => event.key === 'Escape' && !event.defaultPrevented && chooseObjects([])}
    >
      {scene && <Nets scene={scene} box={box} />}
    </div>
  );
}
