import { BlockRunner } from '../code/run.js';
import type { Lookup } from '../code/scope.js';
import type { ReadOptions } from '../description/read.js';
import { Loader } from '../modules/loader.js';
import { moduleNames } from './facts.js';
import type { Source } from './source.js';

/** What all the cases of one page share. */
export class Page {
  readonly runner: BlockRunner;
  readonly moduleNames: Lookup;
  readonly options: ReadOptions;
  #loader?: Loader;

  constructor(
    readonly source: Source,
    readonly root: string,
    /** Its cases are to be listed, not run. */
    readonly isSurveyed: boolean,
  ) {
    this.runner = new BlockRunner(() => this.loader);
    this.moduleNames = moduleNames(source, () => this.loader);
    this.options = { lang: source.front.lang ?? 'en', markup: source.env };
  }

  get loader(): Loader {
    return (this.#loader ??= new Loader(this.source.absolute));
  }
}
