/** QEMU's monitor, over the QEMU Machine Protocol: one JSON value a line. */
import net from 'node:net';
import readline from 'node:readline';

const PATIENCE_MS = 60_000;

export interface Monitor {
  /** Runs a command of the human monitor, on one CPU. */
  ask(command: string, cpu?: number): Promise<string>;
}

type Execute = (command: string, args?: object) => Promise<unknown>;

/** Undefined if QEMU does not answer. */
async function connected<T>(socket: string, use: (execute: Execute) => Promise<T>): Promise<T | undefined> {
  const connection = net.connect(socket);
  const reader = readline.createInterface({ input: connection });
  const lines = reader[Symbol.asyncIterator]();
  connection.setTimeout(PATIENCE_MS, () => connection.destroy()).on('close', () => reader.close());

  async function execute(command: string, args: object = {}): Promise<unknown> {
    connection.write(`${JSON.stringify({ execute: command, arguments: args })}\n`);
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      // The greeting and events come between the answers.
      const message = JSON.parse(line.value) as { return?: unknown; error?: unknown };
      if ('return' in message || 'error' in message) return message.return ?? '';
    }
    throw new Error('QEMU closed its monitor.');
  }

  try {
    await execute('qmp_capabilities');
    return await use(execute);
  } catch {
    // The hang is reported all the same, without its place.
    return undefined;
  } finally {
    connection.destroy();
  }
}

/** Whether the guest has powered off, reset or told the machine of a panic. `-no-shutdown` keeps QEMU for this. */
export async function hasStopped(socket: string): Promise<boolean> {
  const answer = await connected(socket, (execute) => execute('query-status') as Promise<{ status?: string }>);
  return answer?.status === 'shutdown' || answer?.status === 'guest-panicked';
}

/** Pauses the guest while it lends its monitor to `use`. Undefined if QEMU does not answer. */
export function withPausedGuest<T>(socket: string, use: (monitor: Monitor) => Promise<T>): Promise<T | undefined> {
  return connected(socket, async (execute) => {
    await execute('stop');
    const result = await use({
      ask: async (command, cpu = 0) =>
        String(await execute('human-monitor-command', { 'command-line': command, 'cpu-index': cpu })),
    });
    await execute('cont');
    return result;
  });
}
