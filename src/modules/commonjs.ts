// Babel and ts-jest run `import` and `export` as CommonJS, and Jest suites rely on it: they spy
// on a module's exports, mix in `require`, and import whatever name a CommonJS module has.
import type { ModuleExportName, Program } from 'oxc-parser';
import { referencesTo } from './references.js';
import { type Splice, splice } from './splice.js';
import { boundNames, parseCode, type SyntaxNode, walk } from './syntax.js';
import type { Transpiled } from './typescript.js';

/** The property of `module` that holds its `Link`, and the name by which its code knows that. */
export const LINK = '__specpage';
const DEFAULT = `${LINK}Default`;

type Statement = Program['body'][number];

const { stringify: quote } = JSON;
const insert = (start: number, text: string): Splice => ({ start, end: start, text });
const nameOf = (name: ModuleExportName): string => ('name' in name ? name.name : name.value);

/** Rewrites an ES module in JavaScript as CommonJS, with live bindings. */
export function toCommonJs(transpiled: Transpiled): Transpiled {
  const { program, module } = parseCode(transpiled.code, false);
  const rewrite = new Rewrite(transpiled.code);
  for (const statement of program.body) rewrite.add(statement);
  const { imported, exported, mutable } = rewrite;
  // A function or class can be assigned to as well.
  walk(program, ({ type, left }) => {
    if (type === 'AssignmentExpression') for (const name of boundNames(left)) mutable.add(name);
  });

  const getters = [...exported].map(
    ([name, local]) => `[${quote(name)}]: () => ${imported.get(local) ?? local}`,
  );
  const constants = [...exported].flatMap(([name, local]) =>
    imported.has(local) || mutable.has(local) ? [] : name,
  );
  // In a function of its own, a module may declare `require` or `__dirname` itself.
  const head = `(function (${LINK}) { 'use strict'; ${LINK}.expose({ ${getters.join(', ')} });`;
  const tail = `\n;${LINK}.settle(${quote(constants)}); })(module.${LINK});`;
  const { code, map } = splice(transpiled, [
    { start: 0, end: program.hashbang?.end ?? 0, text: '' },
    ...rewrite.splices,
    ...module.importMetas.map(({ start, end }) => ({ start, end, text: `${LINK}.meta` })),
    ...module.dynamicImports.map(({ start }) => insert(start, `${LINK}.`)),
    ...readsOf(imported, program),
    insert(transpiled.code.length, tail),
  ]);
  // On a line that has mappings, the getters would stand before the first, and c8 would drop the file.
  return { code: `${head}\n${code}`, map: { ...map, mappings: `;${map.mappings}` } };
}

/** Takes the module syntax out of a module's statements, and notes what it binds. */
class Rewrite {
  readonly splices: Splice[] = [];
  /** For each imported name, the expression that reads it. */
  readonly imported = new Map<string, string>();
  /** For each exported name, the local one. */
  readonly exported = new Map<string, string>();
  readonly mutable = new Set<string>();
  /** Where the first statement that is no import starts. Later imports move up to here. */
  #bodyStart?: number;

  constructor(private readonly code: string) {}

  add(statement: Statement): void {
    const { start, end, type } = statement;
    if ('source' in statement && statement.source) {
      return this.#addImport(statement, statement.source.value);
    }
    this.#bodyStart ??= start;
    if (type === 'ExportDefaultDeclaration') return this.#addDefault(statement);
    if (type !== 'ExportNamedDeclaration') return void this.#declare(statement);
    const { declaration, specifiers } = statement;
    this.splices.push({ start, end: declaration?.start ?? end, text: '' });
    for (const name of declaration ? this.#declare(declaration) : []) this.exported.set(name, name);
    for (const each of specifiers) this.exported.set(nameOf(each.exported), nameOf(each.local));
  }

  #declare(node: Statement): string[] {
    if (node.type !== 'VariableDeclaration') return 'id' in node ? boundNames(node.id) : [];
    const names = node.declarations.flatMap(({ id }) => boundNames(id));
    if (node.kind !== 'const') for (const name of names) this.mutable.add(name);
    return names;
  }

  #addImport(statement: Statement, specifier: string): void {
    const { start, end, type } = statement;
    const holder = `${LINK}${start}`;
    const member = (name: string): string =>
      /^[A-Za-z_$][\w$]*$/.test(name) ? `${holder}.${name}` : `${holder}[${quote(name)}]`;
    const passOn = (name: string, expression: string): void => {
      this.exported.set(name, expression);
      this.mutable.add(expression);
    };
    let text = `var ${holder} = ${LINK}.require(${quote(specifier)});`;
    if (type === 'ImportDeclaration') {
      for (const each of statement.specifiers) {
        const name = each.type === 'ImportSpecifier' ? nameOf(each.imported) : 'default';
        const isWhole = each.type === 'ImportNamespaceSpecifier';
        this.imported.set(each.local.name, isWhole ? holder : member(name));
      }
    } else if (type === 'ExportNamedDeclaration') {
      for (const { exported, local } of statement.specifiers) {
        passOn(nameOf(exported), member(nameOf(local)));
      }
    } else if (type === 'ExportAllDeclaration') {
      if (statement.exported) passOn(nameOf(statement.exported), holder);
      else text += ` ${LINK}.exposeAll(${holder});`;
    }
    if (this.#bodyStart === undefined) this.splices.push({ start, end, text });
    else this.splices.push(insert(this.#bodyStart, text), { start, end, text: '' });
  }

  #addDefault({ start, end, declaration }: Statement & { declaration: object }): void {
    const { type, id } = declaration as unknown as SyntaxNode;
    const [name] = type.endsWith('Declaration') ? boundNames(id) : [];
    const keywordEnd = this.code.indexOf('default', start) + 'default'.length;
    this.exported.set('default', name ?? DEFAULT);
    // As a property's value, an anonymous function is named `default`, as it would be natively.
    const text = name ? '' : `const { default: ${DEFAULT} } = { default: `;
    this.splices.push({ start, end: keywordEnd, text });
    if (name) return;
    this.splices.push({ start: this.code[end - 1] === ';' ? end - 1 : end, end, text: ' };' });
  }
}

function readsOf(imported: ReadonlyMap<string, string>, program: Program): Splice[] {
  if (imported.size === 0) return [];
  return referencesTo(new Set(imported.keys()), program).map(({ node, parent }) => {
    const { start, end } = node;
    const name = node.name as string;
    const read = imported.get(name) ?? name;
    if (parent.shorthand) return { start, end, text: `${name}: ${read}` };
    // An imported function is called without `this`.
    const isCalled =
      parent.tag === node || (parent.type === 'CallExpression' && parent.callee === node);
    return { start, end, text: isCalled ? `(0, ${read})` : read };
  });
}
