// glEnable, glDisable and glIsEnabled.
import { ARRAYS, CAPABILITIES } from './state-tables.ts';
import { applyColorMaterial } from './color-material.ts';
import type { State } from './state.ts';
import { GlError, GL, enumName, type EnumName, type GlFunction } from './table.ts';

const CAPABILITY_NAMES = new Map([...CAPABILITIES, ...ARRAYS].map((name) => [GL[name as EnumName] as number, name]));

function capabilityOf(capability: number): string {
  const name = CAPABILITY_NAMES.get(capability);
  if (name) return name;
  throw new GlError(
    'GL_INVALID_ENUM',
    `${enumName(capability)} is not something to enable or disable. Remove the call.`,
  );
}

export function enableFunctions(state: State): GlFunction[] {
  function enable(capability: number, on: number): void {
    const name = capabilityOf(capability);
    if (name === 'GL_COLOR_MATERIAL') applyColorMaterial(state);
    state.set(name, [on]);
    state.enabledAt.set(name, state.location);
  }
  return [
    ['void glEnable(GLenum capability)', state.compilable((capability) => enable(capability, 1))],
    ['void glDisable(GLenum capability)', state.compilable((capability) => enable(capability, 0))],
    [
      'GLboolean glIsEnabled(GLenum capability)',
      state.notCompiled((capability: number) => state.number(capabilityOf(capability))),
    ],
  ];
}
