// Opens, meshes and saves the scene named on the command line, and prints the time and the peak memory.
import { readFileSync, writeFileSync } from 'node:fs';
import { library } from './measure.ts';

const file = process.argv[2];
const start = performance.now();
const { scene } = library.readScene(readFileSync(file), file);
const meshes = library.tessellate(scene);
const [saved] = (await library.writeScene(scene, file)).files;
writeFileSync(`${file}.saved`, saved.bytes);
const time = performance.now() - start;
console.log(JSON.stringify({ time, megabytes: process.resourceUsage().maxRSS / 1024, meshes: meshes.length }));
