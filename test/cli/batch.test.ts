import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseSize, parsePositive } from '../../cli/arguments.ts';
import { planJobs } from '../../cli/batch.ts';

const outputs = (...args: Parameters<typeof planJobs>) => planJobs(...args).map(({ output }) => output);

test('each input gets an output of its own', () => {
  expect(outputs(['a.bpt'], 'b.obj')).toEqual(['b.obj']);
  expect(outputs(['x/main.c', 'y/Main.cpp', '$&.bpt'], '{name}.glb')).toEqual(['main.glb', 'Main-2.glb', '$&.glb']);
  expect(outputs(['a.bpt', 'flag/'], 'out', '.png')).toEqual([join('out', 'a.png'), join('out', 'flag.png')]);
});

test('an output that cannot serve is refused with one that would', () => {
  expect(() => planJobs(['a', 'b'], 'all.stl')).toThrow('-o "{name}.stl"');
  expect(() => planJobs(['a'], 'out/')).toThrow('which format');
});

test('sizes and tolerances are checked', () => {
  expect([parseSize('640X480'), parsePositive('0,05')]).toEqual([{ width: 640, height: 480 }, 0.05]);
  for (const size of ['640', '0x5', '-1x4', '1.5x2']) expect(() => parseSize(size)).toThrow('800x600');
  expect(() => parseSize('1000000000x1')).toThrow('limit');
  for (const tolerance of ['0', '-1', 'NaN', 'Infinity', '']) expect(() => parsePositive(tolerance)).toThrow('above 0');
});
