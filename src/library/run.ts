import type { Select } from '../engine/file-run.js';
import { type Event, ROOT_ID } from '../model/event.js';
import { formatPlace } from '../model/place.js';
import type { FileResult, Status } from '../model/result.js';
import { LocalLane } from '../pool/local-lane.js';
import {
  flatten,
  type Labels,
  type Result,
  runResult,
  toResult,
  type Wording,
} from '../reporters/flat.js';
import { Reader } from '../reporters/reader.js';
import type { Collector } from '../results/collector.js';
import { Reporting } from '../suite/reporting.js';
import { findSuite, runSuite } from '../suite/suite.js';
import { type Flags, resolveFlags } from './options.js';

/** A case that has yet to run. */
export type Upcoming = Pick<Result, 'name' | 'ancestors' | 'file' | 'at'>;

type Callback = (result: Result) => unknown;

export interface RunOptions extends Flags {
  /** Only the cases that it accepts are run and reported. It gets their names untranslated. */
  readonly filter?: (upcoming: Upcoming) => unknown;
  readonly before?: (upcoming: Upcoming) => unknown;
  /** Called for every case, after the callback for its status. */
  readonly after?: Callback;
  readonly pass?: Callback;
  readonly fail?: Callback;
  readonly err?: Callback;
  readonly pending?: Callback;
  readonly unassertive?: Callback;
  readonly labels?: Partial<Labels> & { readonly err?: string };
  /** Goes before the message of each failed assertion. */
  readonly assertionMessagePrefix?: string;
}

/** Runs pages and scripts in this process, and resolves to a result for each case. */
export async function run(
  paths: string | readonly string[] = [],
  runOptions: RunOptions = {},
): Promise<Result[]> {
  const {
    filter,
    before,
    after,
    pass,
    fail,
    err,
    pending,
    unassertive,
    labels,
    assertionMessagePrefix,
    ...flags
  } = runOptions;
  const { options, settings } = resolveFlags(flags);
  const reader = new Reader(settings);
  const wording: Wording = {
    reader,
    labels: { error: labels?.err, ...labels },
    prefix: assertionMessagePrefix,
  };
  const byStatus: Partial<Record<Status, Callback>> = {
    pass,
    fail,
    error: err,
    pending,
    unassertive,
  };
  const thrown: unknown[] = [];

  function notify(event: Event, collector: Collector): void {
    if ((event.type !== 'start' && event.type !== 'end') || event.id === ROOT_ID) return;
    const [file, ...lineage] = event.id
      .split('.')
      .map((_, index, parts) => collector.peek(parts.slice(0, index + 1).join('.')));
    const result = lineage.pop();
    if (!file || !result || (event.type === 'start' ? event.isGroup : event.isShell)) return;
    const ancestors = [file, ...lineage.filter((each) => each !== undefined)];
    const flat = toResult(file as FileResult, result, ancestors, wording);
    if (event.type === 'start')
      before?.({ name: flat.name, ancestors: flat.ancestors, file: flat.file, at: flat.at });
    else for (const callback of [byStatus[flat.status], after]) callback?.(flat);
  }

  const select: Select | undefined =
    filter &&
    ((node, ancestors) => {
      const [file, ...names] = [...ancestors, node].map(({ head }) => head.description.text);
      return (
        !node.isGroup &&
        Boolean(
          filter({
            name: names.pop() ?? '',
            ancestors: names,
            file: file ?? '',
            at: formatPlace(node.head.at),
          }),
        )
      );
    });
  const reporting = new Reporting(options, reader, settings.root);
  const outcome = await runSuite(findSuite([paths].flat(), options, settings.root), {
    openLocalLane: (lane) => new LocalLane({ ...lane, select, shared: true }),
    onFile: reporting.file,
    onEvent(event, collector) {
      try {
        notify(event, collector);
      } catch (error) {
        // Thrown on from here, it would leave the running case's hooks undone.
        thrown.push(error);
      }
    },
  });
  reporting.end(outcome);
  if (thrown.length > 0) throw thrown[0];
  return [
    ...outcome.files.flatMap((file) => flatten(file, wording)),
    ...outcome.problems.map((each) => runResult(each, wording)),
  ];
}
