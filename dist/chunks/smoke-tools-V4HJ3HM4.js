import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  boardCalled,
  buildInitramfs,
  describeLacks,
  findLacks,
  installLacks,
  listBoards,
  loadBoardConfig,
  requireTools
} from "./chunk-3HF2XNKU.js";
import "./chunk-IALAWJ6A.js";
import "./chunk-7EY4Y3TJ.js";
import "./chunk-S3OMPDGD.js";
import "./chunk-HCYPI5OW.js";
import "./chunk-KZ4W2RPN.js";
import "./chunk-A6JQGQCC.js";
import "./chunk-ZCJCEEWE.js";
import "./chunk-K6KVEGSH.js";
import "./chunk-327J3UVP.js";
import "./chunk-TEK7RPET.js";
import "./chunk-2OMRCLTU.js";
import "./chunk-HVCNYHJD.js";
import "./chunk-ST76AMPC.js";
import "./chunk-HXUGR6JA.js";
import "./chunk-I3DFQILB.js";
import "./chunk-EVOCB454.js";
import "./chunk-OFTCIXXA.js";
import "./chunk-DWPJUUNU.js";
import "./chunk-5BB7SW3P.js";
import "./chunk-L5ZK6A3Y.js";
import "./chunk-W7VI72M4.js";
import "./chunk-DHXISRNQ.js";
import "./chunk-JLXET5MX.js";
import "./chunk-O7MFEZAL.js";
import "./chunk-FXAX5FC4.js";
import "./chunk-QOQMKTSK.js";
import "./chunk-ESG77WBL.js";
import "./chunk-ZOXCOYKR.js";
import "./chunk-VYZD55WV.js";
import "./chunk-S33SJQE5.js";
import "./chunk-PY5VAGIZ.js";

// src/run/smoke-tools.ts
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
