import { type Case, copyHooks, isCase } from '../engine/case.js';
import type { Running } from '../engine/running.js';
import { type Event } from '../model/event.js';
import { HOOK_ROLES, isScript } from '../model/job.js';
import type { CaseType, RunResult } from '../model/result.js';
import type { Loaded as Module } from '../modules/loader.js';
import { relativePath } from '../platform/paths.js';
import { LocalLane } from '../pool/local-lane.js';
import { framesOf } from '../problems/stack.js';
import { problemLines } from '../reporters/explain.js';
import { Reader } from '../reporters/reader.js';
import { tap } from '../reporters/tap.js';
import { verdictOf } from '../results/verdict.js';
import { fillFromFile, rootCase } from '../runner/root.js';
import { type Flags, resolveFlags } from './options.js';

/** A node of a loaded tree. */
export interface LoadedCase {
  readonly type: CaseType;
  readonly name: string;
  readonly children: readonly LoadedCase[];
  /** Runs this case, with the blocks and hooks of its groups, and resolves to its TAP report. */
  tap(options?: Flags): Promise<string>;
}

export interface Loaded {
  readonly root: LoadedCase;
  /** The default export or return value if there is one, else the last outermost `describe`. */
  readonly value: unknown;
}

/** Builds the cases of a page, a script or a function, and runs none of them. */
export async function load(source: string | (() => unknown), flags: Flags = {}): Promise<Loaded> {
  const { settings } = resolveFlags(flags);
  const path =
    typeof source === 'string'
      ? relativePath(settings.root, source)
      : (framesOf(new Error(), settings.root)[0]?.file ?? '');
  let value: unknown;
  let refill: ((file: Running) => void) | undefined;
  let items: Running['added'] = [];
  const told: Event[] = [];

  const collect = async (file: Running): Promise<void> => {
    const known = copyHooks(file.hooks);
    const result = await (typeof source === 'string' ? fillFromFile(file) : source());
    value =
      typeof source === 'function'
        ? result
        : isScript(path)
          ? defaultExport(result as Module)
          : undefined;
    items = file.added.splice(0);
    const hooks = HOOK_ROLES.map(
      (role) => [role, file.ownHooks[role].splice(known[role].length)] as const,
    );
    const {
      allowed,
      required,
      leaving,
      run: { lang, timeout },
    } = file;
    refill = (next) => {
      Object.assign(next, { added: [...items], required, leaving });
      Object.assign(next.run, {
        lang,
        timeout: timeout === settings.timeout ? next.run.timeout : timeout,
      });
      next.allowed.push(...allowed);
      for (const [role, steps] of hooks) next.ownHooks[role].push(...steps);
      for (const event of told) next.run.emit(event);
    };
  };
  const onEvent = (event: Event): void => {
    if (event.type === 'file' || event.type === 'problem' || event.type === 'report')
      told.push(event);
  };
  const { result } = await new LocalLane({
    settings,
    shared: true,
    root: rootCase(path, settings, collect),
    onEvent,
  }).run({ path });
  if (!refill) {
    const reader = new Reader(settings);
    throw new Error(
      result?.problems.flatMap((problem) => problemLines(problem, { reader })).join('\n'),
    );
  }

  const root = rootCase(path, settings, refill);
  const wrap = (node: Case): LoadedCase => ({
    type: node.head.type,
    name: node.head.description.text,
    children: (node === root ? items : node.items).filter(isCase).map(wrap),
    tap: (options = {}) => tapOf(root, node, { ...flags, ...options }),
  });
  const loaded = wrap(root);
  return { root: loaded, value: value === undefined ? lastDescribe(loaded) : value };
}

function defaultExport({ namespace, value }: Module): unknown {
  const isUntouched =
    value !== namespace &&
    Object.getPrototypeOf(value ?? 0) === Object.prototype &&
    Object.keys(value as object).length === 0;
  return isUntouched ? undefined : namespace.default;
}

function lastDescribe({ children }: LoadedCase): LoadedCase | undefined {
  return children
    .map((child) => (child.type === 'describe' ? child : lastDescribe(child)))
    .findLast(Boolean);
}

async function tapOf(root: Case, target: Case, flags: Flags): Promise<string> {
  const { settings } = resolveFlags(flags);
  const select =
    target === root
      ? undefined
      : (node: Case, ancestors: readonly Case[]) =>
          [...ancestors, node].some(
            ({ head }) =>
              head.at === target.head.at && head.description.text === target.head.description.text,
          );
  const lane = new LocalLane({ settings, shared: true, root, select });
  const { result, strays } = await lane.run({ path: root.head.at.file });
  const run: RunResult = {
    files: result ? [result] : [],
    problems: strays,
    strict: settings.strict,
    duration: 0,
  };
  let report = '';
  const sink = { write: (text: string) => void (report += text), hasColor: false };
  const reporter = tap({
    sink,
    reader: new Reader(settings),
    strict: settings.strict,
    verbose: false,
  });
  for (const file of run.files) reporter.file?.(file);
  reporter.end(run, verdictOf(run));
  return report;
}
