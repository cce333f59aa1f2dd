// The library looks each alias up by a search of the whole document, and its own limit overlooks an
// explosion of empty lists. So aliases are linked and measured here, in one pass.
import type { Alias, Document, Node } from 'yaml';
import { MAX_NESTING } from '../model/limits.js';
import { yaml } from '../platform/libraries.js';

/** Aliases may add this many times a text's own length to it. */
const MAX_GROWTH = 100;
const LEAST_ALLOWANCE = 1024 * 1024;

/** What a node would take if its aliases were written out. */
interface Extent {
  readonly length: number;
  readonly depth: number;
}

const NOTHING: Extent = { length: 0, depth: 0 };

/** Makes each alias resolve at once. Calls `refuse` at the first that exceeds a limit. */
export function linkAliases(
  document: Document,
  textLength: number,
  refuse: (key: string, offset: number) => never,
): void {
  const { isAlias, isCollection, isNode, isPair } = yaml();
  const allowance = Math.max(MAX_GROWTH * textLength, LEAST_ALLOWANCE);
  const anchors = new Map<string, Node>();
  const extents = new Map<Node, Extent>();
  let growth = 0;

  function expand(alias: Alias, level: number): number {
    const target = anchors.get(alias.source);
    if (!target) return 0;
    link(alias, target);
    // An alias inside its own anchor makes a cycle, which adds nothing.
    const { length, depth } = extents.get(target) ?? NOTHING;
    const [offset = 0] = alias.range ?? [];
    if ((growth += length) > allowance) refuse('file.aliases', offset);
    if (level + depth > MAX_NESTING) refuse('file.tooDeep', offset);
    return depth;
  }

  /** Gives the depth of a node that stands within `level` collections. */
  function measure(node: unknown, level: number): number {
    if (isAlias(node)) return expand(node, level);
    if (isPair(node)) return Math.max(measure(node.key, level), measure(node.value, level));
    if (!isNode(node)) return 0;
    if (node.anchor) anchors.set(node.anchor, node);
    const before = growth;
    const deeper = (most: number, item: unknown): number =>
      Math.max(most, measure(item, level + 1));
    const depth = isCollection(node) ? 1 + (node.items as unknown[]).reduce(deeper, 0) : 0;
    const [start = 0, end = 0] = node.range ?? [];
    if (node.anchor) extents.set(node, { length: end - start + growth - before, depth });
    return depth;
  }

  measure(document.contents, 0);
}

function link(alias: Alias, target: Node): void {
  const search = alias.resolve.bind(alias);
  // The library's own way also converts a target that it has passed over, such as a merged map.
  alias.resolve = (document, context) =>
    context && !context.anchors.has(target)
      ? search(document, context)
      : (target as ReturnType<Alias['resolve']>);
}
