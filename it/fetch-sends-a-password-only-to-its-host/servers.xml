<!-- The passwords are made up. setup.groovy fills in the ports. -->
<settings xmlns="http://maven.apache.org/SETTINGS/1.0.0">
  <servers>
    <server>
      <id>127.0.0.1:PORT_OF_byPort</id>
      <username>ann</username>
      <password>made-up-for-port</password>
    </server>
    <server>
      <id>localhost</id>
      <username>bob</username>
      <password>made-up-for-host</password>
    </server>
    <server>
      <id>company</id>
      <configuration>
        <httpHeaders>
          <property><name>Job-Token</name><value>made-up-for-repository</value></property>
        </httpHeaders>
      </configuration>
    </server>
  </servers>
</settings>
