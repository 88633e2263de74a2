const { runInContext } = require("node:vm");
const { TestEnvironment } = require("jest-environment-node");

/** Not `Date` or the timers, which tests replace. */
const BUILT_INS =
  `Array ArrayBuffer Boolean Float32Array Float64Array Int8Array Int16Array Int32Array
  JSON Map Math Number Object Promise Reflect RegExp Set String Symbol Uint8Array Uint16Array
  Uint32Array WeakMap WeakRef`.split(/\s+/);

/** Jest's own environment, less two costs that the product does not have. */
module.exports = class extends TestEnvironment {
  constructor(...settings) {
    super(...settings);
    // A property of the sandbox's global object is slow to reach. A constant of that name is not.
    runInContext(`const { ${BUILT_INS.join(", ")} } = globalThis;`, this.context);
    // Outside the sandbox it is loaded once for each worker, and not for each test file.
    this.global.loadJsdom = () => require("jsdom");
  }
};
