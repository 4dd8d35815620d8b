// Compares a scan's checklist with the labelled one. Each label lists the fair statuses, the best first.
import { readLabels } from './labels.js';

const MIN_AGREEMENT = 0.92;

const asDone = (status) => (status === 'not-applicable' ? 'met' : status);

export function scoreAudit(report, only) {
  const cells = Object.entries(readLabels('audit').arches)
    .flatMap(([arch, items]) => Object.entries(items).map(([id, fair]) => ({ arch, id, fair: fair.map(asDone) })))
    .filter(({ arch, id }) => only.test(`${arch}/${id}`))
    .map((cell) => {
      const item = report.arches.find(({ name }) => name === cell.arch)?.items.find(({ id }) => id === cell.id);
      return { ...cell, status: asDone(item?.status) };
    });
  const differing = cells.filter(({ fair, status }) => !fair.includes(status));
  const opposite = differing.filter(({ fair, status }) => [fair[0], status].every((one) => /^(un)?met$/.test(one)));
  for (const { arch, id, fair, status } of differing)
    console.log(`${arch}/${id}: ${status}, labelled ${fair.join(' or ')}`);
  console.log(
    `Checklist: ${cells.length - differing.length} of ${cells.length} cells agree, ${opposite.length} opposite.`,
  );
  return opposite.length === 0 && differing.length <= cells.length * (1 - MIN_AGREEMENT);
}
