import { Box, ChevronDown, ChevronRight, Eye, EyeOff, Grid2x2, Image, type LucideIcon, Spline } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { GroupPath } from '../../../../core/scene/edits/groups.ts';
import type { Geometry } from '../../../../core/scene/types.ts';
import { TextField } from '../../widgets/fields/TextField.tsx';
import { renameGroup } from '../modeling/groups.ts';
import { renameObject, renamingId, setHidden } from '../modeling/objects.ts';
import { isExpanded, type Row, setExpanded } from './rows.ts';

export const ROW_HEIGHT = 26;
const INDENT = 14;
export const rowId = (index: number): string => `object-row-${index}`;

function iconOf({ kind }: Geometry): LucideIcon {
  if (kind === 'raster') return Image;
  return kind === 'primitives' ? Box : kind.endsWith('curve') ? Spline : Grid2x2;
}

const nameOf = ({ group, objects }: Row): string => group?.at(-1) ?? objects[0].name;

function NameEditor({ row }: { row: Row }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => box.current!.querySelector('input')!.focus(), []);
  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === 'Escape' || (key === 'Enter' && box.current!.querySelector('input')!.value.trim())) {
      box.current!.closest<HTMLElement>('[role=grid]')!.focus();
    }
  }
  return (
    <div ref={box} class="name-editor" onKeyDown={onKeyDown} onFocusOut={() => (renamingId.value = undefined)}>
      <TextField
        label={row.group ? 'Group name' : 'Object name'}
        prefix=""
        value={nameOf(row)}
        onCommit={(name) => (row.group ? renameGroup(row.group, name) : renameObject(row.key, name))}
      />
    </div>
  );
}

interface Props {
  readonly row: Row;
  readonly index: number;
  readonly selected: boolean;
  readonly onChoose: (index: number, event: MouseEvent) => void;
}

function Disclosure({ row, group }: { row: Row; group: GroupPath }): JSX.Element {
  const isOpen = isExpanded(row.key);
  const Chevron = isOpen ? ChevronDown : ChevronRight;
  function toggle(event: MouseEvent): void {
    event.stopPropagation();
    setExpanded(group, !isOpen);
  }
  return (
    <button
      class="disclosure"
      tabIndex={-1}
      aria-label={`${isOpen ? 'Collapse' : 'Expand'} ${nameOf(row)}`}
      onClick={toggle}
      onDblClick={(event) => event.stopPropagation()}
    >
      <Chevron size={14} aria-hidden />
    </button>
  );
}

export function OutlinerRow({ row, index, selected, onChoose }: Props): JSX.Element {
  const { key, depth, objects, group } = row;
  const name = nameOf(row);
  const hidden = objects.every((object) => object.hidden);
  const Icon = iconOf(objects[0].geometry);
  const Visibility = hidden ? EyeOff : Eye;
  return (
    <div
      id={rowId(index)}
      role="row"
      class={hidden ? 'hidden' : ''}
      style={{ height: `${ROW_HEIGHT}px`, paddingLeft: `${depth * INDENT}px` }}
      aria-rowindex={index + 1}
      aria-selected={selected}
      onContextMenu={(event) => selected || onChoose(index, event)}
    >
      <div role="gridcell" onClick={(event) => onChoose(index, event)} onDblClick={() => (renamingId.value = key)}>
        {group ? <Disclosure row={row} group={group} /> : <Icon size={14} aria-hidden />}
        {renamingId.value === key ? <NameEditor row={row} /> : <span title={name}>{name}</span>}
        {group && <small class="count">{objects.length}</small>}
      </div>
      <div role="gridcell">
        <button
          class="icon-button"
          tabIndex={-1}
          aria-label={`${hidden ? 'Show' : 'Hide'} ${name}`}
          onClick={() =>
            setHidden(
              objects.map(({ id }) => id),
              !hidden,
            )
          }
        >
          <Visibility size={14} aria-hidden />
        </button>
      </div>
    </div>
  );
}
