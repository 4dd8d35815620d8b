import type { Config } from '../schema/config.ts';
import { registersCallbackIn } from './callbacks.ts';
import { vocabularyFor } from './vocabulary.ts';

/** Makes a test for whether a text names an atomic primitive, or something that makes an atomic callback. */
export const atomicHint =
  (settings: Config) =>
  (text: string): boolean =>
    vocabularyFor(settings).opensSectionIn(text) || registersCallbackIn(text);
