def build = new dev.jsongate.testing.RealBuild(basedir)
build.finds('docs/api.yaml:11:25 schema/type', 'docs/crlf.md:2:10 schema/type', 'docs/guide.adoc:3:8 schema/type', 'docs/list.md:5:22 schema/type', 'docs/quote.md:2:10 schema/type', 'docs/tabs.mdx:5:11 schema/type')
build.logs('6 examples checked, 6 validated against a schema, 0 skipped')
return true
