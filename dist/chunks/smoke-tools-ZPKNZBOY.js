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
} from "./chunk-GW4U2YD3.js";
import "./chunk-IALAWJ6A.js";
import "./chunk-7EY4Y3TJ.js";
import "./chunk-S3OMPDGD.js";
import "./chunk-HCYPI5OW.js";
import "./chunk-WY2QHRGD.js";
import "./chunk-A6JQGQCC.js";
import "./chunk-ACLFPCLA.js";
import "./chunk-BTWQLHZZ.js";
import "./chunk-354NXMVQ.js";
import "./chunk-TEK7RPET.js";
import "./chunk-KAXWJNXV.js";
import "./chunk-HVCNYHJD.js";
import "./chunk-XH3REYXM.js";
import "./chunk-HXUGR6JA.js";
import "./chunk-73COBJNM.js";
import "./chunk-B62OLRA2.js";
import "./chunk-OFTCIXXA.js";
import "./chunk-DWPJUUNU.js";
import "./chunk-5BB7SW3P.js";
import "./chunk-2ICWCYFU.js";
import "./chunk-W7VI72M4.js";
import "./chunk-DHXISRNQ.js";
import "./chunk-JLXET5MX.js";
import "./chunk-HIZ4EASB.js";
import "./chunk-FXAX5FC4.js";
import "./chunk-QOQMKTSK.js";
import "./chunk-ESG77WBL.js";
import "./chunk-ZOXCOYKR.js";
import "./chunk-PHZRSB3K.js";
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
