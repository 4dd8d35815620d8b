import type { ArchAnalysis } from '../schema/fault.ts';
import type { Coverage, Place } from '../schema/report.ts';
import { groupBy } from './pairing.ts';
import { compareText } from './sighting.ts';

/** One entry for each file with functions that did not parse, among those that `matters` accepts. */
export function unparsedFiles(
  analyses: readonly ArchAnalysis[],
  matters: (file: string) => boolean = () => true,
): Coverage['skipped'] {
  const places = analyses.flatMap(({ unparsed }) => unparsed).filter(({ file }) => matters(file));
  const label = ({ function: name, line }: Place): string => (name ? `${name}()` : `line ${line}`);
  return [...groupBy(places, ({ file }) => [file]).values()]
    .map((group) => ({
      file: group[0]?.file ?? '',
      why: `could not parse ${[...new Set(group.map(label))].sort().join(', ')}; the rest of the file was read`,
    }))
    .sort((a, b) => compareText(a.file, b.file));
}
