// The properties of the selected objects, and of the scene.
import type { Feature } from '../feature.ts';
import { ObjectTab } from './ObjectTab.tsx';
import { SceneTab } from './SceneTab.tsx';

export const INSPECTOR_FEATURE: Feature = {
  inspectorTabs: [
    { title: 'Object', order: 10, Content: ObjectTab },
    { title: 'Scene', order: 30, Content: SceneTab },
  ],
};
