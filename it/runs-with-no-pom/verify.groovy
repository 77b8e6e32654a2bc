def build = new dev.jsongate.testing.RealBuild(basedir)
build.logs('failOn', 'The lightest finding that fails the build', '1 error in 1 of 1 file').finds('a.json:1:3 syntax/trailing-comma')
return true
