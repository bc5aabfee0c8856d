// Strips types for webpack. esbuild reads the map of the loader before it from a comment.
const { transformSync } = require('esbuild')

module.exports = function (source, before) {
  const link = before ? `\n//# sourceMappingURL=data:application/json;base64,${btoa(JSON.stringify(before))}` : ''
  const { code, map } = transformSync(source + link, { loader: 'ts', sourcemap: true, sourcefile: this.resourcePath })
  this.callback(null, code, JSON.parse(map))
}
