import { type Case, isCase } from '../engine/case.js';
import type { Select } from '../engine/file-run.js';
import type { CaseType, RunResult } from '../model/result.js';
import { borrowLoaders } from '../modules/host.js';
import { relativePath } from '../platform/paths.js';
import { LocalLane } from '../pool/local-lane.js';
import { framesOf } from '../problems/stack.js';
import { Reader } from '../reporters/reader.js';
import { tap } from '../reporters/tap.js';
import { verdictOf } from '../results/verdict.js';
import { rootCase } from '../runner/root.js';
import { type Flags, resolveFlags } from './options.js';
import { buildTree, type Source, type Tree } from './tree.js';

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
export async function load(source: Source, flags: Flags = {}): Promise<Loaded> {
  const { settings } = resolveFlags(flags);
  const path =
    typeof source === 'string'
      ? relativePath(settings.root, source)
      : (framesOf(new Error(), settings.root)[0]?.file ?? '');
  const tree = await borrowLoaders(() => buildTree(source, path, settings));
  const tapAt = (trail: readonly number[]) => (options?: Flags) =>
    borrowLoaders(() => tapOf(tree, trail, { ...flags, ...options }));
  const wrap = ({ head, items }: Case, trail: readonly number[]): LoadedCase => ({
    type: head.type,
    name: head.description.text,
    children: wrapAll(items, trail),
    tap: tapAt(trail),
  });
  const wrapAll = (items: Case['items'], trail: readonly number[]): LoadedCase[] =>
    items.filter(isCase).map((node, index) => wrap(node, [...trail, index]));
  const root = {
    type: 'file',
    name: path,
    children: wrapAll(tree.items, []),
    tap: tapAt([]),
  } as const;
  return { root, value: tree.value === undefined ? lastDescribe(root) : tree.value };
}

function lastDescribe({ children }: LoadedCase): LoadedCase | undefined {
  return children
    .map((child) => (child.type === 'describe' ? child : lastDescribe(child)))
    .findLast(Boolean);
}

/** `trail` leads from the file to the case: its position among the cases at each level. */
async function tapOf(tree: Tree, trail: readonly number[], flags: Flags): Promise<string> {
  const { settings } = resolveFlags(flags);
  let target: Case | undefined;
  const root = rootCase(tree.path, settings, async (file) => {
    await tree.fill(file);
    for (const index of trail) target = (target?.items ?? file.added).filter(isCase)[index];
  });
  const select: Select = (node, ancestors) =>
    trail.length === 0 || [...ancestors, node].some((each) => isSameCase(each, target));
  const lane = new LocalLane({ settings, shared: true, root, select });
  const { result, strays } = await lane.run({ path: tree.path });

  const { strict } = settings;
  const run: RunResult = { files: result ? [result] : [], problems: strays, strict, duration: 0 };
  let report = '';
  const sink = { write: (text: string) => void (report += text), hasColor: false };
  const reporter = tap({ sink, reader: new Reader(settings), strict, verbose: false });
  for (const file of run.files) reporter.file?.(file);
  reporter.end(run, verdictOf(run));
  return report;
}

/** A page builds a heading's case again if a block above it has registered an extractor. */
function isSameCase(node: Case, target: Case | undefined): boolean {
  if (node === target) return true;
  const [a, b] = [node.head, target?.head];
  return a.at === b?.at && a.description.text === b.description.text;
}
