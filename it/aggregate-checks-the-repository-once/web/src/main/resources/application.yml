version: @app.version@
port: 80
port: 8080
