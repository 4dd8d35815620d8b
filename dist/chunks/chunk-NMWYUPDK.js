import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  writeUserFile
} from "./chunk-V3CIDLHI.js";
import {
  printable
} from "./chunk-YKCTZYDE.js";

// src/render/formats.ts
var FORMATS = ["text", "json", "markdown", "sarif", "html", "mail"];
async function renderReport(report, format, options = {}) {
  switch (format) {
    case "text":
      return (await import("./text-U7R7LFWJ.js")).renderText(report, options);
    case "json":
      return `${JSON.stringify(report, void 0, 2)}
`;
    case "markdown":
      return (await import("./markdown-2LREEUJX.js")).renderMarkdown(report);
    case "sarif":
      return (await import("./sarif-OWCTDS4W.js")).renderSarif(report, { prefix: report.prefix });
    case "html":
      return (await import("./page-XHP4EZTD.js")).renderPage(report, options);
    case "mail":
      return (await import("./mail-TE4QGF4X.js")).renderMail(report);
  }
}

// src/cli/output.ts
var EXIT_STATUS = { passed: 0, failed: 1, error: 2 };
function showProgress({ verbose }) {
  return (message) => {
    if (process.stderr.isTTY || verbose) process.stderr.write(`${printable(message)}
`);
  };
}
function wantsColour({ output }) {
  return output === void 0 && process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}
async function deliver(report, flags) {
  const text = await renderReport(report, flags.format, { ...flags, colour: wantsColour(flags) });
  process.exitCode = EXIT_STATUS[report.verdict];
  if (flags.output === void 0 || flags.output === "-") {
    process.stdout.write(text);
  } else {
    writeUserFile(flags.output, text);
    process.stderr.write(`${report.verdict}: ${printable(report.summary)}
`);
  }
}

export {
  FORMATS,
  EXIT_STATUS,
  showProgress,
  deliver
};
