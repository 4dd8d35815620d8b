import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  eventProposals,
  fetchBranch,
  isAboutChange
} from "./chunk-UIQL4HI5.js";
import {
  fetchRevisions
} from "./chunk-B2FZFEUJ.js";
import {
  openClone
} from "./chunk-J7DFWYQK.js";

// src/action/subject.ts
async function fetchSubject(job) {
  const clone = await openClone(job);
  if (job.inputs.branch !== void 0 || !isAboutChange()) {
    return { dir: clone.dir, prefix: clone.prefix, head: (await fetchBranch(job, clone)).rev };
  }
  const [proposal] = await eventProposals(job);
  return proposal && fetchRevisions(job.repository, clone, proposal, job.inputs.upstream);
}

export {
  fetchSubject
};
