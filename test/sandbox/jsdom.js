// Stands in for the package: see environment.js.
module.exports = globalThis.loadJsdom();
