import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  CATALOGUE
} from "./chunk-EIGTECM2.js";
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
import "./chunk-ZOAHFEHX.js";
import "./chunk-HVCNYHJD.js";
import "./chunk-SMYUP54D.js";
import "./chunk-N5QDF657.js";
import "./chunk-NHKTE56O.js";
import "./chunk-ZIULOP4P.js";
import "./chunk-MPGMTOOQ.js";
import "./chunk-Y5ZUS2EX.js";
import "./chunk-2E7YIGHQ.js";
import {
  REQUIREMENT_IDS
} from "./chunk-SHAUADE6.js";
import "./chunk-F6GWKUFA.js";
import "./chunk-7FXCEZQM.js";
import "./chunk-22PJT3XH.js";
import "./chunk-C2K2EEF6.js";
import "./chunk-DS6CIZL3.js";
import "./chunk-IN6LDDCL.js";
import "./chunk-NTCFPUPB.js";
import {
  resolveArchitecture
} from "./chunk-MGLWJNJ6.js";
import "./chunk-NKKRDM6N.js";
import "./chunk-UFQ3V7ZX.js";
import "./chunk-ESG77WBL.js";
import "./chunk-DJQIQ7D3.js";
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
