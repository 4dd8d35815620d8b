import { Reply } from './replies.ts';

const BAD_GATEWAY = new Reply(502, '<html>Bad Gateway</html>', { 'content-type': 'text/html' });
const SECONDARY = { message: 'You have exceeded a secondary rate limit.' };

/**
 * What can go wrong with one request. `handle` lets the request take effect. A fault returns the reply, or nothing
 * where the client never gets one.
 */
export const FAULTS = {
  'primary rate limit': () =>
    new Reply(
      403,
      { message: 'API rate limit exceeded' },
      { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(Math.floor(Date.now() / 1000)) },
    ),
  'secondary rate limit': () => new Reply(429, SECONDARY, { 'retry-after': '1' }),
  'secondary rate limit with no hint': () => new Reply(403, SECONDARY),
  'too quick': () =>
    new Reply(422, { message: 'Validation Failed', errors: [{ message: 'was submitted too quickly' }] }),
  '422': () => new Reply(422, { message: 'Unprocessable Entity', errors: ['Something was wrong'] }),
  '502 before': () => BAD_GATEWAY,
  async '502 after'({ handle }) {
    await handle();
    return BAD_GATEWAY;
  },
  async 'reset after'({ handle, socket }) {
    await handle();
    socket.destroy();
  },
  'kill before': ({ kill }) => void kill(),
  async 'kill after'({ handle, kill }) {
    await handle();
    kill();
  },
};
