import { LINE, need, object, paged, refuse, Reply, SHA, text, validBody } from './replies.ts';

const ANNOTATION = object(
  {
    path: text(),
    start_line: LINE,
    end_line: LINE,
    annotation_level: { enum: ['notice', 'warning', 'failure'] },
    message: text(),
  },
  { title: text(255) },
);
const OUTPUT = object(
  { title: text(), summary: text(65_535) },
  { annotations: { type: 'array', items: ANNOTATION, maxItems: 50 } },
);
const CHECK_RUN = object(
  {
    name: text(),
    head_sha: SHA,
    status: { const: 'completed' },
    conclusion: { enum: ['success', 'failure', 'neutral'] },
  },
  { external_id: text(255), output: OUTPUT },
);
const STATUS = object(
  { state: { enum: ['success', 'failure', 'error', 'pending'] } },
  { context: text(), description: text(140), target_url: text() },
);

function needCommit({ github }, sha) {
  if (!github.repository.resolve(sha)) refuse(422, `No commit found for SHA: ${sha}`);
}

export const checkRoutes = {
  'POST check-runs'(request) {
    const { github, token } = request;
    if (token.isUser) refuse(403, 'You must authenticate via a GitHub App.');
    need(request, 'checks');
    const run = validBody(request, CHECK_RUN);
    needCommit(request, run.head_sha);
    github.checkRuns.push({ ...run, id: github.nextId(), app: { slug: token.user.login.replace('[bot]', '') } });
    return new Reply(201, github.checkRuns.at(-1));
  },
  'GET commits/:sha/check-runs'(request) {
    need(request, 'checks', 'read');
    const { searchParams } = request.url;
    const name = searchParams.get('check_name');
    const all = request.github.checkRuns
      .filter((run) => run.head_sha === request.params.sha && (!name || run.name === name))
      .toReversed();
    const isLatest = (run) => all.find((other) => other.name === run.name && other.app.slug === run.app.slug) === run;
    const runs = searchParams.get('filter') === 'all' ? all : all.filter(isLatest);
    return paged(request, runs, (page) => ({ total_count: runs.length, check_runs: page }));
  },
  'POST statuses/:sha'(request) {
    const { github, token, params } = request;
    need(request, 'statuses');
    needCommit(request, params.sha);
    const status = validBody(request, STATUS);
    if (/[\u{10000}-\u{10ffff}]/u.test(status.description)) refuse(422, "description doesn't accept 4-byte Unicode");
    github.statuses.push({ ...status, id: github.nextId(), sha: params.sha, creator: token.user });
    return new Reply(201, github.statuses.at(-1));
  },
  'GET commits/:sha/statuses'(request) {
    need(request, 'statuses', 'read');
    return paged(request, request.github.statuses.filter(({ sha }) => sha === request.params.sha).toReversed());
  },
};
