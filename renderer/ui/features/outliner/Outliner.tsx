import { computed, signal, useSignal } from '@preact/signals';
import { Search } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { clamp } from '../../../../core/geometry/vector.ts';
import { objectWithId, scene, select, selection } from '../../document/state.ts';
import type { CommandMenu } from '../../widgets/command.ts';
import { openMenu } from '../../widgets/PopupMenu.tsx';
import { renamingId, toggleObjects } from '../modeling/objects.ts';
import { OutlinerRow, ROW_HEIGHT, rowId } from './OutlinerRow.tsx';
import { filter, type Row, rows, setExpanded } from './rows.ts';
import './outliner.css';

const selectedIds = computed(() => new Set(selection.value.objects));

const idsOf = ({ objects }: Row): string[] => objects.map(({ id }) => id);
const isSelected = ({ objects }: Row): boolean => objects.every(({ id }) => selectedIds.value.has(id));

/** The keys of the row where a range chosen with Shift starts, and of the row chosen last. */
let anchor: string | undefined;
const lastChosen = signal<string | undefined>(undefined);

function choose(index: number, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void {
  const all = rows.value;
  const row = all[index];
  lastChosen.value = row.key;
  const from = shiftKey ? all.findIndex((one) => one.key === anchor && isSelected(one)) : -1;
  if (from >= 0) {
    const range = from <= index ? all.slice(from, index + 1) : all.slice(index, from + 1).reverse();
    return select([...new Set(range.flatMap(idsOf))]);
  }
  anchor = row.key;
  if (ctrlKey || metaKey) toggleObjects(idsOf(row));
  else select(idsOf(row));
}

/** The row chosen last, if it holds the active object. Otherwise the innermost that does. */
function activeRow(activeId: string | undefined): number {
  const holdsActive = ({ objects }: Row): boolean => objects.some(({ id }) => id === activeId);
  const chosen = rows.value.findIndex((row) => row.key === lastChosen.value && holdsActive(row) && isSelected(row));
  return chosen >= 0 ? chosen : rows.value.findLastIndex(holdsActive);
}

interface Props {
  readonly contextMenu: () => CommandMenu;
}

/** Only the rows in sight are in the page, so a scene may have any number of objects. */
function List({ contextMenu }: Props): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  const scrolled = useSignal(0);
  const listed = rows.value;
  const activeId = selection.value.objects.at(-1);
  const active = activeRow(activeId);
  const first = Math.floor(scrolled.value / ROW_HEIGHT);
  const inSight = listed.slice(first, first + Math.ceil(screen.height / ROW_HEIGHT) + 1);

  useLayoutEffect(() => {
    const box = list.current!;
    const renamed = renamingId.value && objectWithId(renamingId.value);
    if (renamed && renamed.group) setExpanded(renamed.group, true);
    if (active >= 0 && selectedIds.value.size < scene.value.objects.length)
      box.scrollTop = clamp(box.scrollTop, (active + 1) * ROW_HEIGHT - box.clientHeight, active * ROW_HEIGHT);
  }, [activeId, renamingId.value]);

  function onKeyDown(event: KeyboardEvent): void {
    const page = Math.floor(list.current!.clientHeight / ROW_HEIGHT);
    const by = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity }[event.key];
    if (event.target !== list.current) return;
    const group = listed[active]?.group;
    if (group && (event.key === 'ArrowLeft' || event.key === 'ArrowRight')) {
      event.preventDefault();
      setExpanded(group, event.key === 'ArrowRight');
    }
    if (!by) return;
    event.preventDefault();
    choose(clamp(active + by, 0, listed.length - 1), event);
  }

  function onContextMenu(event: MouseEvent): void {
    event.preventDefault();
    openMenu(contextMenu(), [event.clientX, event.clientY]);
  }

  return (
    <div
      ref={list}
      class="object-list"
      role="grid"
      tabIndex={0}
      aria-label="Objects"
      aria-multiselectable
      aria-rowcount={listed.length}
      aria-activedescendant={active >= first && active < first + inSight.length ? rowId(active) : undefined}
      onScroll={({ currentTarget }) => (scrolled.value = currentTarget.scrollTop)}
      onClick={({ target }) => target === list.current && select([])}
      {...{ onKeyDown, onContextMenu }}
    >
      <div role="rowgroup" style={{ height: `${listed.length * ROW_HEIGHT}px`, paddingTop: `${first * ROW_HEIGHT}px` }}>
        {inSight.map((row, i) => (
          <OutlinerRow key={row.key} row={row} index={first + i} selected={isSelected(row)} onChoose={choose} />
        ))}
      </div>
    </div>
  );
}

const anyListed = computed(() => rows.value.length > 0);

export function Outliner({ contextMenu }: Props): JSX.Element {
  return (
    <>
      <div class="panel-head">
        <label class="search">
          <Search size={14} aria-hidden />
          <input
            type="search"
            aria-label="Filter objects"
            placeholder="Filter objects"
            value={filter.value}
            onInput={({ currentTarget }) => (filter.value = currentTarget.value)}
          />
        </label>
      </div>
      {anyListed.value ? (
        <List contextMenu={contextMenu} />
      ) : (
        <p class="empty">
          {filter.value ? 'No object has such a name.' : 'Nothing here yet. Draw a curve, or add a shape.'}
        </p>
      )}
    </>
  );
}
