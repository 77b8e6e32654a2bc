def build = new dev.jsongate.testing.RealBuild(basedir)
def findings = [
    'must be a valid order-id',
    'write it like "C-1001"',
    'the range has 151 days, but at most 90 are allowed [schema/maxDays]',
    'this URL points at staging.acme.test [lint/acme-host]',
    '3 errors and 1 warning']
build.logs((['Tests run: 3, Failures: 0'] + findings + findings) as String[])
build.finds(
    'app/data/invalid.json:2:12 schema/format',
    'app/data/invalid.json:3:15 schema/format',
    'app/data/invalid.json:4:41 schema/maxDays',
    'app/data/invalid.json:5:15 lint/acme-host')
assert build.read('target/jsongate/report.sarif').contains('A URL whose host must not be used in production.')
return true
