import { type Callback, invoke } from '../engine/invoke.js';
import { countResources, waitForResources } from '../engine/leftovers.js';
import type { Running } from '../engine/running.js';
import { isThenable } from '../engine/step.js';
import type { Loader } from '../modules/loader.js';
import { now } from '../platform/natives.js';
import { annotate, detailsOf } from '../problems/fault.js';
import { ArrowChecks } from './arrow-checks.js';
import { Batches } from './batch.js';
import { type Accessor, importBindings, publish } from './bindings.js';
import type { Block, Fenced } from './block.js';
import { compileBlock, type Compiled } from './compile.js';
import { isPrinted, outputFault } from './output-check.js';
import { createScope, type Lookup, type Names } from './scope.js';

/** The circumstances of one run of a block. */
export interface BlockRun {
  readonly running: Running;
  readonly lookUp: Lookup;
  /** Gives the map that the block's declarations go to. Without it, nothing needs them. */
  readonly names?: () => Names;
  /** What a block that is a single function is called with. */
  readonly values?: () => readonly unknown[];
  readonly output?: Fenced;
  /** It runs for more than one case. */
  readonly isShared: boolean;
  /** The case by whose end each of its arrows must have been reached. */
  readonly horizon: Running;
}

/** The share of a step's time limit that it may spend waiting for its own callbacks. */
const PATIENCE = 0.8;
const PATIENCE_WITHOUT_LIMIT = 5000;
/** How long a block that has printed its fence, but is still busy, is watched for more. */
const AFTERMATH = 500;

/** Runs the blocks of one page. */
export class BlockRunner {
  readonly batches = new Batches();
  readonly #compiled = new Map<Block, Compiled>();

  constructor(readonly loader: () => Loader) {}

  run(block: Block, run: BlockRun): unknown {
    const plain = run.names || run.output ? undefined : this.batches.prepare(block, run.lookUp);
    if (plain) return plain();
    let compiled = this.#compiled.get(block);
    if (!compiled)
      this.#compiled.set(block, (compiled = compileBlock(block, Boolean(run.values), !run.names)));
    const isChecked = compiled.claims.length > 0 || run.output;
    return isChecked ? this.#runChecked(block, compiled, run) : this.#execute(block, compiled, run);
  }

  async #runChecked(block: Block, compiled: Compiled, run: BlockRun): Promise<void> {
    const { running, output, isShared } = run;
    const checks = new ArrowChecks(compiled.claims, block.sheet, run);
    const deadline = now() + (running.limit * PATIENCE || PATIENCE_WITHOUT_LIMIT);
    const listener = (text: string): void => void checks.printed.push(text);
    const printed = (): string => {
      running.collectOutput();
      return checks.printed.join('');
    };
    running.collectOutput();
    running.listener = listener;
    checks.start();
    // The step's own timer starts when this function first yields, and is not the block's.
    await Promise.resolve();
    const baseline = countResources();
    const wait = (limit: number, goOn: () => boolean): Promise<void> =>
      waitForResources(baseline, limit, () => !running.isInterrupted && goOn());
    try {
      await this.#execute(block, compiled, run, checks);
      if (!checks.areAllReached) await wait(deadline - now(), () => !checks.areAllReached);
      if (output) {
        await wait(deadline - now(), () => !isPrinted(output, printed()));
        await wait(Math.min(AFTERMATH, deadline - now()), () => true);
        running.collectOutput();
      }
    } finally {
      if (running.listener === listener) running.listener = undefined;
    }
    // A timeout, or an error in a callback, has cut it short and is all there is to tell.
    if (running.isInterrupted || running.hasEnded) return;
    run.horizon.finishers.push(() => checks.finish());
    if (!output) return;
    running.assertions += 1;
    const text = checks.printed.join('');
    if (!isPrinted(output, text)) running.blame(outputFault(output, text, !isShared));
  }

  #execute(block: Block, compiled: Compiled, run: BlockRun, checks?: ArrowChecks): unknown {
    const call = (imported: Names): unknown => this.#call(compiled, run, imported, checks);
    if (compiled.imports.length === 0) return call(new Map());
    return importBindings(compiled.imports, this.loader(), block.typescript).then(call);
  }

  #call(
    { factory, vars }: Compiled,
    run: BlockRun,
    imported: Names,
    checks?: ArrowChecks,
  ): unknown {
    const { loader } = this;
    let called: unknown;
    let meta: object | undefined;
    let close = (): void => undefined;
    const host = {
      checks,
      declare(accessors: readonly Accessor[]) {
        const names = accessors.length + imported.size > 0 ? run.names?.() : undefined;
        if (!names) return;
        for (const [name, binding] of imported) names.set(name, binding);
        close = publish(names, accessors, vars);
      },
      call: (callback: Callback) => (called = invoke(callback, undefined, run.values?.() ?? [])),
      async import(specifier: unknown, options?: object) {
        // The loader fails in a later turn, when the stack no longer shows who called.
        const call = new Error();
        try {
          return (await loader().load(String(specifier), options)).namespace;
        } catch (error) {
          const details = detailsOf(error);
          const isUnplaced = details !== undefined && !details.at && !details.stack?.length;
          throw isUnplaced ? annotate(error, { at: run.running.read(call).problem.at }) : error;
        }
      },
      get meta() {
        return (meta ??= loader().meta);
      },
    };

    const scope = createScope({ lookUp: (name) => imported.get(name) ?? run.lookUp(name) });
    let result: unknown;
    try {
      result = factory(scope)(host);
    } finally {
      if (!isThenable(result)) close();
    }
    if (!isThenable(result)) return called;
    return Promise.resolve(result)
      .finally(close)
      .then(() => called);
  }
}
