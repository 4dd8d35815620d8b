import type { Finding, Place } from '../schema/report.ts';
import type { ChangedLine, Diff } from './diff.ts';
import { functionSpan, lineAt, wordsOf } from './source-text.ts';

/** In a larger change, a file that the finding never mentions is too unlikely a cause to be searched. */
const MAX_FILES_SEARCHED = 50;

const SCORE = { onPath: 100, lostProof: 80, inFunction: 40, perName: 30, onTopic: 15, inFile: 10 };
const MAX_NAMES = 2;
/** More than being in the right file, or on the topic, alone. */
const CONVINCING = SCORE.onTopic + SCORE.inFile;
const TOPIC = /irq|preempt|lock|daif|fpu|neon|select|resched|thread|\b(?:sti|cli)\b/i;
const SAYS_NOTHING = /^\s*(?:$|[{}]\s*$|\/[/*]|\*[\s/]|#\s)/;

/** The names from the source that a finding quotes. */
function namesIn({ message, fix, configuration = [], trace }: Finding): Set<string> {
  const text = [message, fix, ...configuration, ...trace.map(({ note }) => note ?? '')].join(' ');
  return new Set(wordsOf(text).filter((word) => word.includes('_') || /^[A-Z]{3,}$/.test(word)));
}

function scorer(diff: Diff, finding: Finding, lostProof: readonly Place[]): (line: ChangedLine) => number {
  const path = [finding, ...finding.trace];
  const names = namesIn(finding);
  const spans = path
    .filter((place) => place.function)
    .map((place) => ({ place, span: functionSpan(diff.head, place) }));
  return ({ file, line, side, text, near }) => {
    const isAt = (place: Place): boolean => place.file === file && place.line === line;
    const headFile = side === 'head' ? file : diff.headPath(file);
    const inFunction = spans.some(({ place, span }) => place.file === headFile && span[0] <= near && near <= span[1]);
    const quoted = new Set(wordsOf(text).filter((word) => names.has(word.replace(/^CONFIG_/, '')) || names.has(word)));
    return (
      (side === 'head' && path.some(isAt) ? SCORE.onPath : 0) +
      (side === 'base' && lostProof.some(isAt) ? SCORE.lostProof : 0) +
      (inFunction ? SCORE.inFunction : 0) +
      Math.min(quoted.size, MAX_NAMES) * SCORE.perName +
      (TOPIC.test(text) ? SCORE.onTopic : 0) +
      (path.some((place) => place.file === headFile) ? SCORE.inFile : 0)
    );
  };
}

/**
 * The changed line that most likely brought a new finding, so that a review can comment there. `lostProof` is where
 * the base met the requirement. The finding is new whatever this returns.
 */
export function findCause(diff: Diff, finding: Finding, lostProof: readonly Place[]): Finding['cause'] {
  if (diff.adds(finding) && !SAYS_NOTHING.test(lineAt(diff.head, finding) ?? ''))
    return { file: finding.file, line: finding.line, side: 'head' };
  const mentioned = new Set([finding, ...finding.trace, ...lostProof].map(({ file }) => file));
  const searched = diff.changes.length <= MAX_FILES_SEARCHED ? diff.changes : diff.changesTo(mentioned);
  const lines = searched.flatMap((change) => diff.lines(change)).filter(({ text }) => !SAYS_NOTHING.test(text));
  const score = scorer(diff, finding, lostProof);
  const [best] = lines
    .map((line) => ({ line, score: score(line) }))
    .sort((a, b) => b.score - a.score || Number(a.line.side === 'base') - Number(b.line.side === 'base'));
  if (!best || (best.score < CONVINCING && diff.changes.length > 1)) return undefined;
  const { file, line, side } = best.line.replacement ?? best.line;
  return { file, line, side };
}
