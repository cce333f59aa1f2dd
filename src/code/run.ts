import { type Callback, invoke } from '../engine/invoke.js';
import { countResources, waitForResources } from '../engine/leftovers.js';
import type { Running } from '../engine/running.js';
import { isThenable } from '../engine/step.js';
import { message } from '../model/message.js';
import type { Loader } from '../modules/loader.js';
import { now } from '../platform/natives.js';
import { annotate, detailsOf, Fault } from '../problems/fault.js';
import { ArrowChecks } from './arrow-checks.js';
import { Batches } from './batch.js';
import type { Block, Fenced } from './block.js';
import { compileBlock, type Compiled } from './compile.js';
import { isPrinted, outputFault } from './output-check.js';
import { type Binding, createScope, type Lookup, type Names } from './scope.js';

/** The circumstances of one run of a block. */
export interface BlockRun {
  readonly running: Running;
  readonly lookUp: Lookup;
  /** Gives the map that the block's declarations go to. Without it, nothing needs them. */
  readonly names?: () => Names;
  /** What a block that is a single function is called with. Without them, it is not called. */
  readonly values?: readonly unknown[];
  readonly output?: Fenced;
  /** It runs for more than one case. */
  readonly isShared: boolean;
  /** The case by whose end each of its arrows must have been reached. */
  readonly horizon: Running;
}

type Accessor = readonly [string, Binding['get'], Binding['set']];

/** The share of a step's time limit that it may spend waiting for its own callbacks. */
const PATIENCE = 0.8;
const PATIENCE_WITHOUT_LIMIT = 5000;

/** Runs the blocks of one page. */
export class BlockRunner {
  readonly batches = new Batches();
  readonly #compiled = new Map<Block, Compiled>();

  constructor(readonly loader: () => Loader) {}

  run(block: Block, run: BlockRun): unknown {
    const plain = run.names || run.output ? undefined : this.batches.factoryOf(block);
    if (plain) return plain(createScope(run.lookUp))();
    let compiled = this.#compiled.get(block);
    if (!compiled) this.#compiled.set(block, (compiled = compileBlock(block, Boolean(run.values))));
    const isChecked = compiled.arrows.length > 0 || run.output;
    return isChecked ? this.#runChecked(block, compiled, run) : this.#execute(block, compiled, run);
  }

  async #runChecked(block: Block, compiled: Compiled, run: BlockRun): Promise<void> {
    const { running, output, isShared } = run;
    const checks = new ArrowChecks(compiled.arrows, running, block.sheet, isShared);
    const deadline = now() + (running.limit * PATIENCE || PATIENCE_WITHOUT_LIMIT);
    let printed = '';
    running.collectOutput();
    running.listener = (text) => (printed += text);
    // The step's own timer starts when this function first yields, and is not the block's.
    await Promise.resolve();
    const baseline = countResources();
    try {
      await this.#execute(block, compiled, run, checks);
      await waitForResources(baseline, deadline - now(), () => {
        running.collectOutput();
        return !checks.areAllReached || (output !== undefined && !isPrinted(output, printed));
      });
      running.collectOutput();
    } finally {
      running.listener = undefined;
    }
    run.horizon.finishers.push(() => checks.finish());
    if (!output) return;
    running.assertions += 1;
    if (!isPrinted(output, printed)) running.blame(outputFault(output, printed, !isShared));
  }

  #execute(block: Block, compiled: Compiled, run: BlockRun, checks?: ArrowChecks): unknown {
    if (compiled.imports.length === 0) return this.#call(compiled, run, new Map(), checks);
    return this.#import(block, compiled).then((names) => this.#call(compiled, run, names, checks));
  }

  #call({ factory }: Compiled, run: BlockRun, imported: Names, checks?: ArrowChecks): unknown {
    const { loader } = this;
    let declared: readonly Accessor[] = [];
    let called: unknown;
    const host = {
      declare: (accessors: readonly Accessor[]) => (declared = accessors),
      call: (callback: Callback) => (called = invoke(callback, undefined, run.values ?? [])),
      import: async (specifier: unknown, options?: object) =>
        (await loader().load(String(specifier), options)).namespace,
      get meta() {
        return loader().meta;
      },
      value: checks?.value.bind(checks),
      logged: checks?.logged.bind(checks),
      returned: checks?.returned.bind(checks),
      threw: checks?.threw.bind(checks),
    };
    // Not sooner: until the block ends, earlier functions must see the names that it redeclares.
    // Even if it fails: an after-hook has to close what it did open.
    const publish = (): void => {
      const names = declared.length + imported.size > 0 ? run.names?.() : undefined;
      for (const [name, binding] of imported) names?.set(name, binding);
      for (const [name, get, set] of declared) names?.set(name, { get, set });
    };

    const scope = createScope((name) => imported.get(name) ?? run.lookUp(name));
    let result: unknown;
    try {
      result = factory(scope)(host);
    } finally {
      if (!isThenable(result)) publish();
    }
    if (!isThenable(result)) return called;
    return Promise.resolve(result)
      .finally(publish)
      .then(() => called);
  }

  async #import({ typescript }: Block, { imports }: Compiled): Promise<Names> {
    const bindings: Names = new Map();
    for (const { specifier, attributes, names, at } of imports) {
      const options = Object.keys(attributes).length > 0 ? { with: attributes } : undefined;
      const { namespace } = await this.loader()
        .load(specifier, options)
        .catch((error: unknown) => {
          throw detailsOf(error)?.at ? error : annotate(error, { at });
        });
      for (const { local, imported } of names) {
        const get = (): unknown => {
          if (imported === undefined) return namespace;
          if (imported in namespace) return namespace[imported];
          throw new Fault(message('module.noExport', { name: imported, module: specifier }), {
            at,
          });
        };
        // In TypeScript the name may be a type, which is missing only if it is used as a value.
        if (!typescript) get();
        bindings.set(local, { get });
      }
    }
    return bindings;
  }
}
