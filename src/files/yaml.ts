import type { CST, Document } from 'yaml';
import { MAX_NESTING } from '../model/limits.js';
import { message } from '../model/message.js';
import type { Place } from '../model/place.js';
import { yaml } from '../platform/libraries.js';
import { Fault, reasonOf } from '../problems/fault.js';
import { linkAliases } from './yaml-aliases.js';

/** Parsed YAML (or JSON) that can say where each of its parts stands. */
export interface YamlFile {
  readonly value: unknown;
  readonly document: Document;
  /** The place of the key that a path leads to, or of the nearest one before it. */
  readonly placeOf: (...keys: string[]) => Place;
  readonly placeAt: (offset: number) => Place;
}

export interface YamlOptions {
  /** The file's line on which the text starts. */
  readonly firstLine?: number;
  /** Reads every scalar as a string and allows a key twice, as translation tables need. */
  readonly textOnly?: boolean;
}

/** Throws a located Fault for broken YAML, and for YAML that exceeds a limit. */
export function readYaml(text: string, file: string, options: YamlOptions = {}): YamlFile {
  const { Composer, Document, Lexer, LineCounter, Parser, isMap, isScalar, visit } = yaml();
  const lineCounter = new LineCounter();
  const placeAt = (offset: number): Place => {
    const { line, col } = lineCounter.linePos(offset);
    return { file, line: Math.max(line, 1) + (options.firstLine ?? 1) - 1, column: col || 1 };
  };
  const refuse = (key: string, offset: number, detail?: string): never => {
    throw new Fault(message(key, { limit: MAX_NESTING }), {
      at: placeAt(offset),
      detail,
      malformed: true,
    });
  };

  // Depth is checked while parsing: composing recurses, and V8 can abort at the stack's end.
  const parser = new Parser(lineCounter.addNewLine);
  const tokens: CST.Token[] = [];
  lineCounter.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    tokens.push(...parser.next(lexeme));
    const isDeep =
      parser.stack.length > MAX_NESTING &&
      parser.stack.filter((token) => 'items' in token).length > MAX_NESTING;
    if (isDeep) refuse('file.tooDeep', parser.offset);
  }
  // The library's own check for repeated keys takes quadratic time.
  const composer = new Composer({
    logLevel: 'error',
    uniqueKeys: false,
    schema: options.textOnly ? 'failsafe' : 'core',
  });
  const [document = new Document(), second] = composer.compose(
    [...tokens, ...parser.end()],
    true,
    text.length,
  );
  const [error] = document.errors;
  if (error) refuse('file.yaml', Math.min(error.pos[0], text.trimEnd().length), error.message);
  if (second) refuse('file.yaml', second.range[0]);
  visit(options.textOnly ? null : document, {
    Map(_, { items }) {
      const seen = new Set<unknown>();
      for (const { key } of items) {
        if (!isScalar(key)) continue;
        if (seen.has(key.value)) refuse('file.repeatedKey', key.range?.[0] ?? 0);
        seen.add(key.value);
      }
    },
  });
  if (text.includes('*')) linkAliases(document, text.length, refuse);

  let value: unknown;
  try {
    value = document.toJS({ maxAliasCount: -1 });
  } catch (thrown) {
    const reason = reasonOf(thrown);
    // An unquoted `*.md` is an alias with no anchor, and the library says which but not where.
    const alias = /^Unresolved alias.*?: (.+)/.exec(reason)?.[1];
    refuse('file.yaml', alias ? text.indexOf(`*${alias}`) : 0, reason);
  }

  function placeOf(...keys: string[]): Place {
    let node: unknown = document.contents;
    let offset = 0;
    for (const name of keys) {
      const pair = isMap(node)
        ? node.items.find(({ key }) => isScalar(key) && String(key.value) === name)
        : undefined;
      if (isScalar(pair?.key)) offset = pair.key.range?.[0] ?? offset;
      node = pair?.value;
    }
    return placeAt(offset);
  }
  return { value, document, placeOf, placeAt };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
