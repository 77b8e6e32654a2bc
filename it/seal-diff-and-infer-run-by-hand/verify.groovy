def build = new dev.jsongate.testing.RealBuild(basedir)
build.logs('wrote the schema sealed/schema.json', 'sealed sealed/schema.json', 'no findings in 1 file', 'new.yaml:[1,7] /port changed from 80 to 8080 [diff/changed]', '2 errors', 'inferred a schema from 1 sample').finds('sealed/schema.json integrity/changed')
assert build.read('target/patch.json').contains('{ "op": "add", "path": "/tls", "value": true }')
return true
