// For editors and `tsc`: `import 'specpage/globals'` declares the names that a run makes global.
import type * as vocabulary from './api/vocabulary.js';

type Vocabulary = typeof vocabulary;

declare global {
  /** What the nearest `describe.extract` named. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it is whatever the title names
  const subject: any;
  const xtop: Vocabulary['xtop'];
  const ftop: Vocabulary['ftop'];
  const world: Vocabulary['world'];
  const xworld: Vocabulary['xworld'];
  const fworld: Vocabulary['fworld'];
  const describe: Vocabulary['describe'];
  const xdescribe: Vocabulary['xdescribe'];
  const fdescribe: Vocabulary['fdescribe'];
  const spec: Vocabulary['spec'];
  const xspec: Vocabulary['xspec'];
  const fspec: Vocabulary['fspec'];
  const context: Vocabulary['context'];
  const xcontext: Vocabulary['xcontext'];
  const fcontext: Vocabulary['fcontext'];
  const test: Vocabulary['test'];
  const xtest: Vocabulary['xtest'];
  const ftest: Vocabulary['ftest'];
  const it: Vocabulary['it'];
  const xit: Vocabulary['xit'];
  const fit: Vocabulary['fit'];
  const they: Vocabulary['they'];
  const xthey: Vocabulary['xthey'];
  const fthey: Vocabulary['fthey'];
  const should: Vocabulary['should'];
  const xshould: Vocabulary['xshould'];
  const fshould: Vocabulary['fshould'];
  const each: Vocabulary['each'];
  const beforeAll: Vocabulary['beforeAll'];
  const afterAll: Vocabulary['afterAll'];
  const beforeEach: Vocabulary['beforeEach'];
  const afterEach: Vocabulary['afterEach'];
  const before: Vocabulary['before'];
  const after: Vocabulary['after'];
  const setup: Vocabulary['setup'];
  const teardown: Vocabulary['teardown'];
  const expect: Vocabulary['expect'];
  const assert: Vocabulary['assert'];
  const jest: Vocabulary['jest'];
  const extractor: Vocabulary['extractor'];
  const mayThrow: Vocabulary['mayThrow'];
  const mustThrow: Vocabulary['mustThrow'];
  const skip: Vocabulary['skip'];
  const todo: Vocabulary['todo'];
  const carp: Vocabulary['carp'];
  const cluck: Vocabulary['cluck'];
  const croak: Vocabulary['croak'];
  const confess: Vocabulary['confess'];
  // `top` is left out: it would clash with the DOM's. Import it, or write `world`.
}
