import { BATCH_SIZE, CatFile } from './cat-file.ts';

const MAX_KEPT_BYTES = 48 * 1024 * 1024;
const IDLE_MS = 2000;

const readers = new Map<string, ObjectReader>();

/** A repository's objects by id, with the latest reads kept. It lets go of git and its memory when it is idle. */
class ObjectReader {
  private readonly kept = new Map<string, Buffer>();
  private keptBytes = 0;
  private git: CatFile | undefined;
  private readonly idle = setTimeout(() => this.close(), IDLE_MS).unref();

  constructor(private readonly gitDir: string) {}

  read(id: string): Buffer {
    return this.kept.get(id) ?? (this.load([id])[0] as Buffer);
  }

  /** Loads objects in batches, as far as they can be kept. */
  prefetch(ids: readonly string[]): void {
    const wanted = [...new Set(ids)].filter((id) => !this.kept.has(id));
    let loaded = 0;
    for (let start = 0; start < wanted.length && loaded < MAX_KEPT_BYTES / 2; start += BATCH_SIZE) {
      for (const bytes of this.load(wanted.slice(start, start + BATCH_SIZE))) loaded += bytes.length;
    }
  }

  private load(ids: readonly string[]): Buffer[] {
    this.idle.refresh();
    try {
      const contents = (this.git ??= new CatFile(this.gitDir)).read(ids);
      contents.forEach((bytes, index) => this.keep(ids[index] as string, bytes));
      return contents;
    } catch (error) {
      this.close();
      throw error;
    }
  }

  private keep(id: string, bytes: Buffer): void {
    this.kept.set(id, bytes);
    this.keptBytes += bytes.length;
    if (this.keptBytes <= MAX_KEPT_BYTES) return;
    for (const [oldest, { length }] of this.kept) {
      this.kept.delete(oldest);
      this.keptBytes -= length;
      if (this.keptBytes <= MAX_KEPT_BYTES * 0.75) break;
    }
  }

  private close(): void {
    clearTimeout(this.idle);
    this.git?.close();
    readers.delete(this.gitDir);
  }
}

/** The reader that all trees of a repository share. Ask again for each use, as an idle one is closed. */
export function objectsOf(gitDir: string): ObjectReader {
  const reader = readers.get(gitDir) ?? new ObjectReader(gitDir);
  readers.set(gitDir, reader);
  return reader;
}
