// doubter has no CommonJS, and a bundled copy would not recognize the app's shapes. It is loaded on first use, when
// the app has made a shape and so has a way to load it.
module.exports = new Proxy({}, { get: (_, name) => require('doubter/core')[name] });
