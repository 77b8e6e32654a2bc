def origin = dev.jsongate.testing.Repository.create(basedir.toPath()).commit().git('checkout', '--quiet', '-b', 'topic')
new File(basedir, 'schemas/a.json').text = '{"required": ["id"]}\n'
origin.commit()
['shallow', 'fetched'].each { origin.git('clone', '--quiet', '--depth=1', '--branch=topic', basedir.toPath().toUri().toString(), it) }
origin.git('-C', 'fetched', 'fetch', '--quiet', '--depth=1', 'origin', 'main:refs/remotes/origin/main')
return true
