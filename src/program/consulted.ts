/**
 * What an analysis has asked of a C file. Most of a file's definitions never come up, so its result still holds after
 * an edit to those.
 */
import { createHash } from 'node:crypto';
import { textOf, type Entity, type Include, type Outline } from '../syntax/c/entities.ts';
import type { Source } from '../syntax/c/source-file.ts';

/** Plain data. The names and words are joined by line ends. */
export interface Questions {
  names: string;
  words: string;
}

export class ConsultedFile implements Source {
  private readonly names = new Set<string>();
  private readonly words = new Set<string>();
  private isReadWhole = false;

  constructor(readonly file: Source) {}

  get text(): string {
    this.isReadWhole = true;
    return this.file.text;
  }

  get outline(): Outline {
    this.isReadWhole = true;
    return this.file.outline;
  }

  get includes(): readonly Include[] {
    return this.file.includes;
  }

  get quotedIncludes(): readonly string[] {
    return this.file.quotedIncludes;
  }

  get isGenerated(): boolean {
    return this.file.isGenerated;
  }

  named(name: string): readonly Entity[] {
    this.names.add(name);
    return this.file.named(name);
  }

  mentioning(word: string): readonly Entity[] {
    this.words.add(word);
    return this.file.mentioning(word);
  }

  lineAt(offset: number): number {
    return this.file.lineAt(offset);
  }

  /** Undefined if any part of the file may matter. */
  get questions(): Questions | undefined {
    return this.isReadWhole ? undefined : { names: [...this.names].join('\n'), words: [...this.words].join('\n') };
  }
}

export interface Answers {
  /** Equal for two versions of a file that answer alike, wherever their definitions lie. */
  digest: string;
  /** The definitions among the answers, in the order of the file. */
  entities: Entity[];
}

export function answersOf(file: Source, { names, words }: Questions): Answers {
  const answers = [
    ...names.split('\n').map((name) => file.named(name)),
    ...words.split('\n').map((word) => file.mentioning(word)),
  ];
  const asked = new Set(answers.flat());
  const entities = file.outline.entities.filter((entity) => asked.has(entity));
  const positions = new Map(entities.map((entity, position) => [entity, position]));
  const hash = createHash('sha1').update(
    JSON.stringify([
      file.includes,
      file.quotedIncludes,
      file.isGenerated,
      answers.map((found) => found.map((one) => positions.get(one))),
    ]),
  );
  for (const entity of entities) {
    const { kind, name, isStatic, when, text, bodyStart, start, end } = entity;
    // An enumerator's value depends on those before it.
    hash
      .update(JSON.stringify([kind, name, isStatic, when]))
      .update(bodyStart < start ? text.slice(bodyStart, end) : textOf(entity));
  }
  return { digest: hash.digest('base64'), entities };
}

/** The first and the last line of a definition. */
export type Span = [first: number, last: number];

export const spansOf = (file: Source, entities: readonly Entity[]): Span[] =>
  entities.map(({ generatedAt, start, end }) => [file.lineAt(generatedAt ?? start), file.lineAt(generatedAt ?? end)]);
