import fs from 'node:fs';
import path from 'node:path';
import type { BootResult } from '../../schema/boot.ts';
import type { Config } from '../../schema/config.ts';
import { UserError } from '../../common/errors.ts';
import { findBoard, type NamedBoard } from '../../boot/boards.ts';
import { bootKernel, type Kernel } from '../../boot/boot.ts';
import { buildKernel } from '../../boot/build.ts';
import { changedOptions } from '../../boot/changed-options.ts';
import { changedCode, notCompiled, optionsToBuild } from '../../boot/coverage.ts';
import { bootIdentity } from '../../boot/identity.ts';
import { buildInitramfs } from '../../boot/initramfs.ts';
import type { BuildContext } from '../../boot/make.ts';
import type { Observation } from '../../boot/observation.ts';
import { resolvePlaces } from '../../boot/symbols.ts';
import { readSystemMap } from '../../boot/system-map.ts';
import { toolchainOf } from '../../boot/toolchain.ts';
import { describeLacks, findLacks, isBeyondDistribution, type Progress } from '../../boot/tools.ts';
import { exclusively, keptFolder, openWorkspace } from '../../boot/workspace.ts';
import { openCache } from '../../store/cache.ts';
import { listArchitectures } from '../../tree/kernel.ts';
import type { Tree } from '../../tree/tree.ts';
import { judgeBoot, type Boots } from '../../verdict/boot-result.ts';
import { mentionsSelect } from '../../verdict/declared.ts';
import { createDiff } from '../../verdict/diff.ts';
import { workDirOf } from '../config/options.ts';
import { confirmFaults } from './smoke-confirm.ts';
import type { Trees } from './smoke-plan.ts';

export interface BootOptions {
  settings: Config;
  workDir?: string;
  /** False to build from nothing, without ccache. */
  cache?: boolean;
  progress?: Progress;
  /** The boards that the user asked for. Another one is left out where the distribution cannot run it. */
  named?: readonly string[];
}

interface Side extends Observation {
  /** Absent if it did not build. */
  built?: Pick<Kernel, 'image' | 'parameters'>;
  forced: boolean;
  kept: string;
  reproduce?: string;
}

interface Job extends BuildContext {
  initramfs: Buffer;
}

const NOTHING: Observation = { probes: [], faults: [], sections: [] };

async function buildAndBoot(name: 'base' | 'head', tree: Tree, extra: readonly string[], job: Job): Promise<Side> {
  const { board, workspace, initramfs } = job;
  const progress: Progress = (line) => job.progress(`${name}: ${line}`);
  const kept = keptFolder(workspace, name);
  const forced = !mentionsSelect(tree, board.arch);
  const { kernel, faults } = await buildKernel({ tree, forced, extra, kept }, { ...job, progress });
  if (!kernel)
    return { ...NOTHING, faults, shortfall: `No probe ran. Fix this first: ${faults.at(-1)?.message}`, forced, kept };
  const parameters = kernel.options.has('PREEMPT_LAZY=y') ? ['rt_ready_lazy=1'] : [];
  const built = { image: kernel.image, parameters };
  const { seen, reproduce } = await bootKernel({ ...built, board, initramfs, kept }, progress);
  const placed = await resolvePlaces(
    seen,
    readSystemMap(path.join(kept, 'System.map')),
    workspace,
    toolchainOf(board).addr2line,
  );
  return { ...placed, faults: [...faults, ...placed.faults], built, forced, kept, reproduce };
}

/** Every push to a pull request has the same base, so the last one's result is kept beside its logs. */
async function baseSide(tree: Tree, extra: readonly string[], job: Job): Promise<Side> {
  const results = path.join(job.workspace.root, 'base', 'result');
  const cache = openCache(job.useCache ? results : undefined);
  const key = await bootIdentity(tree, job.board, [job.workspace.root, ...extra, job.initramfs]);
  const known = cache.get<Side>(key);
  if (known?.built && fs.existsSync(known.built.image)) {
    job.progress('base: booted before');
    return known;
  }
  // An older base's result must not outlive its image.
  fs.rmSync(results, { recursive: true, force: true });
  const side = await buildAndBoot('base', tree, extra, job);
  if (side.probes.length > 0) cache.set(key, side);
  return side;
}

