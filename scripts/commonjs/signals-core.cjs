// Under the "browser" condition, which Jest sets for jsdom, @preact/signals-core offers only an ES module. Unless the
// app has that transformed, it fails to load, and its CommonJS build lies beside it.
try {
  module.exports = require('@preact/signals-core');
} catch {
  module.exports = require(require.resolve('@preact/signals-core').replace(/\.module\.js$/, '.js'));
}
