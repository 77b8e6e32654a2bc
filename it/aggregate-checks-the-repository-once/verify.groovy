def build = new dev.jsongate.testing.RealBuild(basedir)
build.finds('core/a.json:1:3 syntax/trailing-comma', 'web/src/main/resources/application.yml:3:1 lint/duplicate-key')
// Each of the four builds has one summary, and it covers both modules.
assert build.log().readLines().findAll { it.contains(' s); ') }.collect { it.contains('2 errors in 2 of 2 files') } == [true] * 4
return true
