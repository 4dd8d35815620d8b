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
} from "./chunk-HFWCYO5D.js";
import "./chunk-IALAWJ6A.js";
import "./chunk-7EY4Y3TJ.js";
import "./chunk-S3OMPDGD.js";
import "./chunk-HCYPI5OW.js";
import "./chunk-P6PADJEC.js";
import "./chunk-HXKKAX4X.js";
import "./chunk-IXBXRXQV.js";
import "./chunk-2WBZLFRK.js";
import "./chunk-VRTNZ6FL.js";
import "./chunk-TEK7RPET.js";
import "./chunk-3K5RZ5YT.js";
import "./chunk-HVCNYHJD.js";
import "./chunk-HAOX6O5Z.js";
import "./chunk-QKY2LXK2.js";
import "./chunk-7K57GM4F.js";
import "./chunk-B62OLRA2.js";
import "./chunk-PHZRSB3K.js";
import "./chunk-OFTCIXXA.js";
import "./chunk-DWPJUUNU.js";
import "./chunk-5BB7SW3P.js";
import "./chunk-JBNVA47H.js";
import "./chunk-WSMPBKCT.js";
import "./chunk-JLXET5MX.js";
import "./chunk-AOTNT4J3.js";
import "./chunk-SJE4ZTS7.js";
import "./chunk-ZOXCOYKR.js";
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
