// Validates each WGSL file of a folder with naga, and fails if any is invalid.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseWgsl, validate } from 'naga-wasm';

const folder = process.argv[2];
for (const name of readdirSync(folder)) {
  try {
    validate(parseWgsl(readFileSync(join(folder, name), 'utf8')));
  } catch (error) {
    console.log(`${name}: ${error.formatted ?? error}`);
    process.exitCode = 1;
  }
}
