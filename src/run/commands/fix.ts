/** `rt-ready fix`: scans a tree, and writes the patches that can be proved. */
import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../../common/errors.ts';
import { coverLetter, describeLeft, fixedCount, patchCount } from '../../fixes/series/cover-letter.ts';
import { fileNameOf, mailOf, type Mailing } from '../../fixes/series/mail.ts';
import { idOf, planSeries, type Planning, type Series } from '../../fixes/series/plan.ts';
import { liesIn } from '../../port/scope.ts';
import type { Config } from '../../schema/config.ts';
import type { ArchAnalysis } from '../../schema/fault.ts';
import type { Verdict } from '../../schema/report.ts';
import { runGit } from '../../tree/git/run.ts';
import { kernelVersion } from '../../tree/kernel.ts';
import type { Tree } from '../../tree/tree.ts';
import { generalFindings } from '../../verdict/findings.ts';
import { applyMutes } from '../../verdict/mutes.ts';
import { count } from '../../verdict/outcome.ts';
import type { Sighting } from '../../verdict/sighting.ts';
import { analyseTree, indexOf } from '../analyse.ts';
import { cacheDirOf, workDirOf } from '../config/options.ts';
import { fileError, writeUserFile } from '../files.ts';
import { reanalysis } from '../reanalysis.ts';
import { tryBoot, tryBuild, type Subject, type Trial } from './fix-build.ts';
import { openForScan, type SearchOptions } from './scan-open.ts';

export interface FixOptions extends SearchOptions {
  /** The folder for the series. */
  output: string;
  /** False to compile nothing, even where a compiler is at hand. */
  build?: boolean;
}

export interface FixResult {
  verdict: Verdict;
  /** The paths of the cover letter and the patches. Empty if there was nothing to write. */
  files: string[];
  /** What needs a person, where no cover letter says so. */
  left: string;
  proofs: string[];
  summary: string;
}

/** It is no `.patch`, since `git am DIR/*.patch` stops at a mail without a diff. */
const COVER_LETTER = 'cover-letter.txt';
const NO_AUTHOR = 'rt-ready <rt-ready@localhost>';

function requireFreeFolder(output: string): void {
  try {
    const taken = fs.readdirSync(output).find((name) => name.endsWith('.patch') || name === COVER_LETTER);
    if (taken)
      throw new UserError(`${output} holds a series already (${taken}). Remove it, or choose another --output.`);
  } catch (error) {
    if (error instanceof UserError) throw error;
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw fileError('write to', output, error);
  }
}

async function authorIn(dir: string): Promise<string> {
  const setting = (name: string): Promise<string> =>
    runGit(dir, ['config', name]).then(
      (text) => text.trim(),
      () => '',
    );
  const [name, email] = [await setting('user.name'), await setting('user.email')];
  return name && email ? `${name} <${email}>`.replace(/\s+/g, ' ') : NO_AUTHOR;
}

/** The certain faults that no mute and no setting has silenced. */
function unmuted(tree: Tree, faults: readonly Sighting[], arch: string, config: Config): Sighting[] {
  const trees = { base: tree, head: tree };
  const findings = generalFindings(faults, { change: 'existing', arches: [arch] }, trees, config).map(
    ({ finding }) => finding,
  );
  applyMutes(findings, tree, config.mutes);
  const open = new Set(findings.filter(({ muted }) => !muted).map(({ rule, file, line }) => `${rule} ${file}:${line}`));
  return faults.filter(
    ({ rule, at, confidence }) => confidence === 'certain' && open.has(`${rule} ${at.file}:${at.line}`),
  );
}