/** Base and head get the same options. Those added for the changed files go again if the base cannot run with them. */
async function bothSides(
  { base, head }: Trees,
  wanted: readonly string[],
  job: Job,
): Promise<{ base?: Side; head: Side }> {
  if (!base || !listArchitectures(base).includes(job.board.arch)) {
    return { head: await buildAndBoot('head', head, wanted, job) };
  }
  const before = await baseSide(base, wanted, job);
  if (before.probes.length === 0 && wanted.length > 0) return bothSides({ base, head }, [], job);
  const after = await buildAndBoot('head', head, wanted, job);
  if (!before.built || !after.built) return { base: before, head: after };
  const { board, initramfs, progress } = job;
  const faults = await confirmFaults(
    { faults: before.faults, kernel: { ...before.built, kept: before.kept, board, initramfs } },
    { faults: after.faults, kernel: { ...after.built, kept: after.kept, board, initramfs } },
    progress,
  );
  return { base: { ...before, faults: faults.base }, head: { ...after, faults: faults.head } };
}

async function compareBoots(trees: Trees, job: Job, settings: Config): Promise<Boots> {
  const { board, workspace } = job;
  if (!job.useCache) fs.rmSync(workspace.build, { recursive: true, force: true });
  const files = changedCode(trees.changes ?? []);
  const { base, head } = await bothSides(
    trees,
    board.ownConfig ? [] : optionsToBuild(files, trees.head, board, settings),
    job,
  );
  const own = settings.kernelConfigs?.[board.arch];
  const diff = trees.base && createDiff(trees.base, trees.head, trees.changes ?? []);
  const boots = judgeBoot(
    { head, base: trees.base && (base ?? NOTHING) },
    { arch: board.arch, severities: settings.severities, diff },
    {
      board: board.name,
      forced: head.forced,
      changedOptions: own && head.built ? changedOptions(board, own, head.kept) : undefined,
      notCompiled: trees.changes && head.built ? notCompiled(files, workspace) : undefined,
      artifacts: head.kept,
      reproduce: head.reproduce,
    },
  );
  // Only a base that builds makes a failed build the change's doing.
  if (head.built || base?.built) return boots;
  const why = `${head.faults.at(-1)?.message.replace(/\.$/, '')}. See ${head.kept}.`;
  return { ...boots, smoke: boots.smoke.map((boot) => ({ ...boot, status: 'error', why })) };
}

export const notBooted = (result: BootResult): Boots => ({ smoke: [result], findings: [] });

/** What keeps a board from running becomes its result, so that the other boards and the source's verdict still stand. */
export async function orError({ arch, name }: NamedBoard, boot: () => Promise<Boots>): Promise<Boots> {
  try {
    return await boot();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return notBooted({ arch, board: name, status: 'error', why: error.message });
  }
}

async function bootBoard(trees: Trees, name: string, options: BootOptions): Promise<Boots> {
  const board = findBoard(name, options.settings);
  if (!board) {
    const why = `There is no board for ${name}. Add one under "boards" in .rt-ready.yml.`;
    return notBooted({ arch: name, board: '', status: 'skipped', why });
  }
  return orError(board, async () => {
    if (!listArchitectures(trees.head).includes(board.arch)) {
      throw new UserError(`The tree has no arch/${board.arch}. Correct the board's "arch".`);
    }
    const lacks = await findLacks(board);
    if (lacks.length > 0) {
      const isExcused = isBeyondDistribution(lacks) && !options.named?.includes(name);
      return notBooted({
        arch: board.arch,
        board: name,
        status: isExcused ? 'skipped' : 'error',
        why: describeLacks(lacks),
      });
    }
    const workspace = openWorkspace(workDirOf(options), name);
    const progress: Progress = (line) => options.progress?.(`${name}: ${line}`);
    const job = {
      board,
      workspace,
      progress,
      useCache: options.cache !== false,
      initramfs: await buildInitramfs(board),
    };
    return exclusively(workspace, progress, () => compareBoots(trees, job, options.settings));
  });
}

/** Builds and boots head on each board, after the base if there is one. One at a time: a build takes every core. */
export async function bootChange(trees: Trees, boards: readonly string[], options: BootOptions): Promise<Boots> {
  const all: Boots[] = [];
  for (const name of boards) all.push(await bootBoard(trees, name, options));
  return { smoke: all.flatMap(({ smoke }) => smoke), findings: all.flatMap(({ findings }) => findings) };
}
