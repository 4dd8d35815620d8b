/** An architecture's begin and end functions, and what a call of each does on RT. */
import { callsIn } from '../../src/model/call-graph.ts';
import type { Exit } from '../../src/model/flow/query.ts';
import { atomicReasons, type State } from '../../src/model/flow/state.ts';
import { remember } from '../../src/model/memo.ts';
import { identifiers, type Definition, type Model } from '../../src/model/model.ts';
import { namePattern, type Effect, type Primitive } from '../../src/model/vocabulary.ts';
import { BARE_BEGIN, BARE_END, BEGIN, END } from './names.ts';

export const IN_TASK: State = { irqs: 'on', holds: [], saved: [] };

export interface Begin {
  definition: Definition;
  /** How it returns to a preemptible task. */
  exits: readonly Exit[];
  /** On which of those ways preemption is off. */
  disablesPreemption: 'always' | 'sometimes' | 'never';
}

const isAtomic = ({ state }: Exit): boolean => atomicReasons(state).length > 0;

/** `if (WARN_ON(!has_vector())) return;` opens no section at all. */
function givesUp({ body, bodyLine }: Definition, { at }: Exit): boolean {
  const upToExit = body.split('\n').slice(0, at.line - bodyLine + 1);
  return /\bif\s*\([^;{]*(WARN|!\s*\w*(has|supports|available))[^;{]*\{?\s*return\b[^;]*;\s*$/.test(upToExit.join(' '));
}

export class FpuApi {
  /** Those that the architecture defines in C. */
  readonly begins: readonly Begin[];
  /** Every name that opens or closes a section, guards among them. */
  private readonly effects = new Map<string, Primitive>();

  constructor(private readonly model: Model) {
    const { primitives } = model.settings;
    const [vendorBegin, vendorEnd] = [primitives['fpu-begin'] ?? [], primitives['fpu-end'] ?? []];
    const begins = this.namesLike([BEGIN, namePattern(vendorBegin)], vendorBegin);
    this.begins = begins.flatMap((name) => this.definitionsOf(name)).map((definition) => this.read(definition));
    for (const name of begins)
      this.add(name, this.isNonPreemptible(name) ? ['preempt-off', 'fpu-begin'] : ['fpu-begin']);
    for (const name of this.namesLike([END, namePattern(vendorEnd)], vendorEnd)) {
      const own = begins.filter((begin) => begin.startsWith(name.replace(/_end.*/, '_begin')));
      const enables = (own.length > 0 ? own : begins).some((begin) => this.isNonPreemptible(begin));
      this.add(name, enables ? ['fpu-end', 'preempt-on'] : ['fpu-end']);
    }
    for (const name of this.namesLike([BARE_BEGIN])) this.add(name, ['fpu-begin']);
    for (const name of this.namesLike([BARE_END])) this.add(name, ['fpu-end']);
    this.addGuards();
  }

  get names(): string[] {
    return [...this.effects.keys()];
  }

  primitive(name: string): Primitive | undefined {
    return this.effects.get(name);
  }

  opens(name: string): boolean {
    return this.effects.get(name)?.effects?.includes('fpu-begin') ?? false;
  }

  /** A guard closes its own section. */
  isGuard(name: string): boolean {
    return this.effects.has(name) && /^(guard\(|scoped_)/.test(name);
  }

  /** The begin function that another one is a wrapper of. */
  wrapped({ definition }: Begin): string | undefined {
    return callsIn(definition).find(({ name }) => this.opens(name) && !BARE_BEGIN.test(name))?.name;
  }

  definitionsOf(name: string): Definition[] {
    const { resolver, sources, focus } = this.model;
    const files = resolver.archExports.get(name) ?? (BEGIN.test(name) || END.test(name) ? [] : focus.touched);
    // arm turns a call from code that is built for NEON into a build error.
    const isReal = ({ body }: Definition): boolean => body.trim() !== name && !/^\s*BUILD_BUG/.test(body);
    return files
      .flatMap((path) => sources.file(path).definitionsOf(name))
      .filter((one) => isReal(one) && sources.isLive(one));
  }

  private add(name: string, effects: Effect[]): void {
    this.effects.set(name, { effects });
  }

  private namesLike(patterns: RegExp[], listed: readonly string[] = []): string[] {
    const pattern = new RegExp(patterns.map(({ source }) => source).join('|'));
    const defined = [...this.model.resolver.archExports.keys()].filter((name) => pattern.test(name));
    return [...new Set([...defined, ...listed.filter((name) => !name.includes('*'))])].sort();
  }

  private isNonPreemptible(name: string): boolean {
    const listed = namePattern(this.model.settings.primitives['preempt-off'] ?? []).test(name);
    return (
      listed || this.begins.some((begin) => begin.definition.name === name && begin.disablesPreemption !== 'never')
    );
  }

  private read(definition: Definition): Begin {
    const { exits: all } = this.model.tracer({ watches: () => false, reach: 'atomic' }).run(definition, IN_TASK);
    const exits = all.filter((exit) => isAtomic(exit) || !givesUp(definition, exit));
    const some = exits.some(isAtomic) ? 'sometimes' : 'never';
    return { definition, exits, disablesPreemption: exits.length > 0 && exits.every(isAtomic) ? 'always' : some };
  }

  /** `DEFINE_LOCK_GUARD_1(ksimd, …, kernel_neon_begin(…), …)` gives `guard(ksimd)` and `scoped_ksimd()`. */
  private addGuards(): void {
    const headers = this.model.sources.archFiles.filter((path) => path.endsWith('.h'));
    for (const { name, owner } of this.model.search.mentions(
      this.names.filter((one) => this.opens(one)),
      headers,
    )) {
      const [macro = '', guardClass] = identifiers(owner.body);
      const effects = this.primitive(name)?.effects;
      if (owner.kind !== 'declaration' || !/^DEFINE_\w*GUARD/.test(macro) || !effects) continue;
      this.add(`guard(${guardClass})`, effects);
      this.add(`scoped_${guardClass}`, effects);
    }
  }
}

const apis = new WeakMap<Model, FpuApi>();

export const fpuApi = (model: Model): FpuApi => remember(apis, model, () => new FpuApi(model));
