import { Circle, Globe, Grid3x3, Grip, Maximize, Waypoints } from 'lucide-preact';
import type { JSX } from 'preact';
import { COMMANDS, runCommand } from './commands.ts';
import { gridSteps, MOST_STEPS, setGridSteps } from './view.ts';

const GROUPS = [
  { shaded: Circle, edges: Globe, wireframe: Grid3x3, points: Grip },
  { net: Waypoints, frame: Maximize },
];

export function Toolbar(): JSX.Element {
  const steps = gridSteps();
  return (
    <div role="toolbar" aria-label="View">
      {GROUPS.map((group, i) => (
        <div class="group" key={i}>
          {Object.entries(group).map(([id, Icon]) => {
            const { label, shortcut, checked } = COMMANDS[id];
            return (
              <button
                key={id}
                aria-label={label}
                title={`${label} (${shortcut})`}
                aria-pressed={checked?.()}
                onClick={() => runCommand(id)}
              >
                <Icon size={17} />
              </button>
            );
          })}
        </div>
      ))}
      {steps !== undefined && (
        <label>
          Grid steps
          <input
            type="range"
            min={1}
            max={MOST_STEPS}
            value={steps}
            onInput={(event) => setGridSteps(event.currentTarget.valueAsNumber)}
          />
          <span>{steps}</span>
        </label>
      )}
    </div>
  );
}
