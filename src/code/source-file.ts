import { perContent } from '../tree/per-content.ts';
import type { Definition, FileIndex, TopLevel } from './facts.ts';
import { indexFile } from './file-index.ts';
import { WordFilter } from './word-filter.ts';

const GLOBAL_FUNCTION = /\n(?!static\b)[A-Za-z_][^\n;(]*\([^\n;]*(?=[\n{])/g;
const INLINE_OR_MACRO = /\n(?:[A-Za-z_][^\n;(]*\([^\n;]*(?=[\n{])|#[ \t]*define[ \t]+(\w+)(?:\(|[ \t]+[A-Za-z_(\\]))/g;

/** One content of one C file. Each view of it is computed when it is first asked for. */
export class SourceFile {
  private cachedIndex?: FileIndex;
  private cachedByName?: Map<string, Definition[]>;
  private cachedWords?: WordFilter;
  private cachedExports?: string[];

  constructor(
    readonly text: string,
    readonly path: string,
  ) {}

  get index(): FileIndex {
    return (this.cachedIndex ??= indexFile(this.text, this.path));
  }

  /** Functions, macros, initialisers and other declarations. */
  get entities(): TopLevel[] {
    return [...this.index.definitions, ...this.index.aggregates, ...this.index.declarations];
  }

  definitionsOf(name: string): readonly Definition[] {
    if (!this.cachedByName) {
      this.cachedByName = new Map();
      for (const definition of this.index.definitions) {
        this.cachedByName.set(definition.name, [...(this.cachedByName.get(definition.name) ?? []), definition]);
      }
    }
    return this.cachedByName.get(name) ?? [];
  }

  /** False only if the word is not in the file. */
  mayMention(word: string): boolean {
    return (this.cachedWords ??= new WordFilter(this.text)).mayHold(word);
  }

  /** The names that the file seems to define for others. Far cheaper than `index`, as it trusts the kernel's layout. */
  get likelyExports(): readonly string[] {
    if (this.cachedExports) return this.cachedExports;
    const names: string[] = [];
    for (const [line, macro] of `\n${this.text}`.matchAll(
      this.path.endsWith('.h') ? INLINE_OR_MACRO : GLOBAL_FUNCTION,
    )) {
      names.push(...(macro ? [macro] : (line.match(/\b\w+(?= ?\()/g) ?? [])));
    }
    return (this.cachedExports = names);
  }
}

export const sourceFile = perContent((text, path) => new SourceFile(text, path));
