import { spawn } from 'node:child_process';
import { createHmac, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import path from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { DIST } from '../paths.ts';
import { doubleEnv } from './runner.ts';

export const SECRET = 'the webhook secret';

/** Starts the bundled `rt-ready bot` on the double. `log` grows as it runs. */
export function startBot(github, args, env) {
  const child = spawn(process.execPath, [path.join(DIST, 'cli.js'), 'bot', ...args], {
    env: { ...doubleEnv(github), ...env },
  });
  const bot = { log: '', ended: once(child, 'close').then(([status]) => ({ status, log: bot.log })) };
  child.stderr.on('data', (chunk) => (bot.log += chunk));
  bot.kill = () => child.kill('SIGKILL') && bot.ended;
  onTestFinished(bot.kill);
  return bot;
}

export const eventually = (assertion) => vi.waitFor(assertion, { timeout: 300_000, interval: 100 });

export async function startServer(github, args) {
  const bot = startBot(github, [...args, '--listen', '0'], { RT_READY_WEBHOOK_SECRET: SECRET });
  const [, port] = await eventually(() => [.../port (\d+)/.exec(bot.log)]);
  const url = `http://127.0.0.1:${port}`;
  const deliver = async (event, payload, { secret = SECRET, id = randomUUID() } = {}) => {
    const body = typeof payload === 'string' ? payload : JSON.stringify({ repository: github.description, ...payload });
    const signature = secret && {
      'x-hub-signature-256': `sha256=${createHmac('sha256', secret).update(body).digest('hex')}`,
    };
    const headers = { 'x-github-event': event, 'x-github-delivery': id, ...signature };
    return (await fetch(url, { method: 'POST', headers, body })).status;
  };
  return Object.assign(bot, { url, deliver });
}
