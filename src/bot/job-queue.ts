export interface Job {
  /** A job is dropped while another with its key is waiting, since that one will see the same state. */
  key: string;
  run(): Promise<unknown>;
}

/** Returns a function that adds a job. Jobs run one at a time, so that no two write to the same pull request. */
export function createJobQueue(onFailure: (job: Job, error: unknown) => void): (job: Job) => void {
  const waiting = new Set<string>();
  let last: Promise<unknown> = Promise.resolve();
  return (job) => {
    if (waiting.has(job.key)) return;
    waiting.add(job.key);
    last = last
      .then(() => {
        waiting.delete(job.key);
        return job.run();
      })
      .catch((error: unknown) => onFailure(job, error));
  };
}
