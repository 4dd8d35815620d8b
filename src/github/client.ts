import { setTimeout as delay } from 'node:timers/promises';
import { Octokit } from '@octokit/rest';
import { isTransient, rateLimitWait } from './failures.ts';

const API_VERSION = '2022-11-28';
const ATTEMPTS = 4;
/** GitHub ends a request after 10 seconds; silence for much longer is a dead connection. */
const TIMEOUT = 60_000;
const LONGEST_WAIT = 15 * 60_000;
/** GitHub allows 80 writes a minute: this many at once, then one a second, stays below that. */
const WRITE_BURST = 15;
const WRITE_INTERVAL = 1000;

export interface ClientOptions {
  apiUrl: string;
  /** Asked before each request, because an App's token expires. */
  token: () => Promise<string>;
  warn: (message: string) => void;
  fetch?: typeof fetch;
  sleep?: (milliseconds: number) => Promise<void>;
}

export interface Client {
  api: Octokit;
  /** Creates something exactly once. A request that fails may still have landed, so `find` looks before a retry. */
  createOnce<T>(create: () => Promise<T>, find: () => Promise<T | undefined>): Promise<T>;
}

const backoff = (attempt: number): number => 250 * 4 ** (attempt - 1);

/** Git objects are harmless when doubled, and so are our GraphQL calls and an App's tokens. */
function isRepeatable(method: string, url: string): boolean {
  return method !== 'POST' || /\/(graphql|git\/trees|git\/commits|access_tokens)$/.test(url);
}

/** Returns a function that books a write and says how long it has to wait. */
function writePacer(): () => number {
  let due = 0;
  return () => {
    due = Math.max(due, Date.now()) + WRITE_INTERVAL;
    return due - Date.now() - WRITE_BURST * WRITE_INTERVAL;
  };
}

export function createClient({ apiUrl, token, warn, fetch: send = fetch, sleep = delay }: ClientOptions): Client {
  const silent = (): void => undefined;
  const fetchInTime: typeof fetch = (url, init) => send(url, { ...init, signal: AbortSignal.timeout(TIMEOUT) });
  const api = new Octokit({
    baseUrl: apiUrl.replace(/\/+$/, ''),
    userAgent: 'rt-ready',
    log: { debug: silent, info: silent, warn: silent, error: silent },
    request: { fetch: fetchInTime },
  });
  const bookWrite = writePacer();

  api.hook.wrap('request', async (request, options) => {
    options.headers['x-github-api-version'] = API_VERSION;
    for (let attempt = 1; ; attempt++) {
      const pause = options.method === 'GET' || options.url.endsWith('/graphql') ? 0 : bookWrite();
      if (pause > 0) await sleep(pause);
      options.headers.authorization = `Bearer ${await token()}`;
      try {
        return await request(options);
      } catch (error) {
        const limit = rateLimitWait(error);
        const mayRetry = limit !== undefined || (isTransient(error) && isRepeatable(options.method, options.url));
        if (!mayRetry || attempt === ATTEMPTS || (limit ?? 0) > LONGEST_WAIT) throw error;
        if (limit !== undefined) warn(`GitHub's rate limit is reached; waiting ${Math.ceil(limit / 1000)} s.`);
        await sleep(Math.max(limit ?? 0, backoff(attempt)));
      }
    }
  });

  return {
    api,
    async createOnce(create, find) {
      for (let attempt = 1; ; attempt++) {
        try {
          return await create();
        } catch (error) {
          if (!isTransient(error)) throw error;
          await sleep(backoff(attempt));
          const landed = await find();
          if (landed !== undefined) return landed;
          if (attempt === ATTEMPTS) throw error;
        }
      }
    },
  };
}
