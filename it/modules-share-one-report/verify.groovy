def build = new dev.jsongate.testing.RealBuild(basedir)
build.logs('jsongate: 1 error in 1 of 2 files', 'jsongate: first: 1 error', 'jsongate: second: 1 error', 'jsongate: 2 errors in 2 of 4 files')
build.finds('first/data/a.json:1:1 schema/type', 'second/data/b.json:1:1 schema/type').reports('/files', '4')
assert !new File(basedir, 'second/target/jsongate/report.json').exists()
return true
