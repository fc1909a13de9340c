import { Box, Eye, EyeOff, Grid2x2, Image, type LucideIcon, Spline } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Geometry, SceneObject } from '../../../../core/scene/types.ts';
import { TextField } from '../../widgets/fields/TextField.tsx';
import { renameObject, renamingId, setHidden } from '../modeling/objects.ts';

export const ROW_HEIGHT = 26;
export const rowId = (index: number): string => `object-row-${index}`;

function iconOf({ kind }: Geometry): LucideIcon {
  if (kind === 'raster') return Image;
  return kind === 'primitives' ? Box : kind.endsWith('curve') ? Spline : Grid2x2;
}

function NameEditor({ object }: { object: SceneObject }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => box.current!.querySelector('input')!.focus(), []);
  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === 'Escape' || (key === 'Enter' && box.current!.querySelector('input')!.value.trim())) {
      box.current!.closest<HTMLElement>('[role=grid]')!.focus();
    }
  }
  return (
    <div ref={box} class="name-editor" onKeyDown={onKeyDown} onFocusOut={() => (renamingId.value = undefined)}>
      <TextField label="Object name" prefix="" value={object.name} onCommit={(name) => renameObject(object.id, name)} />
    </div>
  );
}

interface Props {
  readonly object: SceneObject;
  readonly index: number;
  readonly selected: boolean;
  readonly onChoose: (index: number, event: MouseEvent) => void;
}

export function ObjectRow({ object, index, selected, onChoose }: Props): JSX.Element {
  const { id, name, hidden } = object;
  const Icon = iconOf(object.geometry);
  const Visibility = hidden ? EyeOff : Eye;
  return (
    <div
      id={rowId(index)}
      role="row"
      class={hidden ? 'hidden' : ''}
      style={{ height: `${ROW_HEIGHT}px` }}
      aria-rowindex={index + 1}
      aria-selected={selected}
      onContextMenu={(event) => selected || onChoose(index, event)}
    >
      <div role="gridcell" onClick={(event) => onChoose(index, event)} onDblClick={() => (renamingId.value = id)}>
        <Icon size={14} aria-hidden />
        {renamingId.value === id ? <NameEditor object={object} /> : <span title={name}>{name}</span>}
      </div>
      <div role="gridcell">
        <button
          class="icon-button"
          tabIndex={-1}
          aria-label={`${hidden ? 'Show' : 'Hide'} ${name}`}
          onClick={() => setHidden([id], !hidden)}
        >
          <Visibility size={14} aria-hidden />
        </button>
      </div>
    </div>
  );
}
