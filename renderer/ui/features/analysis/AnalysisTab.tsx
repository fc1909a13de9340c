// Measures and joins of the selection.
import type { JSX } from 'preact';
import type { Join } from '../../../../core/analysis/joins.ts';
import type { Smooth } from '../../../../core/geometry/analysis/enforce.ts';
import { subtract } from '../../../../core/geometry/vector.ts';
import { attempt, joinConstraints, objectWithId, scene, select, selection } from '../../document/state.ts';
import { NumberField } from '../../widgets/fields/NumberField.tsx';
import { formatNumber } from '../../widgets/fields/numbers.ts';
import { Readout, Section } from '../../widgets/fields/Section.tsx';
import { isSameJoin } from '../modeling/join-constraints.ts';
import { makeJoins, releaseJoins, SMOOTH_CLASSES } from '../modeling/joins.ts';
import { JOIN_STYLES } from './overlays/joins.ts';
import { density, joins, measures } from './results.ts';
import { analysedObjects } from './state.ts';

const MAX_JOINS_LISTED = 60;

const listed = (numbers: readonly number[]): string => numbers.map((number) => formatNumber(number, 5)).join(',  ');

/** Short enough for a third of the panel, with rounding noise shown as 0. */
function matrixEntry(value: number, diagonal: number): string {
  const size = Math.abs(value);
  if (size <= 1e-9 * diagonal) return '0';
  return size >= 1e6 || size < 1e-3 ? value.toExponential(2) : formatNumber(value, 3);
}

function Measures(): JSX.Element {
  const { result, error, pending } = measures.value;
  const { unit } = scene.value;
  if (!result) return <p class="hint">{error ?? 'Measuring…'}</p>;
  const { bounds, length, area, volume, mass, centroid, inertia } = result;
  const amount = (value: number, power: string): string => formatNumber(value) + (unit ? ` ${unit}${power}` : '');
  return (
    <div class="measures" aria-busy={pending}>
      {bounds && (
        <Readout label="Size">
          {subtract(bounds.max, bounds.min)
            .map((side) => formatNumber(side, 4))
            .join(' × ')}
        </Readout>
      )}
      {length > 0 && <Readout label="Length">{amount(length, '')}</Readout>}
      {area > 0 && <Readout label="Area">{amount(area, '²')}</Readout>}
      {area > 0 && <Readout label="Volume">{volume === null ? 'Not closed' : amount(volume, '³')}</Readout>}
      {centroid && <Readout label="Centroid">{listed(centroid)}</Readout>}
      <NumberField label="Density" value={density.value} above={0} onCommit={(value) => (density.value = value)} />
      {mass !== null && <Readout label="Mass">{formatNumber(mass)}</Readout>}
      {inertia && (
        <Readout label="Inertia">
          <div class="matrix">
            {inertia.flatMap((row, i) =>
              row.map((number, j) => <span key={3 * i + j}>{matrixEntry(number, inertia[i][i])}</span>),
            )}
          </div>
        </Readout>
      )}
    </div>
  );
}

/** By how much the join misses the first class that it lacks. */
function defectText({ holds, defects }: Join): string {
  const missed = SMOOTH_CLASSES.find((name) => !holds.includes(name));
  if (!missed) return 'No defect';
  const size = formatNumber(missed === 'G1' ? (defects.G1 * 180) / Math.PI : defects[missed], 3);
  return {
    C0: `${size} apart`,
    G1: `Bends by ${size}°`,
    C1: `Off C¹ by ${size}`,
    G2: `Off G² by ${size}`,
    C2: `Off C² by ${size}`,
  }[missed];
}

function JoinRow({ join }: { join: Join }): JSX.Element {
  const names = [join.a, join.b].map(({ object }) => objectWithId(object)?.name).join(' – ');
  const { label, color } = JOIN_STYLES[join.continuity];
  const constraints = joinConstraints.value.filter((constraint) => isSameJoin(constraint, join));
  const geometricClass = constraints[0]?.continuity.endsWith('2') ? 'G2' : 'G1';

  function enforce({ currentTarget: menu }: { currentTarget: HTMLSelectElement }): void {
    const wanted = menu.value as Smooth | 'release';
    menu.value = '';
    void attempt(() => (wanted === 'release' ? releaseJoins(constraints) : makeJoins([join], wanted)));
  }

  return (
    <li>
      <b style={{ background: color }}>{label}</b>
      <button onClick={() => select([...new Set([join.a.object, join.b.object])])}>
        <span>{names}</span>
        <span class="hint">{defectText(join)}</span>
      </button>
      <select aria-label={`Enforce a class on ${names}`} onChange={enforce}>
        <option value="">{constraints.length > 0 ? 'Held' : 'Make'}</option>
        {SMOOTH_CLASSES.map((name) => (
          <option key={name} value={name}>
            {JOIN_STYLES[name].label}
          </option>
        ))}
        {constraints.length > 0 && <option value="release">Release</option>}
      </select>
      {join.factor !== undefined && (
        <NumberField
          label={`Factor k of ${names}`}
          prefix="k ="
          value={join.factor}
          above={0}
          onCommit={(factor) => void attempt(() => makeJoins([join], geometricClass, factor))}
        />
      )}
    </li>
  );
}

function Joins(): JSX.Element {
  const { result, error, pending } = joins.value;
  const ids = new Set(analysedObjects.value.map(({ id }) => id));
  const own = result?.filter(({ a, b }) => ids.has(a.object) || ids.has(b.object));
  if (!own?.length) return <p class="hint">{own ? 'No ends or edges meet.' : (error ?? 'Finding joins…')}</p>;
  return (
    <>
      <ul class="joins" aria-label="Joins" aria-busy={pending}>
        {own.slice(0, MAX_JOINS_LISTED).map((join) => (
          <JoinRow key={`${join.a.at} ${join.a.object}`} join={join} />
        ))}
      </ul>
      {own.length > MAX_JOINS_LISTED && (
        <p class="hint">{own.length - MAX_JOINS_LISTED} more. Select objects to list theirs.</p>
      )}
    </>
  );
}

export function AnalysisTab(): JSX.Element {
  if (analysedObjects.value.length === 0) return <p class="empty">Add a curve or a surface to measure it.</p>;
  return (
    <>
      <Section title={selection.value.objects.length > 0 ? 'Measures of the selection' : 'Measures of the scene'}>
        <Measures />
      </Section>
      <Section title="Joins">
        <Joins />
      </Section>
    </>
  );
}
