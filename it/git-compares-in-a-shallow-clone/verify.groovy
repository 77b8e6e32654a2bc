def build = new dev.jsongate.testing.RealBuild(basedir)
build.logs('git fetch origin main:refs/remotes/origin/main', 'this shallow clone lacks the merge base', '/id is now required [compat/breaking]')
new dev.jsongate.testing.RealBuild(new File(basedir, 'fetched')).finds('schemas/a.json:1:2 compat/breaking').reports('/comparisons/0/old', 'git:origin/main:schemas/a.json')
return true
