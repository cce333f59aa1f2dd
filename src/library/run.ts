import type { Select } from '../engine/file-run.js';
import { formatPlace } from '../model/place.js';
import { borrowLoaders } from '../modules/host.js';
import { LocalLane } from '../pool/local-lane.js';
import { flatten, type Labels, type Result, runResult } from '../reporters/flat.js';
import { Reader } from '../reporters/reader.js';
import { Reporting } from '../suite/reporting.js';
import { findSuite, runSuite } from '../suite/suite.js';
import { type Callbacks, notify, type Upcoming } from './callbacks.js';
import { type Flags, resolveFlags } from './options.js';

export type { Upcoming };

export interface RunOptions extends Flags, Callbacks {
  /** Only the cases that it accepts are run and reported. It gets their names untranslated. */
  readonly filter?: (upcoming: Upcoming) => unknown;
  readonly labels?: Partial<Labels> & { readonly err?: string };
  /** Goes before the message of each failed assertion. */
  readonly assertionMessagePrefix?: string;
}

/** The options that are no flags of the command line. */
const OWN_OPTIONS = new Set([
  ...['filter', 'labels', 'assertionMessagePrefix'],
  ...['before', 'after', 'pass', 'fail', 'err', 'pending', 'unassertive'],
]);

/** Runs pages and scripts in this process, and resolves to a result for each case. */
export async function run(
  paths: string | readonly string[] = [],
  runOptions: RunOptions = {},
): Promise<Result[]> {
  const { filter, labels, assertionMessagePrefix: prefix } = runOptions;
  const flags = Object.entries(runOptions).filter(([name]) => !OWN_OPTIONS.has(name));
  const { options, settings } = resolveFlags(Object.fromEntries(flags));
  const reader = new Reader(settings);
  const wording = { reader, labels: { error: labels?.err, ...labels }, prefix };

  // Thrown on at once, a caller's error would leave the running case's hooks undone.
  const thrown: unknown[] = [];
  const attempt = (call: () => unknown): unknown => {
    try {
      return call();
    } catch (error) {
      return void thrown.push(error);
    }
  };
  const select = filter && selectBy((upcoming) => attempt(() => filter(upcoming)));
  const suite = findSuite([paths].flat(), options, settings.root);
  const reporting = new Reporting(options, reader, settings.root);
  const outcome = await borrowLoaders(() =>
    runSuite(suite, {
      openLocalLane: (lane) => new LocalLane({ ...lane, select, shared: true }),
      onFile: reporting.file,
      onEvent: (event, collector) =>
        void attempt(() => notify(runOptions, event, collector, wording)),
    }),
  );
  reporting.end(outcome);
  if (thrown.length > 0) throw thrown[0];
  return [
    ...outcome.files.flatMap((file) => flatten(file, wording)),
    ...outcome.problems.map((each) => runResult(each, wording)),
  ];
}

/** The engine asks about a case several times, and the filter is asked once. */
function selectBy(filter: (upcoming: Upcoming) => unknown): Select {
  const answers = new WeakMap<object, boolean>();
  return (node, ancestors) => {
    if (node.isGroup) return false;
    const [file = '', ...groups] = ancestors.map(({ head }) => head.description.text);
    const { description, at } = node.head;
    const answer =
      answers.get(node) ??
      Boolean(filter({ name: description.text, ancestors: groups, file, at: formatPlace(at) }));
    answers.set(node, answer);
    return answer;
  };
}
