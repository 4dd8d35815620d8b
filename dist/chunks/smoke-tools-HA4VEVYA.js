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
} from "./chunk-F5IZMJEI.js";
import "./chunk-IALAWJ6A.js";
import "./chunk-7EY4Y3TJ.js";
import "./chunk-S3OMPDGD.js";
import "./chunk-HCYPI5OW.js";
import "./chunk-ZV2IRQQ3.js";
import "./chunk-BQSVS35Q.js";
import "./chunk-YQQ7NVH5.js";
import "./chunk-DASPUFXH.js";
import "./chunk-UUZFFGWV.js";
import "./chunk-ZVA22GH7.js";
import "./chunk-TEK7RPET.js";
import "./chunk-4HGDNPX7.js";
import "./chunk-HVCNYHJD.js";
import "./chunk-MMO6CTFR.js";
import "./chunk-5KV6RHXW.js";
import "./chunk-B62OLRA2.js";
import "./chunk-PHZRSB3K.js";
import "./chunk-CKN6H3MH.js";
import "./chunk-DWPJUUNU.js";
import "./chunk-5BB7SW3P.js";
import "./chunk-OKV3443B.js";
import "./chunk-NT7W64IB.js";
import "./chunk-JLXET5MX.js";
import "./chunk-AOTNT4J3.js";
import "./chunk-M6ZO5O6L.js";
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
