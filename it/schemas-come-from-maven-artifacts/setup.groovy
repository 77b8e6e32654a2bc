def publish = { String artifact, String version, Map<String, String> entries ->
  def directory = new File(basedir, "repository/com/example/$artifact/$version")
  directory.mkdirs()
  new File(directory, "$artifact-${version}.pom").text = "<project><modelVersion>4.0.0</modelVersion><groupId>com.example</groupId><artifactId>$artifact</artifactId><version>$version</version></project>"
  new java.util.zip.ZipOutputStream(new FileOutputStream(new File(directory, "$artifact-${version}.jar"))).withCloseable { zip ->
    entries.each { name, text ->
      zip.putNextEntry(new java.util.zip.ZipEntry(name))
      zip.write(text.getBytes('UTF-8'))
    }
  }
}
publish('contracts', '1.0', ['schemas/order.json': '{"properties": {"id": {"$ref": "id.json"}}}', 'schemas/id.json': '{"type": "string"}'])
['1.9': 5, '1.10': 6, '2.0': 5].each { version, length -> publish('events', version, ['schemas/event.json': "{\"maxLength\": $length}".toString()]) }
new File(basedir, 'repository/com/example/events/maven-metadata.xml').text =
    '<metadata><versioning><versions><version>1.9</version><version>1.10</version><version>2.0</version></versions></versioning></metadata>'
return true
