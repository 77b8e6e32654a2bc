def build = new dev.jsongate.testing.RealBuild(basedir).finds()
assert build.log() =~ /[1-9]\d* examples checked, [1-9]\d* validated/
return true
