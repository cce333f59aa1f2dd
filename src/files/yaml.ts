import type { Document } from 'yaml';
import { MAX_NESTING } from '../model/limits.js';
import { message } from '../model/message.js';
import type { Place } from '../model/place.js';
import { yaml } from '../platform/libraries.js';
import { Fault, reasonOf } from '../problems/fault.js';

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
  const { LineCounter, parseDocument, isMap, isScalar, visit } = yaml();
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

  // The library's own check for repeated keys takes quadratic time.
  const document = parseDocument(text, {
    lineCounter,
    prettyErrors: false,
    logLevel: 'error',
    uniqueKeys: false,
    schema: options.textOnly ? 'failsafe' : 'core',
  });
  const [error] = document.errors;
  if (error?.code === 'RESOURCE_EXHAUSTION') refuse('file.tooDeep', error.pos[0]);
  if (error) refuse('file.yaml', Math.min(error.pos[0], text.trimEnd().length), error.message);
  visit(document, {
    Collection(_, node, ancestors) {
      const depth = ancestors.filter((ancestor) => 'items' in ancestor).length;
      if (depth >= MAX_NESTING) refuse('file.tooDeep', node.range?.[0] ?? 0);
      if (options.textOnly || !isMap(node)) return;
      const seen = new Set<unknown>();
      for (const { key } of node.items) {
        if (!isScalar(key)) continue;
        if (seen.has(key.value)) refuse('file.repeatedKey', key.range?.[0] ?? 0);
        seen.add(key.value);
      }
    },
  });

  let value: unknown;
  try {
    value = document.toJS();
  } catch (thrown) {
    const reason = reasonOf(thrown);
    if (reason.includes('Excessive alias')) refuse('file.aliases', 0);
    refuse('file.yaml', 0, reason);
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
