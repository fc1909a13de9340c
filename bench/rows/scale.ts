// Scenes of many patches, in the library.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { library, median, milliseconds, type Row, type Rows, timed } from '../measure.ts';
import { quilt } from '../quilt.ts';

const RAYS = 200;

function picking(): Row {
  const scene = quilt(10_000);
  const times = Array.from({ length: RAYS }, (_, i) => {
    const origin = [0.37 * i + 0.1, 60 - 0.25 * i, 10] as const;
    return timed(() => {
      if (!library.pick(scene, { origin, direction: [0.05, 0.4, -1] })) throw new Error(`Ray ${i} missed.`);
    });
  });
  const result = `${milliseconds(median(times))}, each ray at another patch`;
  return { work: 'Picking among 10,000 patches', result, target: 'under 8 ms', met: median(times) < 8 };
}

async function roundTrip(count: number, folder: string): Promise<{ time: number; megabytes: number }> {
  const file = join(folder, `${count}.evalmesh`);
  writeFileSync(file, (await library.writeScene(quilt(count), file)).files[0].bytes);
  const runs = [1, 2, 3].map(() =>
    JSON.parse(
      execFileSync(process.execPath, [...process.execArgv, 'bench/round-trip.ts', file], { encoding: 'utf8' }),
    ),
  );
  if (runs[0].meshes !== count || !readFileSync(file).equals(readFileSync(`${file}.saved`))) {
    throw new Error(`The scene of ${count} patches did not come back whole.`);
  }
  return { time: median(runs.map(({ time }) => time)), megabytes: median(runs.map(({ megabytes }) => megabytes)) };
}

export const rows: Rows = async function* () {
  yield picking();
  const folder = mkdtempSync(join(tmpdir(), 'evalmesh-bench-'));
  try {
    const [small, large] = [await roundTrip(10_000, folder), await roundTrip(100_000, folder)];
    const [time, memory] = [large.time / small.time, large.megabytes / small.megabytes];
    const [ofSmall, ofLarge] = [small, large].map(
      (run) => `${milliseconds(run.time)} and ${run.megabytes.toFixed(0)} MB`,
    );
    yield {
      work: 'Opening, meshing and saving 100,000 patches',
      result: `${ofLarge}; 10,000 take ${ofSmall}: ${time.toFixed(1)}× the time and ${memory.toFixed(1)}× the memory`,
      target: 'at most 12×, and under 2 GB',
      met: time <= 12 && memory <= 12 && large.megabytes < 2000,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
};
