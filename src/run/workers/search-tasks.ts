/** Runs the rules for functions: on a scan's files, or on what a change reaches. */
import { RULES } from '../../../rules/index.ts';
import { nameOf } from '../../change/file-kinds.ts';
import { editsOnlyBodies, filesLetInOrOut, isPartOfKernel, type Sides } from '../../change/edits.ts';
import { ReachFinder } from '../../change/reach.ts';
import { withFixes } from '../../fixes/advise.ts';
import type { Code, Entity } from '../../port/code.ts';
import { enteredFrom, isCompiled, liesIn, portSources } from '../../port/scope.ts';
import { damageIn, functionsIn, namesakesIn, searchFunctions } from '../../port/search-functions.ts';
import { isCSource } from '../../program/layout.ts';
import type { Fault } from '../../schema/fault.ts';
import { joinParts } from './join.ts';
import type { Part, Side, Task } from './tasks.ts';
import type { Workspace } from './workspace.ts';

const advised = (code: Code, found: Part): Part => ({ ...found, results: withFixes(code, found.results) });

export function scanFiles(
  workspace: Workspace,
  { sides: [side], files, scope }: Extract<Task, { kind: 'scan' }>,
): Part {
  const paths = files?.filter((path) => isCompiled(workspace.code(side), path)) ?? portSources(workspace.code(side));
  const own = new Set(paths);
  const isInScope = (file: string): boolean => (scope ? liesIn(scope, file) : own.has(file));
  const passesScope = ({ at, trace = [] }: Fault): boolean => [at, ...trace].some(({ file }) => isInScope(file));
  workspace.code(side).program.build.tree.prefetch(paths);
  const parts = paths.flatMap((path): Part[] => {
    workspace.trim();
    const code = workspace.code(side);
    const functions = functionsIn(code, path);
    const callers = scope?.includes('.') ? [] : functions.flatMap((entity) => enteredFrom(code, entity, isInScope));
    const outside = advised(code, searchFunctions(code, new Set(callers), RULES)).results;
    return [
      advised(code, searchFunctions(code, functions, RULES)),
      {
        results: outside.map((result) => ({ ...result, faults: result.faults.filter(passesScope) })),
        unparsed: damageIn(code, path),
        searched: { files: 1, functions: functions.length },
      },
    ];
  });
  return joinParts(parts);
}

export function searchChange(
  workspace: Workspace,
  { sides, changes, hasBase }: Extract<Task, { kind: 'change' }>,
): Part[] {
  const sidesNow = (): Sides => ({
    head: workspace.code(sides[0] as Side),
    base: hasBase ? workspace.code(sides[1] as Side) : undefined,
  });
  const open = (): Sides => (workspace.trim(), sidesNow());
  const letIn = new Set(filesLetInOrOut(open(), changes));
  const reach = new ReachFinder(open, changes).find([...letIn]);
  const changed = new Map(
    changes.map((change) => [nameOf(change), change] as const).filter(([path]) => isCSource(path)),
  );
  const earlierPaths = sides.map((side) => new Map(side.changes?.map(({ from, to }) => [to, from])));

  // The sides take turns at each file, so that they share what is read for it.
  const parts = sides.map((): Part[] => []);
  for (const file of [...new Set([...changed.keys(), ...letIn, ...reach.keys()])].sort()) {
    workspace.trim();
    const searchSide = (position: number, isWanted: (entity: Entity) => boolean, withMargin = false): Part => {
      const own = workspace.code(sides[position] as Side);
      const code = withMargin ? { ...own, sleeps: own.sleeps.withMargin } : own;
      const path = earlierPaths[position]?.get(file) ?? file;
      const isLeftOut = letIn.has(file) && !isPartOfKernel(code, path);
      const atBase =
        hasBase && position === 0
          ? namesakesIn(workspace.code(sides[1] as Side), earlierPaths[1]?.get(file) ?? file)
          : undefined;
      const found = searchFunctions(code, isLeftOut ? [] : functionsIn(code, path).filter(isWanted), RULES, atBase);
      const unparsed = changed.has(file) ? damageIn(code, path) : [];
      // Nobody is advised on the older sides.
      return joinParts([position === 0 ? advised(code, found) : found, { results: [], unparsed }]);
    };
    const search = (isWanted: (entity: Entity) => boolean): Part[] => {
      const head = searchSide(0, isWanted);
      // A path that has only lost a test, and so come just within the limit, is not new.
      const hasWeak = head.results.some(({ faults }) => faults.some(({ confidence }) => confidence === 'weak'));
      return sides.map((_side, position) => (position === 0 ? head : searchSide(position, isWanted, hasWeak)));
    };
    const names = new Set(reach.get(file));
    const reached = search(({ name }) => names.has(name));
    // Beside a fault, the file's older ones are wanted too: they tell whether a mute is still needed.
    const hasFault = reached.some(({ results }) => results.some(({ faults }) => faults.length > 0));
    const change = changed.get(file);
    const isWhole = letIn.has(file) || (change !== undefined && (hasFault || !editsOnlyBodies(sidesNow(), change)));
    const rest = isWhole ? search(({ name }) => !names.has(name)) : [];
    parts.forEach((own, position) =>
      own.push(...[reached[position], rest[position]].filter((part) => part !== undefined)),
    );
  }
  return parts.map(joinParts);
}
