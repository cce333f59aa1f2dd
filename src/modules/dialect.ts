import { currentCase } from '../engine/context.js';
import { isScript } from '../model/job.js';
import { formatOf } from './format.js';
import { canBeRequired } from './graph.js';
import { findModule } from './resolve.js';

const answers = new Map<string, boolean>();

/**
 * Whether the running file is a script that Jest would run as CommonJS. All that it imports is then
 * required. Everything else gets real ES modules. One way for a whole run means one instance of
 * each module, and of each package that has builds for both.
 */
export function runsAsCommonJs(): boolean {
  const running = currentCase()?.run.absolute;
  if (running === undefined || !isScript(running)) return false;
  let answer = answers.get(running);
  if (answer === undefined) {
    const file = findModule(running);
    const format = file && formatOf(file);
    answer = format === 'commonjs' || (format === 'loose' && canBeRequired(file ?? running));
    answers.set(running, answer);
  }
  return answer;
}
