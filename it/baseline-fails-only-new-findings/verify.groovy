def build = new dev.jsongate.testing.RealBuild(basedir)
build.logs('holds 1 finding', 'fixed old.json', '\n::error file=', '1 error in 1 of 2 files', '1 known finding in the baseline').finds('later/new.json:1:10 lint/duplicate-key')
assert build.read('target/jsongate/report.sarif').contains('lint/duplicate-key')
return true
