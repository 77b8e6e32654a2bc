def build = new dev.jsongate.testing.RealBuild(basedir)
build.finds(
    'config/dev.json:3:20 syntax/trailing-comma',
    'config/prod.yaml:1:7 schema/type',
    'config/prod.yaml:2:1 schema/additionalProperties',
    'config/test.json:4:20 format/style',
    'docs/orders.md:9:13 schema/enum',
    'schemas/order-1.1.json:4:3 compat/breaking')
build.logs('[ERROR] docs/orders.md:[9,13] "payed" is not an allowed value of /status [schema/enum]', 'did you mean "paid"?', '6 errors in 5 of 7 files')
return true
