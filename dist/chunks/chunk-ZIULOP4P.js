import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// node_modules/diff/libesm/diff/base.js
var Diff = class {
  diff(oldStr, newStr, options = {}) {
    let callback;
    if (typeof options === "function") {
      callback = options;
      options = {};
    } else if ("callback" in options) {
      callback = options.callback;
    }
    const oldString = this.castInput(oldStr, options);
    const newString = this.castInput(newStr, options);
    const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
    const newTokens = this.removeEmpty(this.tokenize(newString, options));
    return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
  }
  diffWithOptionsObj(oldTokens, newTokens, options, callback) {
    var _a;
    const done = (value) => {
      value = this.postProcess(value, options);
      if (callback) {
        setTimeout(function() {
          callback(value);
        }, 0);
        return void 0;
      } else {
        return value;
      }
    };
    const newLen = newTokens.length, oldLen = oldTokens.length;
    let editLength = 1;
    let maxEditLength = newLen + oldLen;
    if (options.maxEditLength != null) {
      maxEditLength = Math.min(maxEditLength, options.maxEditLength);
    }
    const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
    const abortAfterTimestamp = Date.now() + maxExecutionTime;
    const bestPath = [{ oldPos: -1, lastComponent: void 0 }];
    let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
    if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
      return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
    }
    let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
    const execEditLength = () => {
      for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
        let basePath;
        const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
        if (removePath) {
          bestPath[diagonalPath - 1] = void 0;
        }
        let canAdd = false;
        if (addPath) {
          const addPathNewPos = addPath.oldPos - diagonalPath;
          canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
        }
        const canRemove = removePath && removePath.oldPos + 1 < oldLen;
        if (!canAdd && !canRemove) {
          bestPath[diagonalPath] = void 0;
          continue;
        }
        if (!canRemove || canAdd && removePath.oldPos < addPath.oldPos) {
          basePath = this.addToPath(addPath, true, false, 0, options);
        } else {
          basePath = this.addToPath(removePath, false, true, 1, options);
        }
        newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
        if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
          return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
        } else {
          bestPath[diagonalPath] = basePath;
          if (basePath.oldPos + 1 >= oldLen) {
            maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
          }
          if (newPos + 1 >= newLen) {
            minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
          }
        }
      }
      editLength++;
    };
    if (callback) {
      (function exec() {
        setTimeout(function() {
          if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
            return callback(void 0);
          }
          if (!execEditLength()) {
            exec();
          }
        }, 0);
      })();
    } else {
      while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
        const ret = execEditLength();
        if (ret) {
          return ret;
        }
      }
    }
  }
  addToPath(path, added, removed, oldPosInc, options) {
    const last = path.lastComponent;
    if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
      return {
        oldPos: path.oldPos + oldPosInc,
        lastComponent: { count: last.count + 1, added, removed, previousComponent: last.previousComponent }
      };
    } else {
      return {
        oldPos: path.oldPos + oldPosInc,
        lastComponent: { count: 1, added, removed, previousComponent: last }
      };
    }
  }
  extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
    const newLen = newTokens.length, oldLen = oldTokens.length;
    let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
    while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
      newPos++;
      oldPos++;
      commonCount++;
      if (options.oneChangePerToken) {
        basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
      }
    }
    if (commonCount && !options.oneChangePerToken) {
      basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
    }
    basePath.oldPos = oldPos;
    return newPos;
  }
  equals(left, right, options) {
    if (options.comparator) {
      return options.comparator(left, right);
    } else {
      return left === right || !!options.ignoreCase && left.toLowerCase() === right.toLowerCase();
    }
  }
  removeEmpty(array) {
    const ret = [];
    for (let i = 0; i < array.length; i++) {
      if (array[i]) {
        ret.push(array[i]);
      }
    }
    return ret;
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  castInput(value, options) {
    return value;
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  tokenize(value, options) {
    return Array.from(value);
  }
  join(chars) {
    return chars.join("");
  }
  postProcess(changeObjects, options) {
    return changeObjects;
  }
  get useLongestToken() {
    return false;
  }
  buildValues(lastComponent, newTokens, oldTokens) {
    const components = [];
    let nextComponent;
    while (lastComponent) {
      components.push(lastComponent);
      nextComponent = lastComponent.previousComponent;
      delete lastComponent.previousComponent;
      lastComponent = nextComponent;
    }
    components.reverse();
    const componentLen = components.length;
    let componentPos = 0, newPos = 0, oldPos = 0;
    for (; componentPos < componentLen; componentPos++) {
      const component = components[componentPos];
      if (!component.removed) {
        if (!component.added && this.useLongestToken) {
          let value = newTokens.slice(newPos, newPos + component.count);
          value = value.map(function(value2, i) {
            const oldValue = oldTokens[oldPos + i];
            return oldValue.length > value2.length ? oldValue : value2;
          });
          component.value = this.join(value);
        } else {
          component.value = this.join(newTokens.slice(newPos, newPos + component.count));
        }
        newPos += component.count;
        if (!component.added) {
          oldPos += component.count;
        }
      } else {
        component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
        oldPos += component.count;
      }
    }
    return components;
  }
};

// node_modules/diff/libesm/diff/array.js
var ArrayDiff = class extends Diff {
  tokenize(value) {
    return value.slice();
  }
  join(value) {
    return value;
  }
  removeEmpty(value) {
    return value;
  }
};
var arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
  return arrayDiff.diff(oldArr, newArr, options);
}

