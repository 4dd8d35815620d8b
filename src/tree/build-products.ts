import type { Dirent } from 'node:fs';

// What `make mrproper` removes (top-level Makefile) and Kbuild leaves no `.NAME.cmd` file beside.
const ANYWHERE = /\.(?:o|ko|a|mod|mod\.c)$|^\..+\.(?:cmd|d|tmp)$|^\.tmp_|^modules\.order$/;
const AT_TOP =
  /^(?:\.config(?:\.old)?|\.version|\.vmlinux.*|vmlinux(?:\..*)?|System\.map|Module\.symvers|modules\.(?:builtin.*|nsdeps)|\.pc)$/;
const GENERATED_FOLDER = /^(?:include\/config|(?:arch\/[^/]+\/)?include\/generated)$/;

/** Drops from a folder's listing what a build in the tree left there, and the books that git and quilt keep. */
export function withoutBuildProducts(folder: string, entries: Dirent[]): Dirent[] {
  if (folder !== '' && isOutputFolder(entries)) return [];
  const built = new Set(
    entries.flatMap(({ name }) => (name[0] === '.' && name.endsWith('.cmd') ? name.slice(1, -4) : [])),
  );
  return entries.filter((entry) => {
    const { name } = entry;
    if (name === '.git' || (folder === '' && AT_TOP.test(name))) return false;
    return entry.isDirectory() ? !GENERATED_FOLDER.test(`${folder}/${name}`) : !built.has(name) && !ANYWHERE.test(name);
  });
}

/** `make O=FOLDER` puts a link named `source` beside the configuration. */
function isOutputFolder(entries: Dirent[]): boolean {
  return (
    entries.some((entry) => entry.name === 'source' && entry.isSymbolicLink()) &&
    entries.some((entry) => entry.name === '.config')
  );
}
