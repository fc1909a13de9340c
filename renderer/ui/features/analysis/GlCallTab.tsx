// The call that draws the active object, and what its orders and strides mean on the net.
import { signal, useSignal } from '@preact/signals';
import { Check, Copy } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { transformPoint } from '../../../../core/geometry/matrix.ts';
import type { Vec3 } from '../../../../core/geometry/vector.ts';
import { activeObject, attempt } from '../../document/state.ts';
import type { Pane } from '../../viewport/pane.ts';
import { evaluatorMapsOf, glCallOf } from './gl-call.ts';

const MAX_LINES_SHOWN = 120;
const MAX_POINTS_NUMBERED = 64;
const TOKENS = /(\/\*.*?\*\/)|(\bgl[A-Z]\w*)|(\bGL_\w+)/;
const TOKEN_CLASSES = [undefined, 'comment', 'function', 'constant'];

const tabIsOpen = signal(false);

function abridged(text: string): string {
  const lines = text.split('\n');
  const skipped = lines.length - MAX_LINES_SHOWN;
  if (skipped > 1) lines.splice(MAX_LINES_SHOWN / 2, skipped, `    /* ${skipped} more lines, which Copy includes */`);
  return lines.join('\n');
}

/** Splitting on TOKENS gives plain text, then one entry for each of its groups, and so on in turn. */
function highlighted(code: string): (JSX.Element | string)[] {
  return code.split(TOKENS).map((token, index) => {
    const tokenClass = TOKEN_CLASSES[index % TOKEN_CLASSES.length];
    return token && tokenClass ? (
      <span key={index} class={tokenClass}>
        {token}
      </span>
    ) : (
      token
    );
  });
}

export function GlCallTab(): JSX.Element {
  const copied = useSignal<string | undefined>(undefined);
  useEffect(() => {
    tabIsOpen.value = true;
    return () => {
      tabIsOpen.value = false;
    };
  }, []);
  // The calls come after the points, which may fill many screens.
  const code = useRef<HTMLPreElement>(null);
  useEffect(() => void code.current?.scrollTo(0, code.current.scrollHeight), [activeObject.value?.id]);
  const text = activeObject.value && glCallOf(activeObject.value);
  if (!text) return <p class="empty">Select a spline curve or surface to see the OpenGL call that draws it.</p>;
  const copy = async (): Promise<void> => {
    await navigator.clipboard.writeText(text);
    copied.value = text;
  };
  const Icon = copied.value === text ? Check : Copy;
  return (
    <div class="call-tab">
      <pre ref={code} tabIndex={0} role="region" aria-label="C code">
        {highlighted(abridged(text))}
      </pre>
      <button class="button" onClick={() => void attempt(copy)}>
        <Icon size={14} aria-hidden /> Copy
      </button>
    </div>
  );
}

/** Each point bears its offset in the array, so that a stride can be read as the step from one to the next. */
export function Strides({ pane }: { pane: Pane }): JSX.Element | null {
  const object = tabIsOpen.value ? activeObject.value : undefined;
  const maps = object && !object.hidden ? evaluatorMapsOf(object.geometry) : undefined;
  if (!object || !maps) return null;
  const { net, orders, strides, size } = maps;
  const pixelOf = (point: Vec3): Vec3 => pane.project(transformPoint(object.transform, point)) ?? [-999, -999, 0];
  const sides = [net.map(([first]) => first), net[0]].slice(0, orders.length).map((side) => side.map(pixelOf));
  const points = net.flat();
  return (
    <svg class="strides" role="img" aria-label="Orders and strides on the net">
      {sides.map((side, at) => {
        const [x, y] = side[side.length - 1];
        const leftward = x < side[0][0] && x > 170;
        return (
          <g key={at} class={at ? 'along-v' : 'along-u'}>
            <polyline points={side.map((pixel) => pixel.slice(0, 2).join()).join(' ')} />
            <text x={x} y={y + 20 + 12 * at} text-anchor={leftward || x > pane.size[0] - 170 ? 'end' : 'start'}>
              {`${'uv'[at]}: order ${orders[at]}, stride ${strides[at]}`}
            </text>
          </g>
        );
      })}
      {points.length <= MAX_POINTS_NUMBERED &&
        points.map(pixelOf).map(([x, y], at) => (
          <text key={at} x={x + 7} y={y - 6}>
            {at * size}
          </text>
        ))}
    </svg>
  );
}
