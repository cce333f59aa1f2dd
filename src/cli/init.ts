import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { writeAtomically } from '../files/write.js';
import { message } from '../model/message.js';
import { DIST } from '../platform/package.js';
import type { Call } from './command.js';
import { out } from './console.js';

const STARTER = path.join(DIST, '..', 'starter');

/** Copies the starter page, its module and its German table, and overwrites nothing. */
export function init({ paths: [folder = 'specs'], root, reader }: Call): number {
  const names = readdirSync(STARTER, { recursive: true, encoding: 'utf8' }).filter((name) =>
    path.extname(name),
  );
  for (const name of names.sort()) {
    const file = path.join(folder, name);
    const exists = isTaken(path.resolve(root, file));
    if (!exists) writeAtomically(root, file, readFileSync(path.join(STARTER, name)));
    out.write(`${reader.say(message(exists ? 'cli.kept' : 'cli.created', { file }))}\n`);
  }
  out.write(`\n${reader.say(message('cli.nextStep'))}\n`);
  return 0;
}

/** A link that leads nowhere takes its name too. */
function isTaken(file: string): boolean {
  try {
    lstatSync(file);
    return true;
  } catch {
    return false;
  }
}
