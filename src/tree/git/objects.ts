import { BATCH_SIZE, CatFile } from './cat-file.ts';

const MAX_KEPT_BYTES = 16 * 1024 * 1024;
const IDLE_MS = 2000;

const readers = new Map<string, ObjectReader>();

/** Objects that are likely to be read, in this order. */
interface Forecast {
  ids: readonly string[];
  /** How many of them are behind us. */
  passed: number;
}

/** A repository's objects by id, with those kept that arrived early. It lets go of git and its memory when it is idle. */
class ObjectReader {
  private readonly kept = new Map<string, Buffer>();
  private keptBytes = 0;
  private readonly forecasts = new Map<string, Forecast>();
  /** What git is working on, oldest first. */
  private readonly asked = new Set<string>();
  private git: CatFile | undefined;
  private readonly idle = setTimeout(() => this.close(), IDLE_MS).unref();

  constructor(private readonly gitDir: string) {}

  read(id: string): Buffer {
    return Buffer.from(this.borrow(id));
  }

  /** Valid until the next read. V8 runs a full collection for every 64 MB of new buffers, and a release has 1,500. */
  borrow(id: string): Buffer {
    const kept = this.kept.get(id);
    if (kept) return kept;
    this.idle.refresh();
    try {
      return this.load((this.git ??= new CatFile(this.gitDir)), id);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Once one of these is read, git unpacks the next ones while the caller works. Until then they cost nothing. */
  expect(ids: readonly string[]): void {
    const forecast = { ids: [...new Set(ids)].filter((id) => !this.kept.has(id)), passed: 0 };
    for (const id of forecast.ids) this.forecasts.set(id, forecast);
  }

  private load(git: CatFile, wanted: string): Buffer {
    const forecast = this.forecasts.get(wanted);
    for (;;) {
      if (this.asked.size <= BATCH_SIZE / 2) this.askAhead(git, wanted, forecast);
      const [id = wanted] = this.asked;
      const bytes = git.next(id);
      this.asked.delete(id);
      this.forecasts.delete(id);
      if (id === wanted) return bytes;
      this.keep(id, Buffer.from(bytes));
    }
  }

  private askAhead(git: CatFile, wanted: string, forecast: Forecast | undefined): void {
    const ahead = forecast?.ids.slice(forecast.passed, (forecast.passed += BATCH_SIZE / 2 - 1)) ?? [];
    const ids = [...new Set([wanted, ...ahead])].filter((id) => !this.kept.has(id) && !this.asked.has(id));
    for (const id of ids) this.asked.add(id);
    if (ids.length > 0) git.ask(ids);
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
