// The chosen object's numbers: a control point with its weight, and the knots.
import type { JSX } from 'preact';
import { clamp } from '../../../../core/geometry/vector.ts';
import { shortestFloat } from '../../../../core/legacy/inspect/arguments.ts';
import { glNetOf, pointAt, positionOf } from '../../../../core/legacy/inspect/nets.ts';
import { type Handle, refusalOf } from '../../../../core/legacy/inspect/write-back.ts';
import { NumberField, VectorField } from '../../widgets/fields/NumberField.tsx';
import { beginGesture, roundedTo, setValues } from './editing.ts';
import { follow } from './pointer.ts';
import { CopyArrayButton, PlaceButton } from './Refusal.tsx';
import { chooseObjects, chosenHandle, editedScene, frame, mainObject } from './state.ts';

const tidy = (value: number): number => Number(shortestFloat(Math.fround(value)).toPrecision(7));

function KnotTrack({
  object,
  direction,
  knots,
}: {
  object: number;
  direction: number;
  knots: readonly number[];
}): JSX.Element {
  const name = `${'uv'[direction]} knot`;
  // The track is that of the program's own knots, so that it holds still while an end is dragged.
  const own = glNetOf(frame.value!.scene.objects[object].geometry)!.knots[direction];
  const [least, span] = [own[0], own.at(-1)! - own[0]];
  const limitsOf = (index: number): [number, number] => [knots[index - 1] ?? -Infinity, knots[index + 1] ?? Infinity];
  const handle = chosenHandle.value?.knots === direction ? chosenHandle.value : undefined;

  function onPress(press: PointerEvent, index: number): void {
    const gesture = beginGesture({ object, index, knots: direction });
    if (!gesture) return;
    const pixel = span / (press.currentTarget as HTMLElement).parentElement!.clientWidth;
    follow(press, {
      move: ([right]) =>
        gesture.update([clamp(gesture.start[0] + roundedTo(pixel, right * pixel), ...limitsOf(index))]),
      end: gesture.finish,
      cancel: gesture.cancel,
    });
  }
  const repeats = knots.map((knot, index) => index - knots.indexOf(knot));
  return (
    <div class="knots" role="group" aria-label={`${name}s`}>
      <span>{name}s</span>
      <div class="knot-track" style={{ '--stack': Math.max(...repeats) + 1 }}>
        {knots.map((knot, index) => (
          <button
            key={index}
            aria-label={`${name} ${index}`}
            aria-pressed={handle?.index === index}
            title={`[${index}] = ${tidy(knot)}`}
            style={{ left: `${clamp((100 * (knot - least)) / span, -2, 102)}%`, '--level': repeats[index] }}
            onPointerDown={(press) => onPress(press, index)}
            onClick={() => chooseObjects([object], { object, index, knots: direction })}
          />
        ))}
      </div>
      {handle && (
        <NumberField
          label={`Knot [${handle.index}]`}
          value={tidy(knots[handle.index])}
          min={limitsOf(handle.index)[0]}
          max={limitsOf(handle.index)[1]}
          onCommit={(value) => setValues(handle, [value])}
        />
      )}
    </div>
  );
}

function PointFields({ handle, point }: { handle: Handle; point: readonly number[] }): JSX.Element {
  const [position, weight] = [positionOf(point), point.at(3)];
  return (
    <>
      <VectorField
        label="Position"
        value={[tidy(position[0]), tidy(position[1]), tidy(position[2])] as const}
        onCommit={(moved, axis) =>
          setValues(
            handle,
            point.map((value, at) => (at === axis ? pointAt(moved, weight)[at] : value)),
          )
        }
      />
      {weight !== undefined && (
        <NumberField
          label="Weight"
          value={tidy(weight)}
          onCommit={(value) => setValues(handle, pointAt(position, value))}
        />
      )}
    </>
  );
}

export function NetTab(): JSX.Element {
  const [inspected, object] = [frame.value, mainObject.value];
  const call = object === undefined ? undefined : inspected?.inspection.netCalls[object];
  const net = call && glNetOf(editedScene.value!.objects[object!].geometry);
  if (!inspected || object === undefined || !net)
    return <p class="empty">Click a curve or surface in a paused frame, to see and change its control points.</p>;
  const chosen = chosenHandle.value;
  const handle = chosen && chosen.knots === undefined ? chosen : { object, index: 0 };
  const refusal = refusalOf(inspected, chosen ?? handle);
  return (
    <div class="net">
      <div class="net-point">
        <label class="field">
          <span>{inspected.nameOf(object)}</span>
          <select
            aria-label="Control point"
            value={handle.index}
            onChange={({ currentTarget }) => chooseObjects([object], { object, index: Number(currentTarget.value) })}
          >
            {net.points.map((_, index) => (
              <option key={index} value={index}>
                {inspected.labelOf(object, index)}
              </option>
            ))}
          </select>
        </label>
        <PointFields handle={handle} point={net.points[handle.index]} />
        <div class="net-actions">
          <CopyArrayButton object={object} />
          {refusal && <span>{refusal.reason}</span>}
          <PlaceButton place={refusal?.place} />
        </div>
      </div>
      <div>
        {net.knots.map((knots, direction) => (
          <KnotTrack key={direction} object={object} direction={direction} knots={knots} />
        ))}
      </div>
    </div>
  );
}
