import type {
  Declaration,
  ExportAllDeclaration,
  ExportDefaultDeclaration,
  ExportNamedDeclaration,
  ImportDeclaration,
} from 'oxc-parser';
import type { Parsed } from './block.js';
import { type Edit, insert } from './edits.js';

/** The parameter through which a rewritten block reaches the runner. */
export const HOST = '__specpage';

export interface Import {
  readonly specifier: string;
  readonly attributes: Readonly<Record<string, string>>;
  /** `imported` is undefined for the whole namespace. */
  readonly names: readonly { readonly local: string; readonly imported?: string }[];
  readonly offset: number;
}

type Linking = ImportDeclaration | ExportNamedDeclaration | ExportAllDeclaration;

/** A block runs as a function, so its imports are taken out and its exports become declarations. */
export function rewriteModuleSyntax(parsed: Parsed): { imports: Import[]; edits: Edit[] } {
  const { program, module } = parsed;
  const imports: Import[] = [];
  const edits: Edit[] = [
    ...module.importMetas.map(({ start, end }) => ({ start, end, text: `${HOST}.meta` })),
    ...module.dynamicImports.map(({ start }) => insert(start, `${HOST}.`)),
  ];
  // The semicolon stands in for the keyword, which may be all that ended the statement before.
  const remove = ({ start, end }: { start: number; end: number }, text = ';'): void => {
    edits.push({ start, end, text });
  };
  const keyword = keywordFinder(parsed);
  // A decorator may stand before `export`.
  const unexport = ({ start }: { start: number }, declaration: object): void => {
    const { decorators } = declaration as { decorators?: { start: number; end: number }[] };
    const isBehind = decorators?.[0] !== undefined && decorators[0].start <= start;
    const word = keyword('export', isBehind ? (decorators[0]?.end ?? start) : start);
    remove(word, isBehind ? '' : ';');
  };
  const unimport = (declaration: Declaration): void => {
    if (declaration.type !== 'TSImportEqualsDeclaration') return;
    // TypeScript drops this form if its own block does not use the name, though a later one may.
    if (declaration.importKind === 'type') remove(declaration);
    else if (declaration.moduleReference.type === 'TSExternalModuleReference') {
      remove(keyword('import', declaration.start), 'const');
    }
  };
  const undefault = (statement: ExportDefaultDeclaration): void => {
    const { declaration } = statement;
    const isNamed =
      !declaration.type.endsWith('Expression') && 'id' in declaration && declaration.id;
    unexport(statement, declaration);
    remove(keyword('default', statement.start), isNamed ? '' : '0,');
    if (!isNamed) edits.push(insert(statement.end, ';'));
  };

  if (program.hashbang) remove(program.hashbang);
  for (const statement of program.body) {
    if (statement.type === 'ExportDefaultDeclaration') undefault(statement);
    else if (statement.type === 'ExportNamedDeclaration' && statement.declaration) {
      unexport(statement, statement.declaration);
      unimport(statement.declaration);
    } else if (statement.type === 'TSImportEqualsDeclaration') unimport(statement);
    else if (statement.type === 'TSExportAssignment') {
      remove(keyword('export', statement.start), ';module.exports');
    } else if (statement.type === 'TSNamespaceExportDeclaration') remove(statement);
    else if (/^(?:Import|ExportNamed|ExportAll)Declaration$/.test(statement.type)) {
      remove(statement);
      const found = importOf(statement as Linking);
      if (found) imports.push(found);
    }
  }
  return { imports, edits };
}

/** Gives the function that finds a word's first place from an offset on, outside comments. */
function keywordFinder({
  source,
  comments,
}: Parsed): (word: string, from: number) => { start: number; end: number } {
  const commentEnds = new Map(comments.map(({ start, end }) => [start, end]));
  return (word, from) => {
    let start = from;
    while (start < source.length && !source.startsWith(word, start)) {
      start = commentEnds.get(start) ?? start + 1;
    }
    return { start, end: start + word.length };
  };
}

/** Undefined if the statement loads nothing, or only types. */
function importOf(statement: Linking): Import | undefined {
  const isImport = statement.type === 'ImportDeclaration';
  const specifiers = isImport ? statement.specifiers : [];
  const values = specifiers.filter((each) => !('importKind' in each && each.importKind === 'type'));
  const kind = isImport ? statement.importKind : statement.exportKind;
  if (!statement.source || kind === 'type') return undefined;
  if (specifiers.length > 0 && values.length === 0) return undefined;
  return {
    specifier: statement.source.value,
    attributes: Object.fromEntries(
      statement.attributes.map(({ key, value }) => [nameOf(key), value.value]),
    ),
    names: values.map((each) => {
      const local = each.local.name;
      if (each.type === 'ImportSpecifier') return { local, imported: nameOf(each.imported) };
      return each.type === 'ImportDefaultSpecifier' ? { local, imported: 'default' } : { local };
    }),
    offset: statement.source.start,
  };
}

function nameOf(node: { name: string } | { value: string }): string {
  return 'name' in node ? node.name : node.value;
}