// src/tree/hunks.ts
var MAX_EDITS = 250;
function linesOf(text) {
  return text ? text.replace(/\n$/, "").split("\n") : [];
}
function withoutCommonEnds(base, head, span) {
  let { baseStart, baseCount, headStart, headCount } = span;
  while (baseCount > 0 && headCount > 0 && base[baseStart - 1] === head[headStart - 1]) {
    [baseStart, headStart, baseCount, headCount] = [baseStart + 1, headStart + 1, baseCount - 1, headCount - 1];
  }
  while (baseCount > 0 && headCount > 0 && base[baseStart + baseCount - 2] === head[headStart + headCount - 2]) {
    [baseCount, headCount] = [baseCount - 1, headCount - 1];
  }
  return { baseStart, baseCount, headStart, headCount };
}
function leastEdits(base, head) {
  const surplus = /* @__PURE__ */ new Map();
  for (const line of base) surplus.set(line, (surplus.get(line) ?? 0) + 1);
  for (const line of head) surplus.set(line, (surplus.get(line) ?? 0) - 1);
  return [...surplus.values()].reduce((sum, count) => sum + Math.abs(count), 0);
}
function shortestEdit(base, head, whole) {
  const span = withoutCommonEnds(base, head, whole);
  if (span.baseCount === 0 || span.headCount === 0) return span.baseCount + span.headCount > 0 ? [span] : [];
  let { baseStart, headStart } = span;
  const before = base.slice(baseStart - 1, baseStart - 1 + span.baseCount);
  const after = head.slice(headStart - 1, headStart - 1 + span.headCount);
  const parts = leastEdits(before, after) <= MAX_EDITS && diffArrays(before, after, { maxEditLength: MAX_EDITS });
  if (!parts) return void 0;
  const hunks = [];
  let open;
  for (const { added, removed, count } of parts) {
    if (!added && !removed) open = void 0;
    else if (!open) hunks.push(open = { baseStart, baseCount: 0, headStart, headCount: 0 });
    if (open) open[added ? "headCount" : "baseCount"] += count;
    if (!added) baseStart += count;
    if (!removed) headStart += count;
  }
  return hunks;
}
function uniqueLines(lines) {
  const numbers = /* @__PURE__ */ new Map();
  lines.forEach((line, index) => numbers.set(line, numbers.has(line) ? 0 : index + 1));
  return new Map([...numbers].filter(([, number]) => number > 0));
}
function anchors(base, head) {
  const inHead = uniqueLines(head);
  const tails = [];
  for (const [line, number] of uniqueLines(base)) {
    const partner = inHead.get(line);
    if (partner === void 0) continue;
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = low + high >> 1;
      if (tails[middle].head < partner) low = middle + 1;
      else high = middle;
    }
    tails[low] = { base: number, head: partner, previous: tails[low - 1] };
  }
  const run = [];
  for (let anchor = tails.at(-1); anchor; anchor = anchor.previous) run.push(anchor);
  return run.reverse();
}
function diffLines(base, head) {
  const exact = shortestEdit(base, head, {
    baseStart: 1,
    baseCount: base.length,
    headStart: 1,
    headCount: head.length
  });
  if (exact) return exact;
  return [...anchors(base, head), { base: base.length + 1, head: head.length + 1 }].flatMap((end, index, all) => {
    const start = all[index - 1] ?? { base: 0, head: 0 };
    const span = {
      baseStart: start.base + 1,
      baseCount: end.base - start.base - 1,
      headStart: start.head + 1,
      headCount: end.head - start.head - 1
    };
    return shortestEdit(base, head, span) ?? withoutCommonEnds(base, head, span);
  });
}
function changedLines(base, head, { from, to }) {
  if (from !== void 0 && to !== void 0 && base.version(from) === head.version(to)) return [];
  const textOf = (tree, path) => path === void 0 ? void 0 : tree.read(path);
  return diffLines(linesOf(textOf(base, from)), linesOf(textOf(head, to)));
}
function mapLine(from, to, path, line) {
  if (from.version(path) === to.version(path) || !to.exists(path)) return line;
  const hunk = changedLines(from, to, { from: path, to: path }).findLast(({ baseStart }) => baseStart <= line);
  if (!hunk) return line;
  const depth = line - hunk.baseStart;
  const mapped = depth < hunk.baseCount ? Math.min(depth, Math.max(0, hunk.headCount - 1)) : depth - hunk.baseCount + hunk.headCount;
  return Math.max(1, Math.min(hunk.headStart + mapped, linesOf(to.read(path)).length));
}

export {
  Diff,
  diffLines,
  changedLines,
  mapLine
};
