import { X } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Place } from '../../../../core/errors.ts';
import { attempt } from '../../document/state.ts';
import { statusMessage } from '../../document/tasks.ts';
import { goTo } from '../program/source-state.ts';
import { discardTrial, editedArray, refusal } from './editing.ts';
import { mainObject } from './state.ts';

export function PlaceButton({ place, label }: { place?: Place; label?: string }): JSX.Element | null {
  if (!place?.line) return null;
  return (
    <button class="source-link" data-kind={label} onClick={() => goTo(place)}>
      {label ? `${label} ${place.line}` : `${place.file}:${place.line}`}
    </button>
  );
}

export function CopyArrayButton({ object }: { object: number }): JSX.Element {
  async function copy(): Promise<void> {
    await navigator.clipboard.writeText(editedArray(object));
    statusMessage.value = 'Copied the array';
  }
  return (
    <button class="button" onClick={() => attempt(copy)}>
      Copy Array
    </button>
  );
}

/** Says why a change is only in the picture. */
export function Refusal(): JSX.Element | null {
  if (!refusal.value) return null;
  const { reason, place } = refusal.value;
  return (
    <div class="refusal" role="alert">
      <p>
        {reason} <PlaceButton place={place} />
      </p>
      {mainObject.value !== undefined && <CopyArrayButton object={mainObject.value} />}
      <button class="icon-button" aria-label="Discard the change" title="Discard the change" onClick={discardTrial}>
        <X size={16} aria-hidden />
      </button>
    </div>
  );
}
