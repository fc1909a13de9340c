import { host, run } from './headless-editor.ts';
import { beforeEach, expect, test } from 'vitest';
import { findJoins } from '../../../core/analysis/joins.ts';
import { openFile } from '../../../renderer/ui/document/files.ts';
import { joinConstraints, notice, scene, select, selection } from '../../../renderer/ui/document/state.ts';
import { translation } from '../../../renderer/ui/features/modeling/transform-delta.ts';
import { withTransforms } from '../../../renderer/ui/features/modeling/transform-selection.ts';

beforeEach(async () => {
  await run('Bézier Patch', 'Bézier Patch', 'Select All', 'Make C¹');
  select([scene.value.objects[0].id]);
});

test('a held join follows a transform that is typed', () => {
  const moved = withTransforms(scene.value, selection.value.objects, () => translation([0, 1, 0]));
  expect(findJoins(moved.objects)).toMatchObject([{ continuity: 'C1' }]);
});

test('holds are saved, and one that names no object is refused', async () => {
  const held = joinConstraints.value;
  await run('Save', 'Release Joins');
  const text = new TextDecoder().decode(host.write.mock.lastCall![1]);
  const open = (content: string) => openFile({ name: 'b.evalmesh', path: 'b', bytes: Buffer.from(content) });
  host.askToSave.mockResolvedValue('discard');
  await open(text);
  expect([held.length, joinConstraints.value]).toEqual([1, held]);
  await expect(open(text.replace('"object": "', '"object": "lost-'))).rejects.toThrow('no object with the id "lost-');
});

// Ids are used again, so a hold that outlived its object would seize the next one.
test.each(['Delete', 'Convert to Hermite', 'Add Round Hole', 'Raise Degree'])(
  '%s lets go of a join, and Undo holds it again',
  async (command) => {
    await run(command);
    expect([joinConstraints.value, notice.value]).toEqual([[], undefined]);
    await run('Undo');
    expect(joinConstraints.value).toHaveLength(1);
  },
);
