import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  layQueue
} from "./chunk-7T4KU5EX.js";
import "./chunk-LKX6CJB6.js";
import "./chunk-JVUQTM5H.js";
import {
  indexOf
} from "./chunk-X3AJLTSP.js";
import "./chunk-VY3Z5LBM.js";
import "./chunk-6GE7R2FB.js";
import {
  FileCache
} from "./chunk-IUOYQWMM.js";
import {
  loadArchConfig
} from "./chunk-OUBYRZ3H.js";
import "./chunk-6LQRH6R6.js";
import {
  SLEEPS,
  createCode,
  describeDoubts,
  describeEntry,
  entryTrace,
  filesWith,
  lightestByKind,
  sleepTrace,
  spellCall,
  traceOf
} from "./chunk-ZOAHFEHX.js";
import {
  openTree
} from "./chunk-JC6C5WZJ.js";
import {
  addKernelConfig,
  loadConfig,
  queueOf
} from "./chunk-G5HET4CD.js";
import {
  cacheDirOf,
  chosenArches
} from "./chunk-IR6CB3WG.js";
import {
  likelyDeclared
} from "./chunk-XAWPWF3G.js";
import "./chunk-HVCNYHJD.js";
import "./chunk-ZIULOP4P.js";
import "./chunk-MPGMTOOQ.js";
import "./chunk-V3CIDLHI.js";
import "./chunk-6FM7ISAR.js";
import "./chunk-TDLB6ZZ6.js";
import "./chunk-A3PM53MF.js";
import {
  CONTEXTS,
  Role,
  primitivesFor
} from "./chunk-Y5ZUS2EX.js";
import "./chunk-MQIUTVHI.js";
import "./chunk-2E7YIGHQ.js";
import "./chunk-SHAUADE6.js";
import "./chunk-7FXCEZQM.js";
import "./chunk-C2K2EEF6.js";
import "./chunk-DS6CIZL3.js";
import "./chunk-IN6LDDCL.js";
import "./chunk-NTCFPUPB.js";
import "./chunk-MGLWJNJ6.js";
import {
  archOf
} from "./chunk-UFQ3V7ZX.js";
import "./chunk-ESG77WBL.js";
import "./chunk-DJQIQ7D3.js";
import "./chunk-SCBD4K46.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";
import "./chunk-PY5VAGIZ.js";

// src/port/inspection.ts
var MAX_UNKNOWN_CALLS = 3;
var isUnconditional = ({ cost, steps }) => cost === 0 && steps.every(({ weight }) => weight.stateTests === 0);
function sleepClaims(code, entity) {
  const { program, sleeps } = code;
  const { failure } = program.body(entity);
  if (failure)
    return {
      sleeps: "unknown",
      reasons: [{ text: `It does not parse: ${failure.why}.`, trace: [program.placeOf(entity, failure.at)] }]
    };
  const found = lightestByKind(sleeps.in(entity, CONTEXTS["irqs-off"]));
  if (found.length > 0) {
    const claim = (sleep) => ({
      text: `It ${SLEEPS[sleep.kind].does}.${describeDoubts(sleep.doubts)}`,
      trace: sleepTrace(code, sleep)
    });
    return { sleeps: found.some(isUnconditional) ? "always" : "sometimes", reasons: found.map(claim) };
  }
  const reasons = sleeps.unfollowedCallsIn(entity, CONTEXTS["irqs-off"]).slice(0, MAX_UNKNOWN_CALLS).map((site) => ({
    text: site.callee.pointer ? `It calls through the pointer ${site.callee.name}.` : `${spellCall(site.callee.name)} has no definition in C that could be read.`,
    trace: traceOf(code, [site])
  }));
  return { sleeps: reasons.length > 0 ? "unknown" : "never", reasons };
}
function contextClaims(code, entity) {
  const { program, contexts } = code;
  const entry = contexts.asCallback(entity) ?? contexts.of(entity);
  const roles = contexts.rolesOf(entity).filter(({ role }) => !entry || describeEntry(entry) !== role);
  return [
    ...entry ? [{ text: `It is ${describeEntry(entry)}.`, trace: entryTrace(code, entry, entity.name) }] : [],
    ...roles.map(({ role, origin }) => ({
      text: `It is ${role}.`,
      trace: origin ? [program.placeOf(origin.body.entity, origin.node.at)] : []
    }))
  ];
}
function inspectFunction(code, entity) {
  return { at: code.program.placeOf(entity), ...sleepClaims(code, entity), contexts: contextClaims(code, entity) };
}

// src/run/commands/inspect.ts
var MAX_DEFINITIONS = 8;
function definitionsOf({ program }, name, file) {
  const { build, linker } = program;
  const isCode = (entity) => (entity.kind === "function" || entity.kind === "macro") && build.isLive(entity);
  if (file !== void 0) return build.file(file).named(name).filter(isCode);
  const shared = linker.link(name, "").filter(isCode);
  return shared.length > 0 ? shared : build.filesWith(name, Role.call, Role.reference).flatMap((path) => build.file(path).named(name).filter(isCode));
}
async function inspect(wanted, options) {
  const [, file, name] = /^(?:(.+):)?(\w+)(?:\(\))?$/.exec(wanted.trim()) ?? [];
  if (name === void 0) throw new UserError(`"${wanted}" is no function's name. Give NAME, or FILE:NAME.`);
  if ((options.arches?.length ?? 0) > 1) throw new UserError("inspect answers for one architecture. Give --arch once.");
  const { tree: plain } = await openTree({ dir: options.dir });
  const written = await loadConfig(plain, options.config, plain, options.rtPatch);
  const queue = queueOf(written, options);
  const tree = queue ? (await layQueue(plain, queue)).tree : plain;
  const settings = await addKernelConfig(written, tree, options);
  const index = indexOf(tree, cacheDirOf(options));
  const allowed = chosenArches(tree, settings, options.arches);
  const homes = filesWith(index, name, Role.call, Role.reference).flatMap((path) => archOf(path) ?? []);
  const [declared] = likelyDeclared([tree], settings).filter((arch) => allowed.includes(arch));
  const arches = [.../* @__PURE__ */ new Set([declared ?? allowed[0] ?? "", ...homes])].filter((arch) => allowed.includes(arch));
  const primitive = primitivesFor(settings).get(name);
  const files = new FileCache();
  for (const arch of arches) {
    if (primitive)
      return {
        name,
        arch,
        primitive: primitive.sleeps ? SLEEPS[primitive.sleeps].does : "does not sleep",
        definitions: [],
        omitted: 0
      };
    const code = createCode({ tree, kconfig: loadArchConfig(tree, arch, settings), index, files, settings });
    const found = definitionsOf(code, name, file);
    const definitions = found.slice(0, MAX_DEFINITIONS).map((entity) => inspectFunction(code, entity));
    if (found.length > 0) return { name, arch, definitions, omitted: found.length - definitions.length };
  }
  throw new UserError(
    `No RT configuration of ${arches.join(", ")} builds a C function ${name}()${file ? ` in ${file}` : ""}. Check the spelling, or choose another --arch.`
  );
}
export {
  inspect
};
