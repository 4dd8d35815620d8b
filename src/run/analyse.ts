import { RULES } from '../../rules/index.ts';
import type { Model } from '../model/model.ts';
import type { Rule } from '../model/rule.ts';
import type { ArchAnalysis, RuleResult } from '../schema/fault.ts';

function runRule(rule: Rule, model: Model): RuleResult {
  const result: RuleResult = { rule: rule.id, requirement: rule.requirement, faults: [], proofs: [] };
  rule.check({ model, report: (fault) => result.faults.push(fault), prove: (proof) => result.proofs.push(proof) });
  return result;
}

/** Runs the rules on one architecture. */
export function analyseModel(model: Model, rules: readonly Rule[] = RULES): ArchAnalysis {
  const results = rules.map((rule) => runRule(rule, model));
  const { selectsRt, notes } = model.kconfig;
  return { arch: model.arch, selectsRt, results, unparsed: [], notes: [...notes] };
}
