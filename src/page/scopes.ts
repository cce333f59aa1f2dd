import type { Block } from '../code/block.js';
import { namesOf } from '../code/compile.js';
import type { Binding, Lookup, Names } from '../code/scope.js';
import { currentCase } from '../engine/context.js';
import type { Running } from '../engine/running.js';
import { message } from '../model/message.js';
import { Fault } from '../problems/fault.js';
import type { Hook } from './plan.js';

/** Which block sees which declaration, on one page. */
export class Scopes {
  /** What a case's blocks and all-hooks declared. */
  readonly #declared = new WeakMap<Running, Names>();
  /** What each-hooks declared for a leaf, by the group that holds the hook. */
  readonly #fresh = new WeakMap<Running, Map<Running, Names>>();
  readonly #eachBlocks = new WeakMap<object, readonly Block[]>();
  readonly #eachNames = new WeakMap<readonly Block[], Set<string>>();

  /** Tells which `before each` blocks a group has, for the error that `#guard` gives. */
  noteEachBlocks(group: object, hooks: readonly Hook[]): void {
    const blocks = hooks.flatMap((hook) => (hook.role === 'beforeEach' ? hook.blocks : []));
    if (blocks.length > 0) this.#eachBlocks.set(group, blocks);
  }

  declaredBy(running: Running): Names {
    let names = this.#declared.get(running);
    if (!names) this.#declared.set(running, (names = new Map<string, Binding>()));
    return names;
  }

  freshFor(leaf: Running, owner: Running): Names {
    let byOwner = this.#fresh.get(leaf);
    if (!byOwner) this.#fresh.set(leaf, (byOwner = new Map<Running, Names>()));
    let names = byOwner.get(owner);
    if (!names) byOwner.set(owner, (names = new Map<string, Binding>()));
    return names;
  }

  /** The names that a block of `owner` sees while it runs for `running`; `given` come last. */
  lookUp(running: Running, owner: Running, given: Lookup): Lookup {
    const isGroup = running.node.isGroup;
    // An outer `after each` also sees what the inner `before each` hooks declared.
    const seesInner = running.phase === 'afterEach' && running !== owner;
    return (name) =>
      this.#find(name, running, owner) ??
      (seesInner ? this.#findFresh(name, running) : undefined) ??
      given(name) ??
      (isGroup ? this.#guard(name, owner) : undefined);
  }

  #find(name: string, running: Running, owner: Running): Binding | undefined {
    const fresh = this.#fresh.get(running);
    for (let each: Running | undefined = owner; each; each = each.parent) {
      const declared = this.#declared.get(each)?.get(name);
      const binding =
        (each === running ? declared : undefined) ?? fresh?.get(each)?.get(name) ?? declared;
      if (binding) return binding;
    }
    return undefined;
  }

  #findFresh(name: string, leaf: Running): Binding | undefined {
    return [...(this.#fresh.get(leaf)?.values() ?? [])]
      .findLast((names) => names.has(name))
      ?.get(name);
  }

  /**
   * A group's code names something that `before each` declares. That works in a function that a
   * case calls, and is an error while the group's block itself runs.
   */
  #guard(name: string, group: Running): Binding | undefined {
    const current = currentCase();
    const isInCase = current !== undefined && !current.node.isGroup;
    const binding = isInCase ? this.#findFresh(name, current) : undefined;
    if (binding || name in globalThis) return binding;
    if (!group.lineage.some(({ node }) => this.#namesBeforeEach(node)?.has(name))) return undefined;
    const refuse = (): never => {
      throw new Fault(message('block.needsBeforeEach', { name }));
    };
    return { get: refuse, set: refuse };
  }

  #namesBeforeEach(group: object): Set<string> | undefined {
    const blocks = this.#eachBlocks.get(group);
    if (blocks && !this.#eachNames.has(blocks))
      this.#eachNames.set(blocks, new Set(blocks.flatMap(namesOf)));
    return blocks && this.#eachNames.get(blocks);
  }
}
