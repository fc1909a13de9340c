import { ChevronDown } from 'lucide-preact';
import type { JSX } from 'preact';
import { ANALYSIS } from '../features/analysis/commands.ts';
import { BUILD_MENU, CURVE_MENU, DRAW_MENU, SURFACE_MENU } from '../features/modeling/add-commands.ts';
import { EDIT } from '../features/modeling/edit-commands.ts';
import { EDIT_POINTS } from '../features/modeling/select-commands.ts';
import { JOIN_MENU, SHAPE } from '../features/modeling/shape-commands.ts';
import { GIZMOS, SNAP } from '../features/modeling/transform-commands.ts';
import { PROGRAM } from '../features/program/commands.ts';
import { RECORDING } from '../features/recording/commands.ts';
import { DISPLAY_MODES, VIEW } from '../features/view/commands.ts';
import type { Command, CommandMenu } from '../widgets/command.ts';
import { CommandButton } from '../widgets/CommandButton.tsx';
import { openMenu, popupMenu } from '../widgets/PopupMenu.tsx';

type Groups = readonly (readonly Command[])[];

const VIEW_BUTTONS: Groups = [
  DISPLAY_MODES,
  [VIEW.net, ANALYSIS.hull, ANALYSIS.probe, ANALYSIS.combs, ANALYSIS.gaussian, ANALYSIS.zebra, ANALYSIS.joins],
  [VIEW.frameAll, VIEW.four],
];

function ButtonGroups({ groups }: { groups: Groups }): JSX.Element[] {
  return groups.map((group, i) => (
    <div class="button-group" key={i}>
      {group.map((command) => (
        <CommandButton key={command.label} command={command} />
      ))}
    </div>
  ));
}

function MenuButton({ menu }: { menu: CommandMenu }): JSX.Element {
  return (
    <button
      class="button plain"
      aria-haspopup="menu"
      aria-expanded={popupMenu.value?.menu === menu}
      onClick={({ currentTarget }) => openMenu(menu, currentTarget)}
    >
      {menu.icon && <menu.icon size={16} aria-hidden />}
      {menu.label}
      <ChevronDown size={12} aria-hidden />
    </button>
  );
}

export function Toolbar(): JSX.Element {
  return (
    <div class="toolbar" role="group" aria-label="Modelling">
      <ButtonGroups groups={[[EDIT.undo, EDIT.redo]]} />
      <div>
        {[DRAW_MENU, CURVE_MENU, SURFACE_MENU, BUILD_MENU, JOIN_MENU].map((menu) => (
          <MenuButton key={menu.label} menu={menu} />
        ))}
      </div>
      {!PROGRAM.back.disabledReason() && <CommandButton command={PROGRAM.back} labelled />}
      {!RECORDING.back.disabledReason() && <CommandButton command={RECORDING.back} labelled />}
      <span class="spacer" />
      <ButtonGroups groups={VIEW_BUTTONS} />
    </div>
  );
}

/** Runs down the side of the viewport. */
export function ToolRail(): JSX.Element {
  return (
    <div class="tool-rail" role="group" aria-label="Tools">
      <ButtonGroups groups={[GIZMOS, [EDIT_POINTS, SNAP], [SHAPE.insertKnot, SHAPE.raise, SHAPE.split]]} />
    </div>
  );
}
