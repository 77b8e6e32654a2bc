def build = new dev.jsongate.testing.RealBuild(basedir)
build.logs(
    'a.json:[3,3] the key "é😀" appears twice in this object [lint/duplicate-key]', 'BUILD FAILURE',
    'a.json:[3,20] /n must be at least 1, but is 0 [schema/minimum]', 'BUILD FAILURE',
    'a.json:[3,14] the file is not in the expanded style [format/style]', 'mvn jsongate:canonicalize -Djsongate.fix', 'BUILD FAILURE',
    'schemas/a.json:[1,53] /n must now be at least 1', 'BUILD FAILURE', 'BUILD SUCCESS')
build.finds('a.json:3:3 lint/duplicate-key', 'a.json:3:14 format/style', 'a.json:3:20 schema/minimum', 'schemas/a.json:1:53 compat/breaking')
return true
