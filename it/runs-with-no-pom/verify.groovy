def build = new dev.jsongate.testing.RealBuild(basedir)
build.logs('fileSets/fileSet/includes', 'Property: jsongate.includes', 'failOn', 'The lowest severity that fails the build', 'Default: error', '1 error in 1 of 1 file').finds('a.json:1:3 syntax/trailing-comma')
assert !build.log().replace('validated against a schema', '').contains('against')
return true
