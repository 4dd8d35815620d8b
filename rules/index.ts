import type { Rule } from '../src/model/rule.ts';

/** Every source rule, in checklist order. */
export const RULES: readonly Rule[] = [];
