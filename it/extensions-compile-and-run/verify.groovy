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

// Every bundled library must be relocated, apart from the one whose types are in Maven's API.
def jars = []
new File(localRepositoryPath, 'dev/jsongate').eachFileRecurse { if (it.name ==~ /.*(SNAPSHOT|\d)\.jar/) jars << it }
def classes = jars.collectMany { jar -> new java.util.zip.ZipFile(jar).withCloseable { it.entries().toList()*.name } }.findAll { it.endsWith('.class') }
assert classes && classes.findAll { !it.startsWith('dev/jsongate/') && !it.startsWith('org/codehaus/plexus/util/') } == []
return true
