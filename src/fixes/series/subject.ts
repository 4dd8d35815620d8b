/** A patch's subject, with the prefix that its subsystem's maintainers give their commits. */
import { baseName } from '../../program/layout.ts';
import type { Candidate } from './proof.ts';

const ARCH_NAMES: Record<string, string> = { arc: 'ARC', arm: 'ARM', loongarch: 'LoongArch', mips: 'MIPS' };

/** The first that matches counts. `*` is the driver's name, and `$1` the pattern's group. */
const STYLES: [RegExp, string][] = [
  [/^drivers\/clocksource\//, 'clocksource/drivers/*'],
  [/^drivers\/(irqchip|perf|iommu|edac)\//, '$1/*'],
  [/^drivers\/pci\//, 'PCI: *'],
  [/^drivers\/gpu\/drm\/([^/]+)\//, 'drm/$1'],
  [/^drivers\/tty\/(serial)\//, '$1: *'],
  [/^drivers\/net\/wireless\//, 'wifi: *'],
  [/^sound\/soc\//, 'ASoC: *'],
  [/^sound\//, 'ALSA: *'],
  [/^kernel\/irq\//, 'genirq'],
  [/^(?:kernel|fs|net)\/([^/]+)\//, '$1'],
  [/^(mm|lib)\//, '$1/*'],
  [/^drivers\/([^/]+)\//, '$1: *'],
];

function prefixOf(file: string): string {
  const folders = file.split('/').slice(0, -1);
  const stem = baseName(file).replace(/\.\w+$/, '');
  // `gpio-xlp.c` is the driver `xlp`, and `main.c` is named after its folder.
  const own = stem.replace(new RegExp(`^(?:irq|timer|pcie?|${(folders[1] ?? 'irq').replace(/\W/g, '.')})[-_]`), '');
  const driver = /^(?:main|core|irq|common)$/.test(own) ? (folders.at(-1) ?? own) : own;
  const [top, arch = '', part] = folders;
  if (top === 'arch') {
    const name = ARCH_NAMES[arch] ?? arch;
    if (part === 'kvm') return `KVM: ${name}`;
    const area =
      part === 'platforms'
        ? folders[3]
        : part === 'kernel' || part === 'include'
          ? undefined
          : part?.replace(/^(?:mach|plat)-/, '');
    return area ? `${name}${['powerpc', 's390', 'x86'].includes(arch) ? '/' : ': '}${area}` : name;
  }
  for (const [pattern, style] of STYLES) {
    const match = pattern.exec(file);
    if (match) return style.replace('$1', match[1] ?? '').replace('*', () => driver);
  }
  return stem;
}

const plainSubject = ({ fix }: Candidate): string => `${prefixOf(fix.file)}: ${fix.subject}`.replace(/\s+/g, ' ');

/** No two in a series are the same, since maintainers' tools take those for versions of one patch. */
export function subjectOf(patch: Candidate, series: readonly Candidate[]): string {
  const subject = plainSubject(patch);
  const alike = series.filter((other) => plainSubject(other) === subject);
  if (alike.length < 2) return subject;
  const fileOf = ({ fix }: Candidate): string => baseName(fix.file);
  return new Set(alike.map(fileOf)).size === alike.length
    ? `${subject} (${fileOf(patch)})`
    : `${subject}, part ${alike.indexOf(patch) + 1}`;
}
