def build = new dev.jsongate.testing.RealBuild(basedir)
build.logs('comparing with the release 1.10').reports('/comparisons/0/old', 'release:1.10:schemas/event.json')
build.finds('a.json:1:8 schema/type', 'b.json:1:8 schema/type', 'src/main/resources/schemas/event.json:1:2 compat/breaking')
return true
