new dev.jsongate.testing.RealBuild(basedir).finds('later-phase/app.json:1:1 schema/type', 'own-schema/app.json:1:1 schema/type')
return true
