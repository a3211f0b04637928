/*
 * The names that contract 1 keeps from plugins. These lists never grow: a plugin keeps any other
 * name, even if a later flag or built-in optimizer has it too.
 */

const words = (text: string): string[] => text.trim().split(/\s+/);

export const RESERVED_OPTIMIZERS = words(`
  2-qnscd 2-rqsgd 6-rqsgd rqsgd 2-qnscd-hybrid layer-sgd layer-qngd layer-asgd shadow-asgd
  parameter-shift spsa qn-spsa gd adam qngd`);

const RESERVED_SETTINGS = words(`
  help config circuit data readout loss hamiltonian noise seed evaluationSize labels normalize
  qubitOrder layout labelColumn statesKey header decimal encoding validation validationLabels
  singleUse copies schedule init plugin optimizer learningRate json out charts quiet logEvery
  checkpointEvery optimizers seeds learningRates tune tuneSeeds target points workers queue
  queueTimeout options`);

/**
 * Whether a setting that both the command and a plugin have goes to the plugin. It does unless it
 * is reserved, or `given` sets the plugin's option after an optimizer's name, as in `mine:rounds=3`.
 */
export function goesToPlugin(setting: string, given: readonly unknown[]): boolean {
  if (RESERVED_SETTINGS.includes(setting)) return false;
  const bare = (text: string): string => text.toLowerCase().replace(/[-_]/g, '');
  return !given.some((text) => bare(String(text)).includes(`:${bare(setting)}=`));
}
