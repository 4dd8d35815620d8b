export { UserError } from '../schema/errors.ts';
export { parseReport } from '../schema/parse-report.ts';
export type { Config } from '../schema/config.ts';
export type { ArchReport, Finding, Item, Report } from '../schema/report.ts';
export { check, type CheckOptions } from './check.ts';
export { loadConfig } from './config.ts';
export { scan, type ScanOptions } from './scan.ts';
export { smoke, withBoots, type SmokeOptions } from './smoke.ts';
