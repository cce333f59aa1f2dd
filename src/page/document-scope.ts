import type { Block } from '../code/block.js';
import { namesOf } from '../code/compile.js';
import type { Binding, Lookup, Names } from '../code/scope.js';

/** A name that a failed block should have declared, and the line of that block. */
export interface Loss {
  readonly name: string;
  readonly line: number;
}

/** The one scope of a document's blocks. It also knows what failed blocks have left undeclared. */
export class DocumentScope {
  readonly names: Names = new Map();
  readonly #completed = new Set<number>();
  /** With the binding that the name had then, to notice when another block declares it. */
  readonly #lost = new Map<string, Loss & { readonly binding?: Binding }>();
  #missed: Loss[] = [];
  #next = 0;

  constructor(
    private readonly blocks: readonly Block[],
    private readonly given: Lookup,
  ) {}

  /** Gives the list that will hold the lost names that the block at `index` asks for. */
  enter(index: number): readonly Loss[] {
    // Blocks are judged here, not where they fail, since one that kills its process fails nowhere.
    for (let block; this.#next < index && (block = this.blocks[this.#next]); this.#next += 1) {
      if (this.#completed.has(this.#next)) continue;
      const names = namesOf(block);
      for (const name of names.length > 0 ? names : guessNames(block.code)) {
        this.#lost.set(name, { name, line: block.at.line, binding: this.names.get(name) });
      }
    }
    return (this.#missed = []);
  }

  complete(index: number): void {
    this.#completed.add(index);
  }

  lookUp(name: string): Binding | undefined {
    const binding = this.names.get(name) ?? this.given(name);
    const loss = this.#lost.get(name);
    if (loss && loss.binding === binding && !this.#missed.includes(loss)) {
      if (binding ? !hasValue(binding) : !(name in globalThis)) this.#missed.push(loss);
    }
    return binding;
  }
}

function hasValue(binding: Binding): boolean {
  try {
    return binding.get() !== undefined;
  } catch {
    return false;
  }
}

/** Only for a block that does not parse, and only to word a note. */
function guessNames(code: string): string[] {
  const heads = code.match(/\b(?:const|let|var|function|class|enum|import)\s[^=;(\n]*/g) ?? [];
  return heads.flatMap((head) => head.match(/[\p{L}_$][\p{L}\d_$]*/gu) ?? []);
}
