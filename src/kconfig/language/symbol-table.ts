import path from 'node:path';
import { perContent } from '../../tree/per-content.ts';
import type { Tree } from '../../tree/tree.ts';
import { enforceLimit } from '../limits.ts';
import type { Expression } from './expression.ts';
import { propertiesOf, type SymbolType } from './properties.ts';
import { type KconfigFile, type ReverseLine, scanKconfig, type Statement } from './scan.ts';
import { tokenize } from './tokens.ts';

/** A statement in its place in one architecture's menu tree. */
export interface Entry {
  statement: Statement;
  /** The enclosing `if`, `menu` or `choice`. */
  parent: Entry | undefined;
  depth: number;
  /** The `choice` that holds it. */
  choice: Entry | undefined;
}

const scanned = perContent(scanKconfig);

/** Until 6.11 a choice with a hidden prompt had no value; since then, only its members' prompts count. */
const hidesChoices = perContent((text) => text.includes('sym_calc_choice(struct symbol'));
const CONF_SOURCE = 'scripts/kconfig/symbol.c';

function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const values = map.get(key);
  if (!values) map.set(key, [value]);
  else if (values.at(-1) !== value) values.push(value);
}

/** User-mode Linux takes part of its Kconfig and Makefile from its host's folder. */
export function hostArchitecture(tree: Tree): string | undefined {
  return tree.list('arch').find(({ name, isFolder }) => isFolder && tree.exists(`arch/${name}/um/Kconfig`))?.name;
}

/** Every entry that `conf` would read for one architecture, by symbol. */
export class SymbolTable {
  readonly notes: string[] = [];
  /** A sourced file is missing, as in a sparse checkout. */
  isPartial = false;
  /** The `config` entries in the architecture's own folder. */
  readonly ownEntries: Entry[] = [];
  readonly hidesChoices: boolean;
  private readonly files = new Map<string, KconfigFile | undefined>();
  private readonly variables: Map<string, string>;
  private readonly bySymbol = new Map<string, Entry[]>();
  private readonly byTarget = { select: new Map<string, Entry[]>(), imply: new Map<string, Entry[]>() };
  private readonly byChoice = new Map<Entry, Entry[]>();
  private readonly counts = { files: 0, entries: 0 };

  constructor(
    tree: Tree,
    readonly arch: string,
  ) {
    const host = hostArchitecture(tree) ?? arch;
    this.variables = new Map(
      Object.entries({ ARCH: arch, SRCARCH: arch, SUBARCH: host, HEADER_ARCH: host, srctree: '.' }),
    );
    this.hidesChoices = hidesChoices(tree, CONF_SOURCE) ?? false;
    const own = `arch/${arch}/Kconfig`;
    if (this.scan(tree, 'Kconfig')) this.source(tree, 'Kconfig', undefined, []);
    if (!this.files.has(own)) this.source(tree, own, undefined, []);
  }

  /** Whether another tree would give the same table. */
  describes(tree: Tree): boolean {
    if (this.hidesChoices !== (hidesChoices(tree, CONF_SOURCE) ?? false)) return false;
    if (this.variables.get('SUBARCH') !== (hostArchitecture(tree) ?? this.arch)) return false;
    return [...this.files].every(([file, content]) => scanned(tree, file) === content);
  }

  symbols(): string[] {
    return [...this.bySymbol.keys()];
  }

  definitions(symbol: string): readonly Entry[] {
    return this.bySymbol.get(symbol) ?? [];
  }

  /** The entries that select or imply a symbol. */
  selectors(symbol: string, keyword: ReverseLine['keyword']): readonly Entry[] {
    return this.byTarget[keyword].get(symbol) ?? [];
  }

  entriesOf(choice: Entry): readonly Entry[] {
    return this.byChoice.get(choice) ?? [];
  }

  typeOf(symbol: string): SymbolType | undefined {
    for (const { statement, choice } of this.definitions(symbol)) {
      const type = propertiesOf(statement).type ?? (choice && (propertiesOf(choice.statement).type ?? 'bool'));
      if (type) return type;
    }
    return undefined;
  }

  /** Fills in the variables that make hands to `conf`, and leaves every other `$(…)`. */
  expand(text: string): string {
    return text.replace(/\$\((\w+)\)/g, (reference, name: string) => this.variables.get(name) ?? reference);
  }

  private scan(tree: Tree, file: string): KconfigFile | undefined {
    const content = scanned(tree, file);
    this.files.set(file, content);
    return content;
  }

  private sourcedPath({ text }: Statement): string {
    return path.posix.normalize(this.expand(tokenize(text)[0]?.text ?? ''));
  }

  private source(tree: Tree, file: string, outer: Entry | undefined, chain: readonly string[]): void {
    enforceLimit('sourcedFiles', ++this.counts.files, file);
    enforceLimit('nesting', chain.length, file);
    const content = this.scan(tree, file);
    if (!content || chain.includes(file)) {
      const problem = content ? 'would source itself' : 'is missing, so the options that it defines count as off';
      this.notes.push(`${file} ${problem}.`);
      this.isPartial ||= !content;
      return;
    }
    this.notes.push(...content.notes);
    enforceLimit('entries', (this.counts.entries += content.statements.length), file);
    const isOwn = file.startsWith(`arch/${this.arch}/`);
    let parent = outer;
    for (const statement of content.statements) {
      const { keyword } = statement;
      if (keyword === 'source') this.source(tree, this.sourcedPath(statement), parent, [...chain, file]);
      else if (keyword === 'end') parent = parent === outer ? outer : parent?.parent;
      else if (keyword === 'config') this.define(nest(statement, parent), isOwn);
      else if (keyword !== 'comment') parent = nest(statement, parent);
    }
  }

  private define(entry: Entry, isOwn: boolean): void {
    append(this.bySymbol, entry.statement.text, entry);
    for (const { keyword, target } of entry.statement.reverse) append(this.byTarget[keyword], target, entry);
    if (entry.choice) append(this.byChoice, entry.choice, entry);
    if (isOwn) this.ownEntries.push(entry);
  }
}

function nest(statement: Statement, parent: Entry | undefined): Entry {
  const depth = (parent?.depth ?? 0) + 1;
  enforceLimit('nesting', depth, statement.file);
  return { statement, parent, depth, choice: parent?.statement.keyword === 'choice' ? parent : parent?.choice };
}

/** An entry's own `depends on` lines and those of the blocks around it. */
export function dependenciesOf(entry: Entry | undefined): Expression[] {
  return entry ? [...propertiesOf(entry.statement).depends, ...dependenciesOf(entry.parent)] : [];
}
