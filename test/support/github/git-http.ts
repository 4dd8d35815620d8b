import { spawn } from 'node:child_process';
import { buffer } from 'node:stream/consumers';
import { GIT_ENV } from './repository.ts';
import { Reply } from './replies.ts';

/** Serves a fetch through `git http-backend`, to the holder of a token. */
export async function serveGit(github, request, url, body) {
  const credentials = request.headersDistinct.authorization ?? [];
  if (credentials.length > 1) return new Reply(400, 'Duplicate header: "Authorization"');
  const [, secret] = Buffer.from(credentials[0]?.replace(/^basic /i, '') ?? '', 'base64')
    .toString()
    .split(':');
  if (!github.tokens.get(secret)?.permissions.contents) return new Reply(401, '', { 'www-authenticate': 'Basic' });

  const backend = spawn('git', ['http-backend'], {
    stdio: ['pipe', 'pipe', 'ignore'],
    env: {
      ...GIT_ENV,
      GIT_PROJECT_ROOT: github.repository.dir,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: request.headers['git-protocol'] ?? '',
      PATH_INFO: url.pathname.replace(`/${github.fullName}.git`, ''),
      QUERY_STRING: url.search.slice(1),
      REQUEST_METHOD: request.method,
      CONTENT_TYPE: request.headers['content-type'] ?? '',
      HTTP_CONTENT_ENCODING: request.headers['content-encoding'] ?? '',
    },
  });
  // The backend exits without reading where the request has no body.
  backend.stdin.on('error', () => undefined).end(body);
  const output = await buffer(backend.stdout);
  const end = output.indexOf('\r\n\r\n');
  const lines = output.subarray(0, end).toString().split('\r\n');
  const { status = '200', ...headers } = Object.fromEntries(
    lines.map((line) => line.split(': ')).map(([name, value]) => [name.toLowerCase(), value]),
  );
  return new Reply(parseInt(status), output.subarray(end + 4), headers);
}
