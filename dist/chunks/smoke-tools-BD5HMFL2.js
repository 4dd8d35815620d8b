import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  boardCalled,
  loadBoardConfig
} from "./chunk-YVHX7UYN.js";
import {
  buildInitramfs,
  describeLacks,
  findLacks,
  installLacks,
  listBoards,
  requireTools
} from "./chunk-XCQVRAUW.js";
import "./chunk-S67PDIRJ.js";
import "./chunk-6UFYNL2V.js";
import "./chunk-D3M3EJG2.js";
import "./chunk-NHWILFG6.js";
import "./chunk-DCYXTQLR.js";
import "./chunk-SBIXNYIX.js";
import "./chunk-24AUTYMX.js";
import "./chunk-6GE7R2FB.js";
import "./chunk-OUBYRZ3H.js";
import "./chunk-G5HET4CD.js";
import "./chunk-IR6CB3WG.js";
import "./chunk-XAWPWF3G.js";
import "./chunk-HVCNYHJD.js";
import "./chunk-NHKTE56O.js";
import "./chunk-ZIULOP4P.js";
import "./chunk-MPGMTOOQ.js";
import "./chunk-HCYPI5OW.js";
import "./chunk-V3CIDLHI.js";
import "./chunk-TDLB6ZZ6.js";
import "./chunk-3IUI333M.js";
import "./chunk-F6GWKUFA.js";
import "./chunk-7FXCEZQM.js";
import "./chunk-DS6CIZL3.js";
import "./chunk-IN6LDDCL.js";
import "./chunk-NTCFPUPB.js";
import "./chunk-MGLWJNJ6.js";
import "./chunk-NKKRDM6N.js";
import "./chunk-UFQ3V7ZX.js";
import "./chunk-ESG77WBL.js";
import "./chunk-DJQIQ7D3.js";
import "./chunk-SCBD4K46.js";
import "./chunk-Z2ISVSHO.js";
import "./chunk-PY5VAGIZ.js";

// src/run/commands/smoke-tools.ts
async function probeInitramfs(name, config) {
  const board = boardCalled(name, loadBoardConfig(".", config));
  await requireTools(board, ["probe"]);
  return buildInitramfs(board);
}
async function examineBoards(names, { config, install, progress }) {
  const settings = loadBoardConfig(".", config);
  const boards = names.length > 0 ? names.map((name) => boardCalled(name, settings)) : listBoards(settings);
  if (install) await installLacks(boards, progress);
  return Promise.all(
    boards.map(async (board) => {
      const lacks = await findLacks(board);
      return { name: board.name, trouble: lacks.length > 0 ? describeLacks(lacks) : void 0 };
    })
  );
}
export {
  examineBoards,
  probeInitramfs
};
