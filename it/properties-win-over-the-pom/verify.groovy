def build = new dev.jsongate.testing.RealBuild(basedir)
build.logs('jsongate: skipped', 'jsongate: fixed b.json').finds()
assert build.read('b.json') == '{\n "a": true,\n "b": 1\n}\n'
assert build.read('a.json') == '[1,]\n'
return true
