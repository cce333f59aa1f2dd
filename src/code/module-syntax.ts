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

/** A block runs as a function, so its imports are taken out and its exports become declarations. */
export function rewriteModuleSyntax(parsed: Parsed): { imports: Import[]; edits: Edit[] } {
  const { program, module } = parsed;
  const imports: Import[] = [];
  const edits: Edit[] = [
    ...module.importMetas.map(({ start, end }) => ({ start, end, text: `${HOST}.meta` })),
    ...module.dynamicImports.map(({ start }) => insert(start, `${HOST}.`)),
  ];
  for (const statement of program.body) {
    const { start, end, type } = statement;
    if (type === 'ExportDefaultDeclaration') {
      const { declaration } = statement;
      const isNamed =
        declaration.type.endsWith('Declaration') && 'id' in declaration && declaration.id;
      const keywordEnd = parsed.source.indexOf('default', start) + 'default'.length;
      edits.push({ start, end: keywordEnd, text: isNamed ? ';' : ';void ' });
      if (!isNamed) edits.push(insert(end, ';'));
    } else if (type === 'ExportNamedDeclaration' && statement.declaration) {
      edits.push({ start, end: statement.declaration.start, text: ';' });
    } else if (
      type === 'ImportDeclaration' ||
      type === 'ExportNamedDeclaration' ||
      type === 'ExportAllDeclaration'
    ) {
      edits.push({ start, end, text: ';' });
      const kind = type === 'ImportDeclaration' ? statement.importKind : statement.exportKind;
      const entries = module.staticImports.find((each) => each.start === start)?.entries ?? [];
      const values = entries.filter(({ isType }) => !isType);
      if (!statement.source || kind === 'type' || (entries.length > 0 && values.length === 0))
        continue;
      imports.push({
        specifier: statement.source.value,
        attributes: Object.fromEntries(
          statement.attributes.map(({ key, value }) => [
            'name' in key ? key.name : key.value,
            value.value,
          ]),
        ),
        names: values.map(({ localName, importName }) => ({
          local: localName.value,
          imported:
            String(importName.kind) === 'Default' ? 'default' : (importName.name ?? undefined),
        })),
        offset: statement.source.start,
      });
    }
  }
  return { imports, edits };
}
