import { runInThisContext } from 'node:vm';
import { countLines } from '../files/text.js';
import { MAY_HAVE_ARROWS } from './arrows.js';
import type { Block } from './block.js';
import { createScope, type Lookup, type Target } from './scope.js';

/** Module syntax, a `return`, or the start of a function expression: work for the parser. */
const NEEDS_PARSER =
  /\b(?:import|export|return)\b|^\s*(?:[(/;'"]|async\b|function\b|[^\s=(]+\s*=>)/;
/** Few enough that a syntax error, which spoils its batch, costs little. */
const BATCH_SIZE = 250;

/** A compiled block, with a scope of its own that waits for its names. */
interface Instance {
  readonly call: () => unknown;
  readonly names: Target;
}

/**
 * Compiles a page's plain blocks many at a time and without the parser, which is several times
 * quicker than one by one. Each block stands on its own lines, so stacks need no mapping.
 */
export class Batches {
  readonly #batchOf = new Map<Block, Block[]>();
  /** For a block's first run. */
  readonly #ready = new Map<Block, Instance>();
  /** For a block that runs again, as a row's does. Undefined if it does not compile. */
  readonly #makers = new Map<Block, (() => Instance[]) | undefined>();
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

  /** The block as a function for one run. Undefined if it has to take the long way. */
  prepare(block: Block, lookUp: Lookup): (() => unknown) | undefined {
    const batch = this.#batchOf.get(block)?.splice(0);
    if (!batch) return undefined;
    compile(batch)?.().forEach((each, index) => this.#ready.set(batch[index] as Block, each));
    let instance = this.#ready.get(block);
    this.#ready.delete(block);
    if (!instance && !this.#makers.has(block)) this.#makers.set(block, compile([block]));
    instance ??= this.#makers.get(block)?.()[0];
    if (instance) instance.names.lookUp = lookUp;
    return instance?.call;
  }
}

/** Gives a function that makes an instance of each block, or nothing if one of them is unsound. */
function compile(blocks: readonly Block[]): (() => Instance[]) | undefined {
  const [first] = blocks;
  if (!first) return undefined;
  let line = first.at.line;
  let source = '';
  const lengths = blocks.map(({ at, code }, index) => {
    const text = `${code.includes('await') ? 'async ' : ''}function(){'use strict';\n${code}}`;
    // Brackets make V8 compile a function at once, rather than scan it now and again later.
    source += `${'\n'.repeat(at.line - line)}with(this[${index}])this[${index}]=(0,(${text}));`;
    line = at.line + countLines(code) + 1;
    return text.length;
  });

  let fill: (this: unknown[]) => void;
  const options = { filename: first.sheet.absolute, lineOffset: first.at.line - 1 };
  const make = (): Instance[] => {
    const names = blocks.map((): Target => ({}));
    const slots = names.map(createScope);
    fill.call(slots);
    return names.map((each, index) => ({ call: slots[index] as () => unknown, names: each }));
  };
  let made: Instance[];
  try {
    fill = runInThisContext(`(function(){${source}})`, options) as typeof fill;
    made = make();
  } catch {
    return undefined;
  }
  // An open comment or template in one block, closed in another, would swallow what is between.
  const isSound = made.every(
    ({ call }, index) => typeof call === 'function' && call.toString().length === lengths[index],
  );
  return isSound ? () => (made.length > 0 ? made.splice(0) : make()) : undefined;
}
