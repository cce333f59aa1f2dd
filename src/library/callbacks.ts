import { type Event, ROOT_ID } from '../model/event.js';
import type { FileResult, Status } from '../model/result.js';
import { type Result, toResult, type Wording } from '../reporters/flat.js';
import type { Collector } from '../results/collector.js';

/** A case that has yet to run. */
export type Upcoming = Pick<Result, 'name' | 'ancestors' | 'file' | 'at'>;

type Callback = (result: Result) => unknown;

/** Each is called as a case starts or ends. What it returns is not waited for. */
export interface Callbacks {
  readonly before?: (upcoming: Upcoming) => unknown;
  /** Called for every case, after the callback for its status. */
  readonly after?: Callback;
  readonly pass?: Callback;
  readonly fail?: Callback;
  readonly err?: Callback;
  readonly pending?: Callback;
  readonly unassertive?: Callback;
}

/** Tells the callbacks of an event, if it is the start or end of a case that is reported. */
export function notify(
  { before, after, err, pass, fail, pending, unassertive }: Callbacks,
  event: Event,
  collector: Collector,
  wording: Wording,
): void {
  if ((event.type !== 'start' && event.type !== 'end') || event.id === ROOT_ID) return;
  if (event.type === 'start' ? event.isGroup || event.hidden : event.isShell) return;
  const byStatus: Partial<Record<Status, Callback>> = {
    pass,
    fail,
    error: err,
    pending,
    unassertive,
  };
  if (event.type === 'start' ? !before : !after && !Object.values(byStatus).some(Boolean)) return;

  const parts = event.id.split('.');
  const lineage = parts.map((_, index) => collector.peek(parts.slice(0, index + 1).join('.')));
  const own = lineage.pop();
  const ancestors = lineage.filter((each) => each !== undefined);
  if (!own || !ancestors[0]) return;
  const result = toResult(ancestors[0] as FileResult, own, ancestors, wording);
  if (event.type === 'start') {
    before?.({ name: result.name, ancestors: result.ancestors, file: result.file, at: result.at });
  } else {
    byStatus[result.status]?.(result);
    after?.(result);
  }
}
