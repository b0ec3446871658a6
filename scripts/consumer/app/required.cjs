// A bundler that meets `require` must still get the ES modules, or an app that also imports would have two copies.
exports.createField = require('fieldtree').createField;
