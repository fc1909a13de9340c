// Matrices as a textbook sets them: between brackets, with their names before them.
import type { ComponentChildren, JSX } from 'preact';
import { CUBIC_MATRICES, type CubicForm } from '../../../../core/geometry/operations/cubic-forms.ts';
import type { Grid } from '../../../../core/geometry/types.ts';
import { indices, type Vec3 } from '../../../../core/geometry/vector.ts';
import { attempt } from '../../document/state.ts';
import { NumberField } from '../../widgets/fields/NumberField.tsx';
import { formatNumber } from '../../widgets/fields/numbers.ts';
import { entryName } from '../modeling/notation.ts';
import { looksLikeMatrix, withPastedMatrix } from './pasted-matrix.ts';

function Matrix(props: {
  name: ComponentChildren;
  label: string;
  columns: number;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div class="named-matrix" role="group" aria-label={props.label}>
      <span>{props.name}</span>
      <div style={{ '--columns': props.columns }}>{props.children}</div>
    </div>
  );
}

export function BasisMatrix({ form }: { form: CubicForm }): JSX.Element {
  const divisor = form === 'b-spline' ? 6 : 1;
  return (
    <Matrix name={divisor === 1 ? 'M =' : 'M = ⅙'} label="M" columns={4}>
      {CUBIC_MATRICES[form].flat().map((value, at) => (
        <span key={at}>{formatNumber(value * divisor).replace('-', '−')}</span>
      ))}
    </Matrix>
  );
}

interface Props {
  readonly form: CubicForm;
  /** A curve's has one column. */
  readonly geometry: Grid<Vec3>;
  readonly onChange: (geometry: Grid<Vec3>) => void;
}

/** What each entry stands for, and then its numbers: a table for each coordinate of a surface, or one for a curve. */
export function GeometryMatrix({ form, geometry, onChange }: Props): JSX.Element {
  const isCurve = geometry[0].length === 1;
  const places = geometry.flatMap((row, i) => row.map((_, j) => (isCurve ? [i] : [i, j])));

  function cell(place: readonly number[], axis: number): JSX.Element {
    const [i, j = 0] = place;
    const set = (value: number): void => {
      const [x, y, z] = geometry[i][j].map((old, at) => (at === axis ? value : old));
      onChange(geometry.map((row, a) => row.map((old, b): Vec3 => (a === i && b === j ? [x, y, z] : old))));
    };
    function onPaste(event: ClipboardEvent): void {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      if (!looksLikeMatrix(text)) return;
      event.preventDefault();
      void attempt(() => onChange(withPastedMatrix(geometry, text, axis)));
    }
    const label = `${entryName(form, place)} ${'xyz'[axis]}`;
    return (
      <div key={`${place} ${axis}`} title={label} onPaste={onPaste}>
        <NumberField label={label} prefix="" value={geometry[i][j][axis]} onCommit={set} />
      </div>
    );
  }

  const numbers = isCurve ? (
    <Matrix name="=" label="G in x, y and z" columns={3}>
      {places.flatMap((place) => indices(3).map((axis) => cell(place, axis)))}
    </Matrix>
  ) : (
    indices(3).map((axis) => (
      <Matrix
        key={axis}
        name={
          <>
            G<sub>{'xyz'[axis]}</sub> =
          </>
        }
        label={`G in ${'xyz'[axis]}`}
        columns={4}
      >
        {places.map((place) => cell(place, axis))}
      </Matrix>
    ))
  );
  const names = (
    <Matrix name="G =" label="The entries of G" columns={geometry[0].length}>
      {places.map((place) => (
        <span key={String(place)}>{entryName(form, place)}</span>
      ))}
    </Matrix>
  );
  return isCurve ? (
    <>
      {names}
      {numbers}
    </>
  ) : (
    <>
      {numbers}
      {names}
    </>
  );
}
