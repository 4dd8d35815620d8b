import type { Rule } from '../../src/model/rule.ts';
import sleepInAtomicCallback from './sleep-in-atomic-callback.ts';
import sleepInAtomicSection from './sleep-in-atomic-section.ts';

export const rules: Rule[] = [sleepInAtomicSection, sleepInAtomicCallback];
