import { addTo, remember } from '../../common/memo.ts';
import { textOf, type Entity, type Include, type Outline } from './entities.ts';
import { startsLine } from './name-scan.ts';
import { outlineOf } from './outline.ts';
import { isNameCharacter } from './tokens.ts';

const NONE: readonly Entity[] = [];

/** The last position in a sorted list whose value is at most `wanted`, or -1. */
function lastAtMost(length: number, valueAt: (position: number) => number, wanted: number): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (valueAt(middle) <= wanted) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** A larger header is a generated list of registers. */
const GENERATED_BYTES = 200_000;

const QUOTED_INCLUDE = /#[ \t]*include[ \t]*"([^"\n]+)/g;

/** What can be asked of a C file. */
export interface Source {
  readonly text: string;
  readonly outline: Outline;
  readonly includes: readonly Include[];
  /** The paths that it includes in quotes, under whatever condition. They cost far less than the outline. */
  readonly quotedIncludes: readonly string[];
  readonly isGenerated: boolean;
  /** There are several where the arms of an `#if` each define the name. */
  named(name: string): readonly Entity[];
  /** The entities in whose text a word stands, if only in a comment. */
  mentioning(word: string): readonly Entity[];
  lineAt(offset: number): number;
}

/** One version of a C file. It is the same for every architecture and for both sides of a change. */
export class SourceFile implements Source {
  private knownOutline?: Outline;
  private knownQuoted?: string[];
  private byName?: Map<string, Entity[]>;
  private byWord?: Map<string, readonly Entity[]>;
  private lineStarts?: number[];

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  get outline(): Outline {
    return (this.knownOutline ??= outlineOf(this.path, this.text));
  }

  get includes(): readonly Include[] {
    return this.outline.includes;
  }

  get quotedIncludes(): readonly string[] {
    return (this.knownQuoted ??= [...this.text.matchAll(QUOTED_INCLUDE)]
      .filter(({ index }) => startsLine((offset) => this.text.charCodeAt(offset), index))
      .map(([, path = '']) => path));
  }

  get isGenerated(): boolean {
    return this.text.length > GENERATED_BYTES;
  }

  named(name: string): readonly Entity[] {
    if (!this.byName) {
      this.byName = new Map();
      for (const entity of this.outline.entities)
        if (entity.kind !== 'invocation') addTo(this.byName, entity.name, entity);
    }
    return this.byName.get(name) ?? NONE;
  }

  mentioning(word: string): readonly Entity[] {
    return remember((this.byWord ??= new Map<string, readonly Entity[]>()), word, () => this.search(word));
  }

  lineAt(offset: number): number {
    const starts = (this.lineStarts ??= lineStartsOf(this.text));
    return lastAtMost(starts.length, (position) => starts[position] ?? 0, offset) + 1;
  }

  /** Where a line starts. Past the last one, that is one beyond the text's end. */
  offsetOf(line: number): number {
    return (this.lineStarts ??= lineStartsOf(this.text))[line - 1] ?? this.text.length + 1;
  }

  private search(word: string): readonly Entity[] {
    const offsets = wordOffsets(this.text, word);
    if (offsets.length === 0) return NONE;
    const offsetAt = (position: number): number => offsets[position] ?? -1;
    return this.outline.entities.filter((entity) =>
      entity.generatedAt === undefined
        ? offsetAt(lastAtMost(offsets.length, offsetAt, entity.end - 1)) >= entity.start
        : wordOffsets(textOf(entity), word).length > 0,
    );
  }
}

function lineStartsOf(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return starts;
}

export function wordOffsets(text: string, word: string): number[] {
  const offsets: number[] = [];
  for (let at = word ? text.indexOf(word) : -1; at >= 0; at = text.indexOf(word, at + word.length)) {
    if (!isNameCharacter(text.charCodeAt(at - 1)) && !isNameCharacter(text.charCodeAt(at + word.length)))
      offsets.push(at);
  }
  return offsets;
}