/** Plans again without each patch that does not build or boot, until all do. */
async function provedSeries(
  subject: Subject & { options: FixOptions },
  scanned: ArchAnalysis,
  planning: Planning,
): Promise<[Series, Trial[]]> {
  const { tree, options } = subject;
  const series = await planSeries(tree, scanned, planning);
  const skipped = (text: string): Trial => ({ text, failed: [] });
  const build =
    options.build === false || series.patches.length === 0
      ? skipped('Build: not run, as asked.')
      : await tryBuild(series, planning.codeOf(tree), subject);
  const boot =
    options.smoke && build.failed.length === 0
      ? await tryBoot(series, subject)
      : skipped('Boot: not run. --smoke runs it.');
  const failed = [...build.failed, ...boot.failed];
  for (const [{ fix: one }, reason] of failed) planning.rejected.set(idOf(one), reason);
  return failed.length > 0 ? provedSeries(subject, scanned, planning) : [series, [build, boot]];
}

function requireUsage({ dir, modules = [], smoke, build, ...options }: FixOptions): void {
  if (new Set(modules).size > 1) throw new UserError('A series is for one repository. Run fix once for each --module.');
  const buildsInTree = path.relative(path.resolve(dir), workDirOf(options)).split(path.sep)[0] !== '..';
  if (buildsInTree && (smoke || build !== false))
    throw new UserError(
      `The work folder ${workDirOf(options)} lies in the kernel tree. Choose a --work-dir outside it.`,
    );
  requireFreeFolder(options.output);
}

export async function fix(options: FixOptions): Promise<FixResult> {
  requireUsage(options);
  const { tree, config, modules, names, scope } = await openForScan(options);
  const [arch] = names;
  if (arch === undefined || names.length > 1)
    throw new UserError('A series is for one architecture. Name it with one --arch.');
  const [module] = modules;
  const cacheDir = cacheDirOf(options);
  options.onProgress?.(`Analysing ${arch}`);
  const index = indexOf(tree, cacheDir);
  const [scanned] = await analyseTree(
    tree,
    { arches: [arch], scope },
    { settings: config, cacheDir, index, onAdvance: options.onAdvance },
  );

  const isInScope = (file: string): boolean => !scope || liesIn(scope, file);
  const mayEdit = (file: string): boolean => !module || liesIn([module.folder], file);
  const isWanted = ({ at, trace = [] }: Sighting): boolean => [at, ...trace].some(({ file }) => isInScope(file));
  const [series, trials] = await provedSeries({ tree, arch, config, options }, scanned as ArchAnalysis, {
    ...reanalysis(tree, arch, { config, cacheDir }, index),
    wanted: (version, faults) => unmuted(version, faults.filter(isWanted), arch, config),
    mayEdit,
    completesPort: !module && isInScope(`arch/${arch}/Kconfig`),
    rejected: new Map(),
    onProgress: options.onProgress,
  });

  const { patches, left } = series;
  const mailing: Mailing = {
    author: await authorIn(options.modules?.[0] ?? options.dir),
    pathOf: (file) => (module && mayEdit(file) ? file.slice(module.folder.length + 1) : file),
  };
  const proofs = trials.map(({ text }) => text);
  const files = new Map<string, string | Buffer>(
    patches.map((patch) => [fileNameOf(patch, patches), mailOf(patch, patches, mailing)]),
  );
  if (patches.length > 0)
    files.set(COVER_LETTER, coverLetter(series, `${arch} on ${kernelVersion(tree) ?? 'this tree'}`, proofs, mailing));
  requireFreeFolder(options.output);
  for (const [name, content] of files) writeUserFile(path.join(options.output, name), content);
  const done =
    patches.length > 0
      ? `Wrote ${patchCount(patches.length)} for ${count(fixedCount(series), 'fault')}`
      : 'Wrote nothing';
  return {
    verdict: trials.find(({ verdict }) => verdict)?.verdict ?? 'passed',
    files: [...files.keys()].map((name) => path.join(options.output, name)),
    left: patches.length > 0 ? '' : describeLeft(series, mailing),
    proofs: patches.length > 0 ? proofs : options.smoke ? proofs.slice(1) : [],
    summary: `${done}. ${left.length === 0 ? 'No certain fault is left' : `${count(left.length, 'certain fault')} ${left.length === 1 ? 'needs' : 'need'} a person`}.`,
  };
}
