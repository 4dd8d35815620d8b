// Measures the bundle's accuracy. docs/accuracy.md gives the method.
//
//   npm run accuracy [-- cases|audit|undone] [--only REGEX]
//   npm run accuracy -- replay REPOSITORY [--count 150] [--rev HEAD] [--arch NAME]... [--no-touched]
//       [--folder DIR]... [--max-files N]
//   npm run accuracy -- oracle [--work-dir DIR] [--verbose]
import { execFileSync } from 'node:child_process';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { scoreAudit } from './accuracy/audit.js';
import { scoreCases } from './accuracy/cases.js';
import { scoreOracle } from './accuracy/oracle.js';
import { replay } from './accuracy/replay.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: '' },
    arch: { type: 'string', multiple: true },
    folder: { type: 'string', multiple: true },
    'max-files': { type: 'string' },
    'no-touched': { type: 'boolean' },
    count: { type: 'string', default: '150' },
    rev: { type: 'string', default: 'HEAD' },
    'work-dir': { type: 'string' },
    verbose: { type: 'boolean' },
  },
});
const [part, repository] = positionals;
const dist = process.env.RT_READY_DIST ?? path.join(import.meta.dirname, '../dist');
const product = await import(pathToFileURL(path.join(dist, 'index.js')).href);

function kernelSource(version) {
  const options = { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] };
  return execFileSync(path.join(import.meta.dirname, 'kernel-source.sh'), [version], options).trim();
}

function oracle(dir) {
  const workDir = path.resolve(values['work-dir'] ?? path.join(os.homedir(), '.cache/rt-ready/oracle'));
  return scoreOracle(product, dir, { workDir, verbose: values.verbose });
}

async function measure() {
  if (part === 'replay' && repository) return replay(product, repository, values);
  if (part === 'oracle') return oracle(kernelSource('7.2'));
  if (![undefined, 'cases', 'audit', 'undone'].includes(part))
    throw new Error('Name `cases`, `audit`, `undone`, `oracle` or `replay REPOSITORY`.');
  const dir = kernelSource(part === 'undone' ? '7.2' : '6.12');
  const only = new RegExp(values.only);
  if (part === 'undone') return scoreCases(product, dir, only, 'undone-fixes');
  const auditHolds = part === 'cases' || scoreAudit(await product.scan({ dir }), only);
  return (part === 'audit' || (await scoreCases(product, dir, only))) && auditHolds;
}

process.exitCode = (await measure()) ? 0 : 1;
