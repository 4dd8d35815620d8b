import type { Rule } from '../../src/model/rule.ts';
import missingForcedThreading from './missing-forced-threading.ts';

export const rules: Rule[] = [missingForcedThreading];
