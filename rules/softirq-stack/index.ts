import type { Rule } from '../../src/model/rule.ts';
import missingSoftirqStackSelect from './missing-softirq-stack-select.ts';
import softirqStackOnRt from './softirq-stack-on-rt.ts';

export const rules: Rule[] = [softirqStackOnRt, missingSoftirqStackSelect];
