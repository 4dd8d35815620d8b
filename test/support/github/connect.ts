import { expect } from 'vitest';
import { openRepository } from '../../../src/github/repository.ts';
import { FAULTS } from './faults.ts';

/** A killed run gets no answer. It must not time out and go on to write in the middle of a later one. */
const stayDead = (error) => (error.name === 'TimeoutError' ? new Promise(() => undefined) : Promise.reject(error));

/** The product's client for the double. It records its waits in `waits` and does not sit them out. */
export function connect(github, permissions, login) {
  const token = github.token(permissions, login);
  const waits = [];
  const repository = openRepository({
    name: github.fullName,
    apiUrl: github.url,
    serverUrl: github.url,
    token: async () => token,
    warn: () => undefined,
    fetch: (...request) => fetch(...request).catch(stayDead),
    sleep: async (milliseconds) => void waits.push(milliseconds),
  });
  return Object.assign(repository, { waits });
}

/** Injects each fault at each request of `run` in turn; a second run must then end where an undisturbed one does. */
export async function expectConvergence(
  github,
  run,
  { faults = Object.keys(FAULTS), state = () => github.posted(), reset, at = /./ } = {},
) {
  const restore = github.checkpoint();
  const start = () => [restore(), reset?.()];
  start();
  await run();
  const requests = [...github.requests];
  const expected = state();

  for (const [index, request] of requests.entries()) {
    for (const fault of at.test(request) ? faults : []) {
      start();
      github.intercept = (_, position) => (position === index ? fault : undefined);
      const killed = new Promise((resolve) => (github.kill = resolve));
      const outcome = await Promise.race([killed, run().catch((error) => error)]);
      if (!/kill|422/.test(fault)) expect(outcome, `${fault} at ${request}`).not.toBeInstanceOf(Error);
      github.intercept = undefined;
      await run();
      expect(state(), `${fault} at ${request}`).toEqual(expected);
    }
  }
  return requests;
}
