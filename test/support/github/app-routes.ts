import { verify } from 'node:crypto';
import { found, refuse, Reply } from './replies.ts';

const INSTALLATION = 77;

function needAppJwt({ github: { app }, headers }) {
  const [header, payload = '', signature = ''] = (headers.authorization ?? '').replace(/^bearer /i, '').split('.');
  const signed = Buffer.from(`${header}.${payload}`);
  if (!app || !verify('sha256', signed, app.publicKey, Buffer.from(signature, 'base64url'))) {
    refuse(401, 'A JSON web token could not be decoded');
  }
  const { iss, exp } = JSON.parse(Buffer.from(payload, 'base64url').toString());
  if (String(iss) !== String(app.id) || exp * 1000 < Date.now()) refuse(401, 'Bad credentials');
}

/** These take the App's JWT in place of a token. */
export const appRoutes = {
  'GET installation'(request) {
    needAppJwt(request);
    return { id: INSTALLATION };
  },
  'POST /app/installations/:id/access_tokens'(request) {
    needAppJwt(request);
    const { github, params } = request;
    const { slug, permissions } = found(Number(params.id) === INSTALLATION ? github.app : undefined);
    const token = github.token(permissions, `${slug}[bot]`);
    return new Reply(201, { token, permissions, expires_at: new Date(Date.now() + 3_600_000).toISOString() });
  },
};
