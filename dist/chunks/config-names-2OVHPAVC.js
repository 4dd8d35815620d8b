import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  CATALOGUE
} from "./chunk-Q5BKGMJT.js";
import {
  loosely,
  parseConfig
} from "./chunk-6UFYNL2V.js";
import "./chunk-D3M3EJG2.js";
import "./chunk-NHWILFG6.js";
import "./chunk-GIDGS5ES.js";
import "./chunk-DCYXTQLR.js";
import {
  didYouMean
} from "./chunk-SBIXNYIX.js";
import "./chunk-OKPTORO6.js";
import "./chunk-HVCNYHJD.js";
import "./chunk-4XYMN3DJ.js";
import "./chunk-T4MVLCVR.js";
import "./chunk-AE4SI4XG.js";
import "./chunk-ZIULOP4P.js";
import "./chunk-Q2UTUA6Z.js";
import "./chunk-4JZO2CHE.js";
import "./chunk-2E7YIGHQ.js";
import {
  REQUIREMENT_IDS
} from "./chunk-SHAUADE6.js";
import "./chunk-IPWOSNHE.js";
import "./chunk-7FXCEZQM.js";
import "./chunk-KQFVEQ4P.js";
import "./chunk-C2K2EEF6.js";
import "./chunk-RSHQGBHI.js";
import "./chunk-B565C7Y4.js";
import "./chunk-PTNSWKG4.js";
import {
  resolveArchitecture
} from "./chunk-GLONROB5.js";
import "./chunk-NKKRDM6N.js";
import "./chunk-UFQ3V7ZX.js";
import "./chunk-ESG77WBL.js";
import "./chunk-F4A7FPRI.js";
import "./chunk-SCBD4K46.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";
import "./chunk-PY5VAGIZ.js";

// src/run/config/config-names.ts
function byArchitecture(section, entries, trees, errorAt) {
  const resolve = (name, [tree, ...others]) => {
    try {
      return tree ? resolveArchitecture(tree, name) : name;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      if (others.length > 0) return resolve(name, others);
      throw errorAt([section, name], error.message);
    }
  };
  const resolved = /* @__PURE__ */ new Map();
  for (const [name, value] of Object.entries(entries)) {
    const arch = resolve(name, trees);
    if (resolved.has(arch)) throw errorAt([section, name], `"${section}" names ${arch} twice. Merge the two entries.`);
    resolved.set(arch, value);
  }
  return Object.fromEntries(resolved);
}
function resolveDefconfig(trees, arch, name, errorAt) {
  const folder = `arch/${arch}/configs/`;
  const known = trees.flatMap((tree) => tree.files(folder.slice(0, -1))).map((file) => file.slice(folder.length));
  const wanted = name.replace(folder, "");
  const found = known.find((file) => file === wanted) ?? known.find((file) => loosely(file) === loosely(wanted));
  if (found || trees.length === 0) return found ?? wanted;
  throw errorAt(
    ["ships", arch],
    `${folder} has no "${wanted}".${didYouMean(wanted, known)} Name a file in that folder, or none.`
  );
}
function resolveRule(name, known, fail) {
  const found = known.includes(name) ? name : known.find((id) => loosely(id) === loosely(name));
  if (found) return found;
  throw fail(`There is no rule "${name}".${didYouMean(name, known)} "rt-ready explain" lists them all.`);
}
function readConfig(text, name, trees) {
  const { config, errorAt } = parseConfig(text, name);
  const rules = CATALOGUE.map(({ id }) => id);
  const mutable = [...rules, ...REQUIREMENT_IDS, "*"];
  const ships = Object.entries(byArchitecture("ships", config.ships, trees, errorAt)).map(([arch, defconfigs]) => [
    arch,
    defconfigs.map((defconfig) => resolveDefconfig(trees, arch, defconfig, errorAt))
  ]);
  const severities = Object.entries(config.severities).map(([rule, severity]) => [
    resolveRule(rule, rules, (problem) => errorAt(["severities", rule], problem)),
    severity
  ]);
  return {
    ...config,
    ships: Object.fromEntries(ships),
    ports: byArchitecture("ports", config.ports, trees, errorAt),
    severities: Object.fromEntries(severities),
    mutes: config.mutes.map((mute, index) => ({
      ...mute,
      rule: mute.rule && resolveRule(mute.rule, mutable, (problem) => errorAt(["mutes", index, "rule"], problem)),
      path: mute.path?.replace(/^\.?\//, ""),
      function: mute.function?.replace("()", "")
    }))
  };
}
export {
  readConfig
};
