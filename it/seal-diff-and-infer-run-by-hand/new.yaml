port: 8080
tls: true
