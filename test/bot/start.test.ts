import { expect, test } from 'vitest';
import { endpoints } from '../../src/bot/start.ts';

const RUNNER = { GITHUB_SERVER_URL: 'https://home.example', GITHUB_API_URL: 'https://api.home.example' };

test.each([
  [undefined, {}, 'https://api.github.com'],
  [undefined, RUNNER, 'https://api.home.example'],
  ['https://git.example/', RUNNER, 'https://git.example/api/v3'],
  ['https://vendor.ghe.com', {}, 'https://api.vendor.ghe.com'],
])('the API of %s', (flag, env, apiUrl) => expect(endpoints(flag, env).apiUrl).toBe(apiUrl));

test('a server needs its scheme', () => expect(() => endpoints('git.example', {})).toThrow('no server address'));
