def build = new dev.jsongate.testing.RealBuild(basedir)
build.logs('BUILD SUCCESS').finds().reports('/files', '2').reports('/comparisons/0/verdict', 'compatible')
assert build.log().count('jsongate: no findings in') == 4
assert !build.log().contains('[WARNING]')
return true
