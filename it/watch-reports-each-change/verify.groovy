// The goal never ends by itself, so this script starts it, edits a file, and stops it.
def log = new File(basedir, 'build.log')
def maven = new File(System.getProperty('maven.home'), File.separator == '/' ? 'bin/mvn' : 'bin/mvn.cmd')
def watch = new ProcessBuilder(maven.path, '--batch-mode', "-Dmaven.repo.local=$localRepositoryPath".toString(), 'jsongate:watch')
    .directory(basedir).redirectErrorStream(true).redirectOutput(log).start()
def await = { String text ->
  for (int tries = 0; tries < 1200 && watch.alive && !log.text.contains(text); tries++) {
    Thread.sleep(100)
  }
}
def build = new dev.jsongate.testing.RealBuild(basedir)
try {
  await('watching for changes')
  new File(basedir, 'a.json').text = '[1,]'
  await('1 error in 1 of 1 file')
  build.finds('a.json:1:3 syntax/trailing-comma')
  new File(basedir, 'b.json').text = '[2]'
  new File(basedir, 'a.json').text = '[1]'
  await('no findings in 2 files')
  build.finds()
  assert watch.alive
} finally {
  watch.descendants().forEach { it.destroy() }
  watch.destroy()
}
build.logs('no findings in 1 file', 'watching for changes', '[syntax/trailing-comma]', 'no findings in 2 files')
return true
