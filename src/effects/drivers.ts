/** The drivers of different devices share a subsystem's tables and helpers, but no objects. */
import type { Build } from '../program/build.ts';
import { isCore } from '../program/layout.ts';
import type { Program } from '../program/program.ts';
import { Role } from '../syntax/c/name-scan.ts';
import type { CallSite } from './summary.ts';

/** As opposed to a subsystem's common code. */
const isDeviceDriver = (build: Build, path: string): boolean =>
  !isCore(path) && build.fileHas(path, 'probe', [Role.memberStore]);

/** Whether one file drives a device, and another calls none of its functions. */
export const isStranger = (build: Build, driver: string, other: string): boolean =>
  isDeviceDriver(build, driver) &&
  !build
    .file(driver)
    .outline.entities.some(
      ({ kind, isStatic, name }) => kind === 'function' && !isStatic && build.fileHas(other, name, [Role.call]),
    );

/** Whether a path goes from a driver through a table into another driver, although the first has such a table of its own. */
export function entersPeer(program: Program, steps: readonly CallSite[]): boolean {
  const { build } = program;
  const home = steps[0]?.body.entity.file ?? '';
  return steps.some(({ callee, body }, position) => {
    const entered = steps[position + 1]?.body.entity.file ?? home;
    const tag = entered === home ? undefined : program.slotCalled(callee, body)?.tag;
    return (
      tag !== undefined &&
      [home, entered].every((path) => isDeviceDriver(build, path)) &&
      build.fileHas(home, tag, [Role.reference])
    );
  });
}
