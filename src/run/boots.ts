import type { Config } from '../schema/config.ts';
import type { Report } from '../schema/report.ts';
import type { FileChange, Tree } from '../tree/tree.ts';
import { applyMutes } from '../verdict/mutes.ts';
import { chosenArches, type RunOptions } from './options.ts';
import { bootChange, planBoards, withBoots } from './smoke.ts';

interface Trees {
  base?: Tree;
  head: Tree;
  changes?: FileChange[];
}

/** Boots what `--smoke` asks for, and joins the result to the source's report. */
export async function addBoots(report: Report, trees: Trees, settings: Config, options: RunOptions): Promise<Report> {
  const { workDir, cache, onProgress: progress } = options;
  const arch = options.arches?.length ? chosenArches(trees.head, settings, options.arches) : undefined;
  const boots = await bootChange(trees, planBoards(trees, { arch, settings }), { settings, workDir, cache, progress });
  applyMutes(boots.findings, trees.head, settings.mutes);
  return withBoots(report, boots);
}
