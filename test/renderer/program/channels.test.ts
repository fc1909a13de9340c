import { afterEach, expect, test, vi } from 'vitest';
import { InspectionChannel } from '../../../renderer/program/inspection-channel.ts';
import { MAX_FRAMES_IN_FLIGHT } from '../../../renderer/program/limits.ts';
import { SharedChannel } from '../../../renderer/program/shared-channel.ts';

afterEach(() => vi.restoreAllMocks());

/** The first wait is woken by a late notice, with nothing changed. The page answers during the second. */
function answerAfterFalseWaking(answer) {
  const page = vi.fn(answer);
  vi.spyOn(Atomics, 'wait').mockReturnValueOnce('ok').mockImplementationOnce(page);
  return page;
}

test('a late notice is not the end of console input', () => {
  const channel = new SharedChannel();
  answerAfterFalseWaking(() => channel.postText('42\n'));
  expect(channel.awaitText()).toBe('42\n');
});

test('a late notice makes no room for a frame', () => {
  const channel = new SharedChannel();
  for (let frame = 0; frame < MAX_FRAMES_IN_FLIGHT; frame++) channel.awaitRoomForFrame();
  const page = answerAfterFalseWaking(() => channel.frameShown());
  channel.awaitRoomForFrame();
  expect(page).toHaveBeenCalledOnce();
});

test('a late notice does not step a paused program', () => {
  const channel = new InspectionChannel();
  channel.setMode('paused');
  answerAfterFalseWaking(() => channel.step());
  channel.awaitStep(0);
  expect(channel.steps).toBe(1);
});
