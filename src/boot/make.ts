import os from 'node:os';
import type { NamedBoard } from './boards.ts';
import { isInstalled, run, type Ended } from './process.ts';
import { toolchainOf } from './toolchain.ts';
import type { Progress } from './tools.ts';
import type { Workspace } from './workspace.ts';

export interface BuildContext {
  board: NamedBoard;
  workspace: Workspace;
  useCache: boolean;
  progress: Progress;
}

/** With these fixed, the same source gives the same image, and so the same latency figures. */
const REPRODUCIBLE = {
  KBUILD_BUILD_TIMESTAMP: '2020-01-01',
  KBUILD_BUILD_USER: 'rt-ready',
  KBUILD_BUILD_HOST: 'rt-ready',
  KBUILD_BUILD_VERSION: '1',
};
/** Line tables are all that a splat needs, and cost less than any DEBUG_INFO option. */
const LINE_TABLES = ['KCFLAGS=-g1', 'KAFLAGS=-g'];
const BUILD_TIMEOUT_MS = 3 * 60 * 60_000;
const PROGRESS_INTERVAL_MS = 20_000;

function makeCommand({ board, workspace, useCache }: BuildContext): string[] {
  const { compiler, hostCompiler, makeVariables } = toolchainOf(board);
  const cached = useCache && isInstalled('ccache');
  return [
    ...['make', '-C', workspace.source, `O=${workspace.build}`, `ARCH=${board.arch}`],
    `-j${os.availableParallelism()}`,
    ...makeVariables,
    ...LINE_TABLES,
    ...(cached ? [`CC=ccache ${compiler}`, `HOSTCC=ccache ${hostCompiler}`] : []),
  ];
}

export async function make(context: BuildContext, args: readonly string[]): Promise<Ended> {
  let compiled = 0;
  const ticker = setInterval(() => context.progress(`${compiled} files compiled`), PROGRESS_INTERVAL_MS);
  try {
    return await run([...makeCommand(context), ...args], {
      env: { ...REPRODUCIBLE, CCACHE_DIR: context.workspace.ccache },
      timeoutMs: BUILD_TIMEOUT_MS,
      onOutput: (text) => (compiled += text.match(/^ {2}(?:CC|AS) /gm)?.length ?? 0),
    });
  } finally {
    clearInterval(ticker);
  }
}
