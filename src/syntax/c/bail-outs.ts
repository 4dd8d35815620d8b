/** Tells the tests by which code gives up from those that choose between two kinds of work. */
import { calledName, type Statement } from './tree.ts';

type If = Extract<Statement, { kind: 'if' }>;

const LOGS_ERROR = /^(?:pr|dev)_(?:emerg|alert|crit|err|warn)(?:_once|_ratelimited)?$/;

/** Whether a statement ends in a jump, after at most a little tidying. */
function jumpsAway(statement: Statement | undefined): boolean {
  if (statement?.kind === 'block') return statement.body.length <= 4 && jumpsAway(statement.body.at(-1));
  return statement !== undefined && ['return', 'goto', 'break', 'continue'].includes(statement.kind);
}

function onlyLogsError(statement: Statement | undefined): boolean {
  if (statement?.kind === 'block') return statement.body.length > 0 && statement.body.every(onlyLogsError);
  const call = statement?.kind === 'expression' ? statement.expression : undefined;
  return call?.kind === 'call' && LOGS_ERROR.test(calledName(call) ?? '');
}

/** 0 if only the `then` arm gives up, 1 if only the `else` arm does, and otherwise -1. */
export function bailingSideOf({ then, otherwise }: If): number {
  for (const givesUp of otherwise ? [jumpsAway, onlyLogsError] : [jumpsAway])
    if (givesUp(then) !== givesUp(otherwise)) return Number(givesUp(otherwise));
  return -1;
}

/** The `if` without an `else` that is all of a body, but for declarations. */
export function testAround(body: readonly Statement[]): If | undefined {
  const last = body.at(-1);
  if (body.length === 1 && last?.kind === 'block') return testAround(last.body);
  const isAlone = last?.kind === 'if' && body.every((one) => one === last || one.kind === 'declaration');
  return isAlone && !last.otherwise && !jumpsAway(last.then) ? last : undefined;
}
