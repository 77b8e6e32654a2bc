def build = new dev.jsongate.testing.RealBuild(basedir)
build.finds(
    'config/unknown-property',
    'pom.xml:8:5 config/unknown-property',
    'pom.xml:26:15 config/unknown-element',
    'pom.xml:26:25 config/no-match',
    'pom.xml:27:15 config/missing-schema',
    'pom.xml:30:11 config/unknown-element',
    'pom.xml:31:19 config/invalid-value',
    'pom.xml:32:18 config/unknown-rule')
build.logs('jsongate.fix?', 'jsongate.sortKeys?', '<includes>?', '"config"?', '"schema.json"?', '<failOn>?', '"expanded"?', '"duplicate-key"?')
return true
