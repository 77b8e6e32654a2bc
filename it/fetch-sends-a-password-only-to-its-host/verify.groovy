context.servers*.stop(0)

// Each server is asked once, so the second build used the fetched copies.
assert context.requests.toSorted() == [
  'byHost got bob:made-up-for-host',
  'byPort got ann:made-up-for-port',
  'redirectTarget got nothing',
  'repository got made-up-for-repository',
  'stranger got nothing',
]
def build = new dev.jsongate.testing.RealBuild(basedir)
build.logs('fetched 3 schemas').finds('order.json:1:8 schema/type')
assert !(build.log() + build.read('.jsongate/lock.json')).contains('made-up')
return true
