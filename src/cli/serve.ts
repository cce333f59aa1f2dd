import { readConfig } from '../config/read.js';
import { combine } from '../config/settings.js';
import { message } from '../model/message.js';
import { summaryLine } from '../reporters/explain.js';
import { findSuite } from '../suite/suite.js';
import { startServer } from '../wiki/server/server.js';
import { Workshop } from '../wiki/server/workshop.js';
import type { Call } from './command.js';
import { err, out, printProblem } from './console.js';

const DEFAULT_PORT = 4280;

/** Serves the wiki, and keeps it up to date until Ctrl-C. */
export async function serve({
  paths,
  options,
  flags,
  root,
  reader,
  signal,
}: Call): Promise<number> {
  const workshop = new Workshop(findSuite(paths, options, root), {
    signal,
    findSuite: () => findSuite(paths, combine(readConfig(root), flags), root),
    warn: (problem) => printProblem(problem, reader),
    onRun: ({ verdict }) => err.write(`${summaryLine(verdict.counts, reader)}\n`),
  });
  err.write(`${reader.say(message('wiki.running'))}\n`);
  await workshop.start();
  if (signal.aborted) return 1;
  const server = await startServer(workshop, options.port ?? DEFAULT_PORT, err.write);
  out.write(`${reader.say(message('wiki.serving'))}\n${server.address}\n`);
  await workshop.watch();
  server.close();
  return 0;
}
