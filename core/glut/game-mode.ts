// Game mode: a window of the size that the program names, shown in place of its others.
import type { GlFunction } from '../gl/table.ts';
import { GLUT_CONSTANTS as GLUT, SCREEN } from './constants.ts';
import type { Windows } from './windows.ts';

export class GameMode {
  private wanted = { width: SCREEN.width, height: SCREEN.height, depth: 32, rate: 60 };

  constructor(private readonly windows: Windows) {}

  functions(): GlFunction[] {
    return [
      ['void glutGameModeString(const char *mode)', (mode: string) => this.ask(mode)],
      ['int glutEnterGameMode(void)', () => this.enter()],
      ['void glutLeaveGameMode(void)', () => this.leave()],
      ['int glutGameModeGet(GLenum what)', (what: number) => this.get(what)],
    ];
  }

  /** As in `800x600:32@60`. A part that is left out stays as it was. */
  private ask(mode: string): void {
    const part = (pattern: RegExp, last: number): number => Number(pattern.exec(mode)?.[1]) || last;
    const { width, height, depth, rate } = this.wanted;
    this.wanted = {
      width: part(/(\d+)x/i, width),
      height: part(/x(\d+)/i, height),
      depth: part(/:(\d+)/, depth),
      rate: part(/@(\d+)/, rate),
    };
  }

  private enter(): number {
    this.leave();
    return this.windows.openInFront(this.wanted).id;
  }

  private leave(): void {
    if (this.windows.front) this.windows.close(this.windows.front);
  }

  private get(what: number): number {
    const { wanted, windows } = this;
    const answers: Record<number, number> = {
      [GLUT.GLUT_GAME_MODE_POSSIBLE]: 1,
      [GLUT.GLUT_GAME_MODE_ACTIVE]: Number(windows.front !== undefined),
      [GLUT.GLUT_GAME_MODE_WIDTH]: wanted.width,
      [GLUT.GLUT_GAME_MODE_HEIGHT]: wanted.height,
      [GLUT.GLUT_GAME_MODE_PIXEL_DEPTH]: wanted.depth,
      [GLUT.GLUT_GAME_MODE_REFRESH_RATE]: wanted.rate,
    };
    return answers[what] ?? 0;
  }
}
