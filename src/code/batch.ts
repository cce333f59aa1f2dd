import { runInThisContext } from 'node:vm';
import { MAY_HAVE_ARROWS } from './arrows.js';
import type { Block } from './block.js';
import { CLOSING, type Factory, opening } from './compile.js';

/** Module syntax, a `return`, or the start of a function expression: work for the parser. */
const NEEDS_PARSER = /\b(?:import|export|return)\b|^\s*(?:[(/]|async\b|function\b|[^\s=(]+\s*=>)/;
/** Few enough that a syntax error, which spoils its batch, costs little. */
const BATCH_SIZE = 250;

/**
 * Compiles a page's plain blocks many at a time and without the parser, which is several times
 * quicker than one by one. Each block stands on its own lines, so stacks need no mapping.
 */
export class Batches {
  readonly #batchOf = new Map<Block, Block[]>();
  readonly #factories = new Map<Block, Factory>();
  #open: Block[] = [];

  /** Offers a block whose declarations nothing else needs to see. */
  offer(block: Block): void {
    const { code, typescript, indents, at } = block;
    if (this.#batchOf.has(block) || typescript || indents) return;
    if (NEEDS_PARSER.test(code) || MAY_HAVE_ARROWS.test(code)) return;
    const last = this.#open.at(-1);
    if (this.#open.length >= BATCH_SIZE || (last && last.at.line >= at.line)) this.#open = [];
    this.#open.push(block);
    this.#batchOf.set(block, this.#open);
  }

  /** Undefined if the block has to take the long way. */
  factoryOf(block: Block): Factory | undefined {
    const batch = this.#batchOf.get(block)?.splice(0) ?? [];
    if (batch.length > 0 && !this.#compile(batch)) for (const each of batch) this.#compile([each]);
    return this.#factories.get(block);
  }

  #compile(blocks: readonly Block[]): boolean {
    const [first] = blocks;
    if (!first) return true;
    let line = first.at.line;
    let source = '';
    const lengths = blocks.map(({ at, code }) => {
      const text = `${opening(code)}\n${code}${CLOSING}`;
      source += `${'\n'.repeat(at.line - line)}${text},`;
      line = at.line + code.split('\n').length;
      return text.length;
    });
    let factories: unknown;
    try {
      const options = { filename: first.sheet.absolute, lineOffset: first.at.line - 1 };
      factories = runInThisContext(`[${source}]`, options);
    } catch {
      return false;
    }
    // An open comment or template in one block, closed in another, would swallow what is between.
    const found = Array.isArray(factories) ? factories : [];
    if (lengths.some((length, index) => String(found[index]).length !== length)) return false;
    blocks.forEach((block, index) => this.#factories.set(block, found[index] as Factory));
    return true;
  }
}
