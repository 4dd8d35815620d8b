import { defineConfig } from 'vitest/config';

/** Rule pages and the probe's source are imported as text, as the bundler does. */
const textFiles = {
  name: 'text-files',
  transform: (text, id) => (/\.(md|c|h)$/.test(id) ? `export default ${JSON.stringify(text)};` : undefined),
};

const project = (name, test) => ({ plugins: [textFiles], test: { name, ...test } });

export default defineConfig({
  test: {
    projects: [
      project('quick', {
        include: ['test/**/*.test.ts'],
        exclude: ['**/*.slow.test.ts', '**/*.kernel.test.ts'],
        isolate: false,
        testTimeout: 120_000,
        hookTimeout: 120_000,
      }),
      project('slow', { include: ['test/**/*.slow.test.ts'], testTimeout: 600_000, hookTimeout: 600_000 }),
      project('kernel', {
        include: ['test/**/*.kernel.test.ts'],
        fileParallelism: false,
        testTimeout: 1_800_000,
        hookTimeout: 1_800_000,
      }),
    ],
  },
});
