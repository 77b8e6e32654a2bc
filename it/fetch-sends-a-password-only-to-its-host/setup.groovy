import com.sun.net.httpserver.HttpHandler
import com.sun.net.httpserver.HttpServer

def servers = ['byPort', 'byHost', 'redirectTarget', 'repository', 'stranger'].collectEntries { name ->
  [name, HttpServer.create(new InetSocketAddress(InetAddress.getByName('127.0.0.1'), 0), 0)]
}
def withPorts = { String text -> text.replaceAll(/PORT_OF_(\w+)/) { all, name -> servers[name].address.port } }
def requests = Collections.synchronizedList([])

// Each server records the credentials that it gets, and answers with a schema or a redirect.
def serve = { String name, String path, String answer ->
  servers[name].createContext(path, { exchange ->
    def login = exchange.requestHeaders.getFirst('Authorization')
    def credentials = [login ? new String((login - 'Basic ').decodeBase64()) : null, exchange.requestHeaders.getFirst('Job-Token')]
    requests << "$name got ${credentials.findAll().join(' and ') ?: 'nothing'}".toString()
    if (answer.startsWith('http')) {
      exchange.responseHeaders.add('Location', withPorts(answer))
      exchange.sendResponseHeaders(302, -1)
    } else {
      exchange.sendResponseHeaders(200, 0)
      exchange.responseBody << withPorts(answer)
    }
    exchange.close()
  } as HttpHandler)
  servers[name].start()
}
serve('byPort', '/order.json', '''{"properties": {
  "id": {"$ref": "http://localhost:PORT_OF_byHost/id.json"},
  "total": {"$ref": "http://127.0.0.1:PORT_OF_repository/total.json"}}}''')
serve('byHost', '/id.json', 'http://localhost:PORT_OF_redirectTarget/id.json')
serve('redirectTarget', '/id.json', '{"type": "string"}')
serve('repository', '/total.json', 'http://127.0.0.1:PORT_OF_stranger/total.json')
serve('stranger', '/total.json', '{"type": "number"}')

['pom.xml', 'servers.xml'].collect { new File(basedir, it) }.each { it.text = withPorts(it.text) }
context.servers = servers.values()
context.requests = requests
return true
