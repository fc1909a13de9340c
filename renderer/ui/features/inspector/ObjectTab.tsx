import type { JSX } from 'preact';
import { activeObject, selection } from '../../document/state.ts';
import { MaterialSection } from './MaterialSection.tsx';
import { MeshSection } from './MeshSection.tsx';
import { PointSection } from './PointSection.tsx';
import { ShapeSection } from './ShapeSection.tsx';
import { TransformSection } from './TransformSection.tsx';
import './inspector.css';

export function ObjectTab(): JSX.Element {
  const object = activeObject.value;
  if (!object) return <p class="empty">Select an object to see and change its properties.</p>;
  const others = selection.value.objects.length - 1;
  return (
    <>
      <h2 class="inspected">
        {object.name}
        {others > 0 && <span class="hint"> and {others} more</span>}
      </h2>
      <PointSection />
      <ShapeSection object={object} />
      <TransformSection object={object} />
      <MeshSection object={object} />
      <MaterialSection object={object} />
    </>
  );
}
