def target = new File(basedir, 'core/target')
target.mkdirs()
new File(target, 'built.json').text = '['
return true
